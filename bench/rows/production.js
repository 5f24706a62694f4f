// The rows that run the compiled application.
/** @import { Packaging } from "../projects/compile.js" */
/** @import { Row, Trial } from "./row.js" */
import path from "node:path";
import { inTurns } from "../measure/turns.js";
import { Deployed } from "../projects/deployed.js";
import { keptFolder } from "../projects/folders.js";

/** @type {Packaging[]} */
const packagings = ["files", "bundle"];

/** @type {Row} From the start of the process to the application's line. */
export const production = {
  name: "production",
  variants: packagings,
  rounds: [7, 3],
  async run(trial) {
    for (const packaging of packagings.filter((each) => trial.variants.includes(each))) {
      for (const each of inTurns(await checkedApplications(trial, packaging), trial.rounds))
        trial.record(`production start, ${packaging}`, each.tool, (await each.run()).toReady);
    }
  },
};

/** @type {Row} Timed inside the application, in a new process for each round. */
export const getBean = {
  name: "get-bean",
  variants: [],
  rounds: [3, 0],
  async run(trial) {
    for (const each of inTurns(await checkedApplications(trial, "files"), trial.rounds)) {
      const { singleton, prototype } = JSON.parse((await each.run("lookups")).answer);
      trial.record("getBean, singleton", each.tool, singleton, "ns");
      trial.record("getBean, prototype", each.tool, prototype, "ns");
    }
  },
};

/**
 * The check is also each one's untimed first run, which warms the system's caches.
 * @param {Trial} trial
 * @param {Packaging} packaging
 * @returns {Promise<Deployed[]>}
 */
async function checkedApplications({ tools, size }, packaging) {
  /** @type {Deployed[]} */
  const applications = [];
  const waiting = tools.entries();
  async function work() {
    for (const [place, tool] of waiting) {
      const dir = path.join(keptFolder, `${tool.name}-${size}`);
      const application = await Deployed.from(dir, { tool, size, packaging });
      await application.checkGraph();
      applications[place] = application;
    }
  }
  // Two at a time. Both end before a failure is told, or one would run beside the next row.
  for (const outcome of await Promise.allSettled([work(), work()]))
    if (outcome.status === "rejected") throw outcome.reason;
  return applications;
}
