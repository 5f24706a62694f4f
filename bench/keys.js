// Times a key press to its frame in two explorers, on a small and a large project, turn about.
import { setTimeout as pause } from "node:timers/promises";
import { ExplorerTerminal, temporaryFolder } from "../scripts/terminal.js";
import { untilIdle } from "./measure/processes.js";
import { summarise, summaryText } from "./measure/summary.js";
import { writeProject } from "./projects/folders.js";
import { beanscope } from "./tools/beanscope.js";

const sizes = [100, 10_000];
const rounds = 40;
/** Each returns the explorer to where it was. `before` and `after` are not timed. */
const actions = [
  { name: "move in Packages", before: ["+"], keys: ["j", "k"], after: [] },
  { name: "fold a package", before: ["j"], keys: ["h", "l"], after: [] },
  { name: "switch views", before: ["4", "1"], keys: ["4", "1"], after: [] },
  { name: "move in Beans", before: ["4"], keys: ["j", "k"], after: ["1"] },
  { name: "type in a search", before: ["/", "s", "e"], keys: ["7", "\x7f"], after: [] },
];

/**
 * Keys that come faster than Ink's frame rate wait for it, so each press follows a pause.
 * @param {ExplorerTerminal} explorer
 * @param {string} key
 * @returns {Promise<number>} Milliseconds until the screen changed.
 */
async function timedPress(explorer, key) {
  await pause(60);
  const [before, began] = [explorer.screen(), performance.now()];
  explorer.process.write(key);
  await explorer.until((screen) => screen !== before);
  return performance.now() - began;
}

/**
 * @param {ExplorerTerminal[]} explorers
 * @param {string[]} keys
 * @returns {Promise<void>}
 */
async function prepare(explorers, keys) {
  for (const key of keys) {
    for (const explorer of explorers) explorer.process.write(key);
    await pause(600);
  }
}

const explorers = sizes.map((size) => {
  const dir = temporaryFolder();
  writeProject(dir, beanscope, size);
  return new ExplorerTerminal([dir, "--no-run"], { columns: 120, rows: 36 });
});
await Promise.all(explorers.map((explorer) => explorer.until(/[\d,]+ beans/)));
await untilIdle(explorers.map((explorer) => explorer.process.pid));

console.log(
  `${"median of " + rounds * 2}`.padEnd(18),
  ...sizes.map((size) => `${size} classes`.padEnd(22)),
  "ratio",
);
for (const { name, before, keys, after } of actions) {
  await prepare(explorers, before);
  const samples = explorers.map((explorer) => ({ explorer, times: /** @type {number[]} */ ([]) }));
  for (let round = 0; round < rounds; round++) {
    for (const { explorer, times } of samples)
      for (const key of keys) times.push(await timedPress(explorer, key));
  }
  await prepare(explorers, after);
  const results = samples.map(({ times }) => summarise(times));
  const ratio = (results[1]?.median ?? 0) / (results[0]?.median ?? 1);
  console.log(
    name.padEnd(18),
    ...results.map((each) => summaryText(each).padEnd(22)),
    ratio.toFixed(2),
  );
}
await Promise.all(explorers.map((explorer) => explorer.quit()));
