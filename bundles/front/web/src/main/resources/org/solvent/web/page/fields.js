// Inputs. Each sends its text as it stands, so the server alone decides what is valid.
import { element } from "./elements.js";

let made = 0;

export class Field {
  /** `changed(field)` is called once the user has finished with a new text. */
  constructor(name, label, value, changed, hint = "") {
    const id = `field-${++made}`;
    this.name = name;
    this.input = element("input", { type: "text", id, name, value, title: hint, spellcheck: false, onchange: () => changed(this) });
    this.input.setAttribute("aria-describedby", `${id}-error`);
    this.error = element("p", { className: "error", id: `${id}-error`, role: "alert" });
    this.root = element("div", { className: "field" }, element("label", { htmlFor: id }, label), this.input, this.error);
  }

  get value() {
    return this.input.value.trim();
  }

  /** As if the user had typed it. */
  enter(text) {
    this.input.value = text;
    this.input.onchange();
  }

  isShown() {
    return !this.root.closest("[hidden], details:not([open])");
  }

  complain(message) {
    this.error.textContent = message;
    this.input.setAttribute("aria-invalid", String(Boolean(message)));
  }
}

const size = text => (text === "inf" ? Number.MAX_VALUE : parseFloat(text) / (text.endsWith("%") ? 100 : 1));

/** A field that can also be dragged along `stops`, which are texts in rising order. */
export class Slider extends Field {
  constructor(name, label, value, stops, changed) {
    super(name, label, value, () => {
      follow();
      changed(this);
    });
    const range = element("input", { type: "range", min: 0, max: stops.length - 1, ariaLabel: label });
    const follow = () => {
      const reached = stops.findIndex(stop => size(stop) >= size(this.value));
      range.value = reached < 0 ? range.max : reached;
      range.ariaValueText = this.value;
    };
    range.dataset.name = name;
    range.oninput = () => {
      range.ariaValueText = this.input.value = stops[range.value];
      changed(this);
    };
    follow();
    this.root.className = "slider";
    this.error.before(range);
  }
}

/** The options that are filled in. */
export const optionsOf = fields =>
  Object.fromEntries(fields.filter(field => field.value).map(field => [field.name, field.value]));

/** A field for each option of a command that takes a value, from the server's description of it. */
export const fieldsFor = (options, changed) =>
  Object.entries(options)
    .filter(([, { type }]) => !type.includes("boolean"))
    .map(([name, option]) => {
      const field = new Field(name, name, "", changed, option.description);
      field.input.placeholder = option.default ?? option.enum?.join(", ") ?? "default";
      return field;
    });

/** Folded fields still change the answer, so their heading names those that are filled in. */
export function headFolded(details, title, fields) {
  const given = Object.entries(optionsOf(fields)).map(([name, value]) => `${name} ${value}`);
  details.querySelector("summary").textContent = given.length ? `${title}: ${given.join(", ")}` : title;
}
