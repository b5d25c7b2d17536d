import { element, sentence } from "./elements.js";
import { written } from "./server.js";

// The browser reads a download after the click has returned.
const KEEP_MILLISECONDS = 60_000;

const quoted = word => (/^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The line that gives a request's answer in a terminal, with `file` as its argument. */
export function commandLine({ command, options }, file) {
  const words = Object.entries(options).flatMap(([name, value]) => [value].flat().flatMap(text => [`--${name}`, text]));
  return ["solvent", command, file.replace(/^-/, "./-"), ...words].map(quoted).join(" ");
}

export const modelFile = model => new Blob([`${JSON.stringify({ version: 1, ...model }, null, 2)}\n`]);

function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

/** Offers a view's report, model, workbook and command line, in files called `stem`. */
export function offer(holder, { stem, request, model, lines, hasReport = true }) {
  const error = element("p", { className: "error", role: "alert" });
  const button = (label, action) => element("button", {
    type: "button",
    async onclick() {
      error.textContent = "";
      this.textContent = `${label}…`;
      await action().catch(problem => (error.textContent = sentence(problem.message)));
      this.textContent = label;
    },
  }, label);
  holder.replaceChildren(
    hasReport ? button("Report", async () => save(await written(request, "report"), `${stem}.html`)) : "",
    button("Model file", async () => save(modelFile(model), `${stem}.json`)),
    button("Workbook", async () => save(await written(request, "workbook"), `${stem}.xlsx`)),
    button("Copy the command line", () => navigator.clipboard.writeText(lines.join("\n"))),
    error,
    element("pre", {}, lines.join("\n")));
}
