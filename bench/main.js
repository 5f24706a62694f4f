// `npm run bench`. The method is in docs/performance.md.
/** @import { Options } from "./options.js" */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readOptions } from "./options.js";
import { installPeers, peerVersions } from "./projects/peers.js";
import { Figures } from "./results/figures.js";
import { judge } from "./results/limits.js";
import { figureTables, verdictTable } from "./results/tables.js";
import { peers } from "./tools/tool.js";

const figures = new Figures();
/** @type {string[]} */
const failures = [];
const machine = {
  node: process.version,
  processor: os.cpus()[0]?.model,
  cores: os.availableParallelism(),
  loadBefore: os.loadavg()[0],
};

/**
 * A row that fails is reported, and the others still run.
 * @param {Options} options
 * @returns {Promise<void>}
 */
async function measure({ rows, sizes, tools, rounds: givenRounds }) {
  for (const { row, variants } of rows) {
    for (const size of sizes) {
      const rounds = givenRounds ?? row.rounds[size > 1000 ? 1 : 0];
      if (rounds === 0) continue;
      const [title, began] = [`${row.name} at ${size} classes`, performance.now()];
      process.stderr.write(`${title}… `);
      try {
        await row.run({
          ...{ size, tools, variants, rounds },
          record: (measure, { name }, value, unit = "ms") =>
            figures.add({ measure, size, tool: name }, value, unit),
        });
        console.error(`${Math.round((performance.now() - began) / 1000)} s`);
      } catch (error) {
        failures.push(title);
        console.error(`failed\n${error instanceof Error ? error.message : error}\n`);
      }
    }
  }
}

/**
 * @param {string} json A file.
 * @returns {boolean} Whether all is well.
 */
function report(json) {
  const { verdicts, notMeasured } = judge(figures);
  const missed = verdicts.filter(({ holds }) => !holds).length;
  const results = { machine, peers: peerVersions(), figures: figures.all, verdicts, failures };
  const { node, cores, processor, loadBefore } = machine;
  const paragraphs = [
    `\nNode ${node}, ${cores} cores of ${processor}, load ${loadBefore} before the run`,
    ...figureTables(figures.all),
    ...(verdicts.length > 0 ? [verdictTable(verdicts)] : []),
    ...failures.map((title) => `Failed: ${title}`),
    `Limits: ${verdicts.length - missed} held, ${missed} missed, ${notMeasured} not measured.`,
    `As JSON: ${json}`,
  ];
  console.log(paragraphs.join("\n\n"));
  fs.writeFileSync(json, `${JSON.stringify(results, null, 2)}\n`);
  return missed + failures.length === 0;
}

const options = readOptions();
fs.mkdirSync(path.dirname(options.json), { recursive: true });
process.on("SIGINT", () => {
  failures.push("the rest, which was interrupted");
  report(options.json);
  process.exit(130);
});
if (options.tools.some((tool) => peers.includes(tool))) await installPeers();
await measure(options);
process.exitCode = report(options.json) ? 0 : 1;
