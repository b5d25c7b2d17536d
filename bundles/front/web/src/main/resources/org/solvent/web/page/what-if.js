// The fitted law as a company with one excess-of-loss layer, gross beside net.
import { BLUE, FURTHER, GREY, ORANGE, draw } from "./charts.js";
import { commandLine, offer } from "./downloads.js";
import { element, table } from "./elements.js";
import { Slider } from "./fields.js";
import { capital, errorFigure, figure, percent, supported, within } from "./figures.js";
import { Panel } from "./panel.js";
import { ask } from "./server.js";

const PATIENCE_MILLISECONDS = 300;
const CURVE_STEPS = 24;
// Enough for a line on a screen, and quicker than the solver's own.
const CURVE_TOLERANCE = 1e-5;
// The chart runs this far past the gross capital, and this far below the target.
const CHART_MARGIN = 1.4;
// Its axis then stays, until that margin is outside these.
const KEPT_MARGINS = [1.1, 2];
const BELOW_TARGET = 5;
const AMOUNT_STOPS = 80;
const CAPITAL_DIGITS = 4;
const STEM = "what-if";

const PERCENTS = Array.from({ length: 101 }, (_, k) => `${k}%`);
const HORIZONS = ["0.25", "0.5", "1", "2", "3", "5", "10", "20", "50", "inf"];
const TARGETS = ["0.01%", "0.02%", "0.05%", "0.1%", "0.2%", "0.5%", "1%", "2%", "5%", "10%"];

const rounded = amount => String(Number(amount.toPrecision(2)));
const amounts = (low, high) =>
  [...new Set(Array.from({ length: AMOUNT_STOPS + 1 }, (_, k) => rounded(low * (high / low) ** (k / AMOUNT_STOPS))))];
const needed = row => capital(row.capital, supported(row.capital, row.error, CAPITAL_DIGITS));
const card = (className, title, value, detail) =>
  element("div", { className }, title, element("strong", {}, value), element("small", {}, detail));
const capitalCard = (className, title, row) =>
  card(className, title, needed(row), `Solver: ${row.solver}, error ${errorFigure(row.error)}`);

export class WhatIf {
  #panel = new Panel("what-if", { patience: PATIENCE_MILLISECONDS });
  #sliders = [];
  #pins = [];
  #fitted;
  #gross;
  #shown;
  #top;

  constructor() {
    this.#panel.fields = () => this.#sliders;
    this.#panel.find("#pin").onclick = () => {
      const colour = FURTHER.find(free => this.#pins.every(pin => pin.colour !== free));
      this.#pins.push({ ...this.#shown, colour, name: `Pin ${FURTHER.indexOf(colour) + 1}` });
      this.#showComparison();
    };
  }

  clear() {
    this.#panel.clear();
  }

  open({ model, data, fit, business, recommendation: [{ horizon, target }] }) {
    const slider = (...settings) => new Slider(...settings, field => this.#solve(field));
    const stops = amounts(data.mean / 2, 5 * data.largest);
    this.#fitted = { model, largest: data.largest, swing: business.frequencyCv };
    this.#pins = [];
    this.#top = undefined;
    this.#sliders = [
      slider("loading", "Premium loading", percent(model.loading, 6), PERCENTS),
      slider("horizon", "Horizon, in years", String(horizon), HORIZONS),
      slider("target", "Target chance of ruin", percent(target, 6), TARGETS),
      slider("retention", "Retention on each claim", rounded(Math.sqrt(data.mean * data.largest)), stops),
      slider("limit", "Limit of the layer", rounded(2 * data.largest), stops),
      slider("price", "Reinsurer's loading", "30%", PERCENTS),
      slider("swing", "Yearly swing in frequency", "0%", PERCENTS)];
    this.#panel.find(".sliders").replaceChildren(...this.#sliders.map(field => field.root));
    this.#panel.find(".basis").textContent = `This takes the leading law (${fit.family}) and ${figure(model.frequency)} claims`
      + " a year as true, with no cap on a claim and free reinstatements. The recommendation also allows for what is unknown.";
    this.#panel.reveal(true);
    this.#solve();
  }

