import { Capital } from "./capital.js";
import { Claims } from "./claims.js";
import { element, sentence } from "./elements.js";
import { Models } from "./models.js";
import { ask, commands, exampleNames } from "./server.js";
import { WhatIf } from "./what-if.js";

const POLL_MILLISECONDS = 2000;

const report = problem => (document.getElementById("connection").textContent = problem ? sentence(problem.message) : "");

/** Keeps the list of solvers true, and calls `changed` when a deployment has altered it. */
async function followSolvers(changed) {
  for (let known; ; await new Promise(resume => setTimeout(resume, POLL_MILLISECONDS))) {
    if (document.hidden && known) continue;
    try {
      const { results, notes } = await ask({ command: "solvers" });
      if (JSON.stringify(results) !== known) {
        document.querySelector("#solvers ol").replaceChildren(...results.map(({ solver, version }) =>
          element("li", {}, `${solver} `, element("small", {}, version))));
        if (known) await changed();
        known = JSON.stringify(results);
      }
      document.querySelector("#solvers .notes").replaceChildren(...notes.map(note => element("li", {}, note)));
      report();
    } catch (problem) {
      report(problem);
    }
  }
}

async function start() {
  const [registered, examples] = await Promise.all([commands(), exampleNames()]);
  const capital = new Capital(new WhatIf(), reading => claims.settle(reading));
  const claims = new Claims(registered.get("claims"), capital);
  const models = new Models(examples);
  models.offerCommands(registered);
  followSolvers(async () => models.offerCommands(await commands()));
}

start().catch(report);
