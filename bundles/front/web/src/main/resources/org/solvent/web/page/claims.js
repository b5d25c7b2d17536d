// The claims file, and what was read from it.
import { table } from "./elements.js";
import { fieldsFor, headFolded, optionsOf } from "./fields.js";
import { figure, readable } from "./figures.js";
import { Panel } from "./panel.js";
import { ask, example } from "./server.js";

const EXAMPLE = "simulated-claims.csv";

function summary({ file, column, count, mean, largest, frequency, from, to }) {
  const timing = frequency ? ` That is ${figure(frequency)} a year, from ${from} to ${to}.` : "";
  return `${file}: ${count.toLocaleString("en")} claims in the column “${column}”, with a mean of ${figure(mean)}`
    + ` and a largest of ${figure(largest)}.${timing}`;
}

export class Claims {
  #panel = new Panel("claims", { settle: reading => this.settle(reading) });
  #fields;
  #source;
  #next;

  /** `next` is cleared while a file is read, and then opened with {file, path, options}. */
  constructor(command, next) {
    const panel = this.#panel;
    this.#next = next;
    this.#fields = fieldsFor(command.options, field => this.#read(field));
    panel.fields = () => this.#fields;
    panel.find(".more .fields").append(...this.#fields.map(field => field.root));
    const chooser = panel.find("#claims-file");
    panel.find("#claims-choose").onclick = () => chooser.click();
    chooser.onchange = () => {
      this.#open(chooser.files[0]);
      chooser.value = "";
    };
    panel.find("#claims-example").onclick = () => this.#start(example(EXAMPLE), `examples/${EXAMPLE}`);
    const zone = panel.find(".drop");
    for (const type of ["dragover", "dragleave", "drop"]) {
      addEventListener(type, event => {
        event.preventDefault();
        zone.classList.toggle("over", type === "dragover");
        if (type === "drop") this.#open(event.dataTransfer.files[0]);
      });
    }
  }

  /** Takes one of the readings that the server offered for an ambiguous file. */
  settle({ option, value }) {
    const named = name => this.#fields.find(field => field.name === name);
    const field = named(option) ?? named(option.replace(/-column$/, ""));
    const addsUp = ["accept", "skip-lines"].includes(option) && field.value;
    field.input.value = addsUp ? `${field.value},${value}` : value;
    this.#read();
  }

  #open(file) {
    if (file) this.#start(file, file.name);
  }

  #start(file, path) {
    this.#source = { file, path };
    this.#fields.forEach(field => (field.input.value = ""));
    this.#read();
  }

  #read(cause) {
    const panel = this.#panel;
    const source = this.#source;
    const options = optionsOf(this.#fields);
    this.#next.clear();
    panel.find(".more").hidden = false;
    headFolded(panel.find(".more"), "How to read it", this.#fields);
    panel.ask(async signal => {
      const file = await source.file;
      return { file, read: await ask({ command: "claims", options, files: [["claims", file]] }, signal) };
    }, ({ file, read }) => {
      panel.find(".lead").textContent = summary(read.data);
      panel.showNotes(read.notes);
      const tables = { Columns: read.columns, "Rows of the file": read.rows, "By year": read.results, "Largest claims": read.largest };
      panel.find(".tables").replaceChildren(...Object.entries(tables).map(([title, rows]) => table(title, rows.map(readable))));
      this.#next.open({ file, path: source.path, options });
    }, cause);
  }
}
