// The recommendation for a claims file, its candidates and its tail.
import { BLUE, GREY, draw, grouped } from "./charts.js";
import { commandLine, offer } from "./downloads.js";
import { table } from "./elements.js";
import { Field, optionsOf } from "./fields.js";
import { capital, digitsWithin, figure, percent, within } from "./figures.js";
import { Panel } from "./panel.js";
import { ask } from "./server.js";

const CURVES_SHOWN = 4;
const LEAST_WEIGHT = 0.01;
// The smallest claims would take most of a logarithmic axis, and say nothing of the tail.
const TAIL_SHARE = 0.75;

function range(advice) {
  const [low, high] = [advice.low, advice.high].map(end => figure(end, digitsWithin(advice)));
  return advice.high !== "inf" ? `${low} to ${high}` : advice.low === "inf" ? "no bound" : `${low} or more`;
}

export class Capital {
  #panel;
  #fields;
  #claims;
  #next;

  /** `next` is opened with each assessment. `settle` takes a reading of an ambiguous file. */
  constructor(next, settle) {
    const changed = field => this.#assess(field);
    this.#next = next;
    this.#panel = new Panel("capital", { settle });
    this.#fields = [
      new Field("loading", "Premium loading", "10%", changed),
      new Field("target", "Target chance of ruin", "0.5%", changed),
      new Field("frequency", "Claims a year", "", changed),
      new Field("max-claim", "Most that a claim can cost", "", changed)];
    this.#fields[2].input.placeholder = "from the dates";
    this.#fields[3].input.placeholder = "no limit";
    this.#panel.fields = () => this.#fields;
    this.#panel.find(".fields").append(...this.#fields.map(field => field.root));
  }

  clear() {
    this.#panel.clear();
    this.#next.clear();
  }

  open(claims) {
    // A frequency or a limit belongs to the file that it was given for.
    if (claims.file !== this.#claims?.file) this.#fields.slice(2).forEach(field => (field.input.value = ""));
    this.#claims = claims;
    this.#panel.reveal(true);
    this.#assess();
  }

  #assess(cause) {
    const { file, path, options } = this.#claims;
    const request = { command: "assess", files: [["claims", file]], options: { ...options, ...optionsOf(this.#fields), family: "best" } };
    this.#next.clear();
    this.#panel.ask(signal => ask(request, signal), answer => {
      this.#showFigures(answer);
      this.#showTail(answer);
      offer(this.#panel.find(".take"), { stem: "assessment", request, model: answer.model, lines: [commandLine(request, path)] });
      this.#next.open(answer);
    }, cause);
  }

  #showFigures({ recommendation, candidates, notes }) {
    const panel = this.#panel;
    const [first] = recommendation;
    const goal = `the chance of ruin ${within(first.horizon)} to ${percent(first.target, 6)}`;
    panel.find(".headline strong").textContent = capital(first.capital, digitsWithin(first));
    panel.find(".headline p").textContent = first.capital === "inf"
      ? `These claims cannot bound the capital that holds ${goal}.`
      : `holds ${goal}, allowing for what the claims leave unknown. The true need is ${range(first)}, with 90% confidence.`;
    panel.find(".horizons").replaceChildren(table("By horizon", recommendation.map(advice => ({
      Ruin: within(advice.horizon),
      Recommended: capital(advice.capital, digitsWithin(advice)),
      "Best estimate": figure(advice.bestEstimate, digitsWithin(advice)),
      "90% range": range(advice),
    }))));
    panel.find(".candidates").replaceChildren(table("Candidate laws", candidates.map(candidate => ({
      Law: candidate.name,
      Weight: candidate.weight < LEAST_WEIGHT ? `< ${percent(LEAST_WEIGHT)}` : percent(candidate.weight),
      BIC: String(Math.round(candidate.bic)),
      "Capital, if true": figure(candidate.capital, digitsWithin(first)),
    }))));
    panel.showNotes(notes);
  }

  #showTail({ tail, candidateTails }) {
    const panel = this.#panel;
    const start = tail.find(point => point.survival <= TAIL_SHARE)?.amount ?? 0;
    const inTail = rows => rows.filter(point => point.amount >= start);
    const claims = (across, up) => inTail(tail).map(point => [point[across], point[up]]);
    draw(panel.find(".survival"), { name: "Amount", log: true }, { log: true, max: 1, format: percent }, [
      { name: "claims", dots: true, colour: GREY, points: claims("amount", "survival") },
      ...grouped(inTail(candidateTails), point => point.name, point => [point.amount, point.survival]).slice(0, CURVES_SHOWN)]);
    draw(panel.find(".excess"), { name: "Amount" }, {}, [{ dots: true, colour: BLUE, points: claims("amount", "meanExcess") }]);
    draw(panel.find(".hill"), { name: "Largest claims used", log: true }, {}, [
      { colour: BLUE, points: claims("claimsAbove", "tailIndex") },
      ...["tailIndexLow", "tailIndexHigh"].map(end => ({ colour: GREY, dashed: true, points: claims("claimsAbove", end) }))]);
  }
}
