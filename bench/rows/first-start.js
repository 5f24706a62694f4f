/** @import { Watcher } from "../measure/watchers.js" */
/** @import { Times } from "../measure/watch-session.js" */
/** @import { Row } from "./row.js" */
import { temporaryFolder } from "../../scripts/terminal.js";
import { untilIdle } from "../measure/processes.js";
import { inTurns } from "../measure/turns.js";
import { WatchSession } from "../measure/watch-session.js";
import { watchersAmong } from "../measure/watchers.js";

/** @type {Row} From the start of the watcher, with an empty cache and then with the one that it left. */
export const firstStart = {
  name: "first-start",
  variants: [],
  rounds: [3, 1],
  async run({ size, tools, rounds, record }) {
    for (const watcher of inTurns(watchersAmong(tools, size), rounds)) {
      const cache = temporaryFolder();
      for (const state of ["no cache", "warm cache"]) {
        const { trees, ready } = await startAndQuit(watcher, size, cache);
        if (trees) record(`first start to trees, ${state}`, watcher.tool, trees);
        record(`first start to ready, ${state}`, watcher.tool, ready);
      }
    }
  },
};

/** @type {(watcher: Watcher, size: number, cache: string) => Promise<Times>} */
async function startAndQuit(watcher, size, cache) {
  const session = new WatchSession(watcher, size, cache);
  try {
    const times = await session.started;
    await untilIdle([session.pid]);
    return times;
  } finally {
    await session.terminal.quit();
  }
}
