/** @import { Save } from "../application/model.js" */
/** @import { Row, Trial } from "./row.js" */
import path from "node:path";
import { temporaryFolder } from "../../scripts/terminal.js";
import { argumentsOf, familyOf, peakMemoryOf, untilIdle } from "../measure/processes.js";
import { inTurns } from "../measure/turns.js";
import { WatchSession } from "../measure/watch-session.js";
import { watchersAmong } from "../measure/watchers.js";
import { beanscope } from "../tools/beanscope.js";

/** @type {Save[]} */
const kinds = ["body", "dependency", "filter"];
/** Every other process below the explorer counts as the explorer's or the planner's. */
const notCounted = ["application.js", "reaper.js"];

/** @type {Row} From the write of a file. The watchers stay open side by side, and one works at a time. */
export const save = {
  name: "save",
  variants: kinds,
  rounds: [5, 3],
  async run(trial) {
    /** @type {WatchSession[]} */
    const sessions = [];
    let peak = 0;
    const sampler = setInterval(() => (peak = Math.max(peak, explorersMemory(sessions))), 200);
    try {
      for (const watcher of watchersAmong(trial.tools, trial.size)) {
        const session = new WatchSession(watcher, trial.size, temporaryFolder());
        sessions.push(session);
        await session.started;
        await session.selectAnchor();
      }
      await timeSaves(sessions, trial);
      await untilIdle(sessions.map(({ pid }) => pid));
      if (peak > 0) trial.record("peak memory", beanscope, peak, "MB");
    } finally {
      clearInterval(sampler);
      await Promise.all(sessions.map(({ terminal }) => terminal.quit()));
    }
  },
};

/** @type {(sessions: WatchSession[], trial: Trial) => Promise<void>} */
async function timeSaves(sessions, { variants, rounds, record }) {
  for (const session of inTurns(sessions, rounds)) {
    for (const kind of kinds.filter((each) => variants.includes(each))) {
      await untilIdle(sessions.map(({ pid }) => pid));
      const { trees, ready } = await session.save(kind);
      if (trees) record(`save to trees, ${kind}`, session.watcher.tool, trees);
      record(`save to ready, ${kind}`, session.watcher.tool, ready);
    }
  }
}

/** @type {(sessions: WatchSession[]) => number} The sum of the peaks of the processes now alive. */
function explorersMemory(sessions) {
  const isCounted = (/** @type {number} */ pid) =>
    !argumentsOf(pid).some((argument) => notCounted.includes(path.basename(argument)));
  return sessions
    .filter(({ watcher }) => watcher.tool === beanscope)
    .flatMap(({ pid }) => familyOf(pid, isCounted))
    .reduce((sum, pid) => sum + peakMemoryOf(pid), 0);
}