  #solve(cause) {
    const values = Object.fromEntries(this.#sliders.map(field => [field.name, field.value]));
    const { loading, horizon, target, retention, limit, price, swing } = values;
    const { claims, frequency } = this.#fitted.model;
    const model = { model: "company", lines: { book: { claims, frequency, "frequency-cv": swing, loading } } };
    const reinsurance = [{ name: "layer", type: "excess-of-loss", retention, limit, loading: price }];
    const request = { command: "capital", model: { ...model, reinsurance }, options: { horizon, target } };
    this.#panel.ask(async signal => {
      // The layer does not change the gross figures, so they are kept while a retention is dragged.
      const key = JSON.stringify([model, request.options]);
      const kept = this.#gross?.key === key ? this.#gross : undefined;
      const asked = kept?.answer ?? ask({ ...request, model }, signal);
      const curves = top => Promise.all([
        kept?.top === top ? kept.curve : this.#curve({ ...request, model }, top, signal),
        this.#curve(request, top, signal)]);
      const guess = this.#top;
      const [grossAnswer, answer, facts, guessed] = await Promise.all([
        asked, ask(request, signal), ask({ command: "describe", model: request.model }, signal), guess && curves(guess)]);
      const top = this.#axisEnd([grossAnswer, answer], guess);
      const [grossCurve, curve] = top === guess ? guessed : await curves(top);
      this.#top = top;
      this.#gross = { key, answer: grossAnswer, curve: grossCurve, top };
      return { values, request, gross: this.#gross, net: { answer, curve }, facts: facts.results };
    }, view => this.#show(view), cause);
  }

  /** Where the chart ends: a little past the capitals that the answers ask for. */
  #axisEnd(answers, present) {
    const most = Math.max(0, ...answers.map(({ results: [row] }) => row.capital).filter(Number.isFinite));
    const [least, widest] = KEPT_MARGINS.map(margin => margin * most);
    return present >= least && present <= widest ? present : CHART_MARGIN * most || this.#fitted.largest;
  }

  async #curve({ model, options: { horizon } }, top, signal) {
    const capitals = Array.from({ length: CURVE_STEPS + 1 }, (_, k) => (k * top) / CURVE_STEPS);
    // A swing in frequency is simulated, and the simulator keeps its own, wider tolerance.
    const accuracy = parseFloat(model.lines.book["frequency-cv"]) === 0 ? { tolerance: CURVE_TOLERANCE } : {};
    const { results } = await ask({ command: "ruin", model, options: { horizon, capital: capitals, ...accuracy } }, signal);
    return results.map(row => [row.capital, row.probability]);
  }

  #show(view) {
    const panel = this.#panel;
    const { request, gross, net, facts } = view;
    const fact = quantity => figure(facts.find(row => row.quantity === quantity)?.value);
    this.#shown = { ...view, cost: fact("up-front premium") };
    panel.find(".cards").replaceChildren(
      capitalCard("gross", "Capital, gross", gross.answer.results[0]),
      capitalCard("net", "Capital, net of the layer", net.answer.results[0]),
      card("cost", "The layer costs, a year", this.#shown.cost, `Expected profit after it: ${fact("expected profit")}`));
    this.#showCaution(net.answer.model.lines.book["frequency-cv"]);
    panel.find("figcaption").textContent = `Chance of ruin ${within(net.answer.results[0].horizon)}`;
    panel.showNotes([...gross.answer.notes, ...net.answer.notes]);
    this.#showComparison();
    const line = commandLine(request, `${STEM}.json`);
    offer(panel.find(".take"), { stem: STEM, request, model: net.answer.model, lines: [line, `${line} --set 'reinsurance=[]'`] });
  }

  /** The fitted model has Poisson counts, which can ask for far less capital than these claims need. */
  #showCaution(allowedFor) {
    const swing = percent(this.#fitted.swing);
    const caution = this.#panel.find(".caution");
    const onclick = () => this.#sliders.find(field => field.name === "swing").enter(swing);
    caution.hidden = allowedFor > 0 || !(this.#fitted.swing > 0);
    caution.replaceChildren(
      `The frequency of these claims swings by about ${swing} from year to year. The figures below leave that out, and may be far too low. `,
      element("button", { type: "button", onclick }, "Allow for it, by simulation"));
  }

  #showComparison() {
    const panel = this.#panel;
    const { gross, net } = this.#shown;
    const { target, horizon } = net.answer.results[0];
    const otherHorizon = ({ net: { answer: { results: [own] } } }) => (own.horizon === horizon ? "" : `, ${within(own.horizon)}`);
    const min = 10 ** Math.floor(Math.log10(target / BELOW_TARGET));
    draw(panel.find(".chart"), { name: "Capital" }, { log: true, min, max: 1, format: percent }, [
      { name: "Gross", colour: ORANGE, points: gross.curve },
      { name: "Net", colour: BLUE, points: net.curve },
      ...this.#pins.map(pin => ({ name: `${pin.name}, net${otherHorizon(pin)}`, colour: pin.colour, dashed: true, points: pin.net.curve })),
      { name: "Target", colour: GREY, dashed: true, points: [[0, target], [net.curve.at(-1)[0], target]] }]);
    panel.find("#pin").disabled = this.#pins.length === FURTHER.length;
    const rows = [{ ...this.#shown, name: "Now" }, ...this.#pins].map(scenario => this.#row(scenario));
    panel.find(".pins").replaceChildren(this.#pins.length ? table("Scenarios", rows) : "");
  }

  #row(scenario) {
    const { name, values, gross, net, cost } = scenario;
    const onclick = () => {
      this.#pins = this.#pins.filter(pin => pin !== scenario);
      this.#showComparison();
      this.#panel.find("#pin").focus();
    };
    return {
      Scenario: name, Loading: values.loading, Horizon: values.horizon, Target: values.target,
      ...(this.#pins.some(pin => pin.values.swing !== this.#shown.values.swing) && { Swing: values.swing }),
      Layer: `${values.limit} xs ${values.retention}`, Cost: cost,
      Gross: needed(gross.answer.results[0]), Net: needed(net.answer.results[0]),
      "": this.#pins.includes(scenario) ? element("button", { type: "button", ariaLabel: `Remove ${name}`, onclick }, "Remove") : "",
    };
  }
}
