import { element, sentence } from "./elements.js";

/**
 * A section that shows the answer to its latest question. One question is out at a time, so a late answer can never
 * replace a newer one.
 */
export class Panel {
  #next;
  #running;
  #lastProblem;

  /** An overtaken question may still be answered within `patience` milliseconds, which keeps a drag moving. */
  constructor(id, { patience = 0, settle } = {}) {
    this.root = document.getElementById(id);
    this.patience = patience;
    this.settle = settle;
    this.fields = () => [];
  }

  find(selector) {
    return this.root.querySelector(selector);
  }

  /** Runs `work(signal)`, and passes its result to `show`. `cause` is the field that was just changed. */
  ask(work, show, cause) {
    this.#next = { work, show, cause };
    this.root.setAttribute("aria-busy", "true");
    if (this.#running) {
      const { control, started } = this.#running;
      const left = started + this.patience - performance.now();
      if (left > 0) setTimeout(() => control.abort(), left);
      else control.abort();
    } else {
      this.#drain();
    }
  }

  /** Puts the section back to waiting for an earlier one. */
  clear() {
    this.#next = undefined;
    this.#running?.control.abort();
    this.find(".answer").hidden = true;
    this.reveal(false);
  }

  reveal(shown) {
    this.find(".body").hidden = !shown;
    this.find(".waiting")?.toggleAttribute("hidden", shown);
  }

  showNotes(notes) {
    this.find(".notes").replaceChildren(...[...new Set(notes)].map(note => element("li", {}, sentence(note))));
  }

  async #drain() {
    while (this.#next) {
      const { work, show, cause } = this.#next;
      const control = new AbortController();
      this.#next = undefined;
      this.#running = { control, started: performance.now() };
      try {
        const answer = await work(control.signal);
        if (!control.signal.aborted) {
          this.#clearProblems();
          this.#lastProblem = undefined;
          this.find(".answer").hidden = false;
          show(answer);
        }
      } catch (problem) {
        if (!control.signal.aborted && !this.#next) this.#showProblem(problem, cause);
        control.abort();
      }
    }
    this.#running = undefined;
    this.root.setAttribute("aria-busy", "false");
  }

  #clearProblems() {
    this.find(".problem").replaceChildren();
    this.fields().forEach(field => field.complain(""));
  }

  /** The last answer goes, since it is not the answer to what the fields now say. */
  #showProblem({ message, readings = [] }, cause) {
    this.#clearProblems();
    this.find(".answer").hidden = true;
    const named = message.includes("\n") ? [] : message.match(/(?<=--)[a-z][-a-z]*/g) ?? [];
    const blamed = this.fields().filter(field => named.includes(field.name) && field.isShown());
    // A problem stays with its field while others are changed.
    const standing = this.fields().find(field => field === this.#lastProblem?.field && message === this.#lastProblem.message);
    const field = standing ?? (blamed.includes(cause) ? cause : blamed[0] ?? cause);
    this.#lastProblem = { message, field };
    if (field?.isShown() && !readings.length) {
      field.complain(sentence(message.replace(/^(the model|--set \S+): /, "")));
      return;
    }
    const choices = this.settle ? readings : [];
    this.find(".problem").append(
      element("p", { className: "error" }, sentence(message)),
      ...choices.map(reading => element("button", { type: "button", onclick: () => this.settle(reading) }, reading.description)));
  }
}
