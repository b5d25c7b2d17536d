// Any model file, with a field for each of its numbers, put to any command that takes a model.
import { draw, grouped } from "./charts.js";
import { commandLine, offer } from "./downloads.js";
import { table } from "./elements.js";
import { Field, Slider, fieldsFor, headFolded, optionsOf } from "./fields.js";
import { percent, readable } from "./figures.js";
import { Panel } from "./panel.js";
import { ask, example } from "./server.js";

const PATIENCE_MILLISECONDS = 300;
const STOPS_EACH_SIDE = 20;
const ROWS_SHOWN = 200;
const MAIN_OPTIONS = ["capital", "horizon", "target", "solver"];
// Every kind of model can be asked about one year.
const FIRST_VALUES = { horizon: "1" };

const isModel = name => /\.(ya?ml|json)$/i.test(name);
const isNumbers = value => Array.isArray(value) && value.length > 0 && value.flat().every(Number.isFinite);

/** Each number or list of numbers, with its path for --set. */
function numbersIn(value, path = []) {
  if (typeof value === "number" || isNumbers(value)) return [[path.join("."), value]];
  if (typeof value !== "object" || value === null) return [];
  const keyOf = (key, entry) => (Array.isArray(value) && /^[a-z][-\w]*$/i.test(entry?.name ?? "") ? entry.name : key);
  return Object.entries(value).flatMap(([key, entry]) => numbersIn(entry, [...path, keyOf(key, entry)]));
}

/** A whole number may be a shape or a count, so it moves by whole steps. */
function stopsAround(value) {
  const fine = Number(((Math.abs(value) || 1) / STOPS_EACH_SIDE).toPrecision(1));
  const step = Number.isInteger(value) && value !== 0 ? Math.max(1, fine) : fine;
  return Array.from({ length: 2 * STOPS_EACH_SIDE + 1 }, (_, k) => k - STOPS_EACH_SIDE)
    .map(k => (k ? Number((value + k * step).toPrecision(10)) : value))
    .filter(stop => value < 0 || stop > 0 || stop === value)
    .map(String);
}

const openingComment = text => text.match(/^(#.*\r?\n)*/)[0].replace(/^# {2,}.*$|^# ?/gm, "").trim();

export class Models {
  #panel = new Panel("models", { patience: PATIENCE_MILLISECONDS });
  #commands;
  #numbers = [];
  #options = [];
  #source;

  constructor(examples) {
    const panel = this.#panel;
    const list = panel.find("#model-example");
    const chooser = panel.find("#model-file");
    panel.fields = () => [...this.#options, ...this.#numbers];
    list.append(new Option("Choose…", ""), ...examples.filter(isModel).map(name => new Option(name, name)));
    list.onchange = () => list.value && this.#open("examples/", async () => {
      const model = await example(list.value);
      const text = await model.text();
      return [model, ...await Promise.all(examples.filter(name => !isModel(name) && text.includes(name)).map(example))];
    });
    panel.find("#model-choose").onclick = () => chooser.click();
    chooser.onchange = () => {
      const files = [...chooser.files];
      chooser.value = list.value = "";
      if (files.length) this.#open("", () => files);
    };
    panel.find("#model-command").onchange = () => {
      this.#layOutOptions();
      this.#solve();
    };
  }

  offerCommands(commands) {
    const list = this.#panel.find("#model-command");
    const chosen = commands.has(list.value) ? list.value : "ruin";
    this.#commands = commands;
    list.replaceChildren(...[...commands].filter(([, command]) => command.takesModel)
      .map(([name, { summary }]) => new Option(`${name}: ${summary}`, name, false, name === chosen)));
  }

  #open(folder, load) {
    const panel = this.#panel;
    panel.clear();
    panel.find(".about").textContent = "";
    panel.ask(async signal => {
      const all = await load();
      const texts = await Promise.all(all.map(file => (isModel(file.name) ? file.text() : "")));
      const isNamed = file => texts.some((text, k) => all[k] !== file && text.includes(file.name));
      const main = all.find(file => isModel(file.name) && !isNamed(file)) ?? all[0];
      const files = all.map(file => [file === main ? "model" : "file", file]);
      const { model } = await ask({ command: "describe", files }, signal);
      return { files, model, path: folder + main.name, about: openingComment(texts[all.indexOf(main)]) };
    }, source => {
      this.#source = source;
      // Ruin under a programme may take a long simulation, and its year's loss is quicker.
      panel.find("#model-command").value = source.model.reinsurance?.length ? "loss" : "ruin";
      this.#options = [];
      this.#layOutOptions();
      this.#layOutNumbers();
      panel.find(".about").textContent = source.about;
      panel.find(".answer").hidden = true;
      panel.reveal(true);
      this.#solve();
    });
  }

  #layOutNumbers() {
    const changed = field => this.#solve(field);
    this.#numbers = numbersIn(this.#source.model).map(([path, value]) => {
      const label = path.replaceAll(".", " › ");
      const field = Array.isArray(value)
        ? new Field(path, label, JSON.stringify(value).replaceAll(",", ", "), changed)
        : new Slider(path, label, String(value), stopsAround(value), changed);
      return Object.assign(field, { original: field.value });
    });
    this.#panel.find(".sliders").replaceChildren(...this.#numbers.map(field => field.root));
  }

  #layOutOptions() {
    const panel = this.#panel;
    const kept = { ...FIRST_VALUES, ...optionsOf(this.#options.filter(field => MAIN_OPTIONS.includes(field.name))) };
    const { set, ...options } = this.#commands.get(panel.find("#model-command").value).options;
    this.#options = fieldsFor(options, field => this.#solve(field));
    this.#options.forEach(field => (field.input.value = kept[field.name] ?? ""));
    const roots = main => this.#options.filter(field => MAIN_OPTIONS.includes(field.name) === main).map(field => field.root);
    panel.find(".question").replaceChildren(...roots(true));
    panel.find(".more .fields").replaceChildren(...roots(false));
  }

  #solve(cause) {
    const panel = this.#panel;
    const { files, path } = this.#source;
    const command = panel.find("#model-command").value;
    const set = this.#numbers.filter(field => field.value !== field.original).map(field => `${field.name}=${field.value}`);
    const request = { command, files, options: { ...optionsOf(this.#options), set } };
    headFolded(panel.find(".more"), "More options", this.#options.filter(field => !MAIN_OPTIONS.includes(field.name)));
    panel.ask(signal => ask(request, signal), ({ results, notes, model }) => {
      const caption = results.length > ROWS_SHOWN ? `The first ${ROWS_SHOWN} rows; the workbook has all` : "Results";
      this.#showCurves(request.options.vary ? [] : results);
      panel.find(".rows").replaceChildren(table(caption, results.slice(0, ROWS_SHOWN).map(readable)));
      panel.showNotes(notes);
      const hasReport = "report" in this.#commands.get(command).options;
      offer(panel.find(".take"), { stem: command, request, model, hasReport, lines: [commandLine(request, path)] });
    }, cause);
  }

  /** Only rows that give one chance for each capital, event and horizon make curves. */
  #showCurves(rows) {
    const series = grouped(rows.filter(row => "probability" in row && "event" in row && "capital" in row),
      row => `${row.event}, horizon ${row.horizon}`, row => [row.capital, row.probability]);
    const isCurve = ({ points }) => points.length > 1 && new Set(points.map(([across]) => across)).size === points.length;
    const shown = series.length > 0 && series.every(isCurve);
    this.#panel.find("figure").hidden = !shown;
    if (shown) draw(this.#panel.find(".chart"), { name: "Capital" }, { log: true, max: 1, format: percent }, series);
  }
}
