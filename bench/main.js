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

/**
 * A row that fails is reported, and the others still run.
 * @param {Options} options
 * @returns {Promise<{ figures: Figures, failures: string[] }>}
 */
async function measure({ rows, sizes, tools, rounds: givenRounds }) {
  const figures = new Figures();
  const failures = [];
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
  return { figures, failures };
}

const options = readOptions();
// The temporary folders are removed on exit, which a signal would skip.
process.on("SIGINT", () => process.exit(130));
fs.mkdirSync(path.dirname(options.json), { recursive: true });
if (options.tools.some((tool) => peers.includes(tool))) await installPeers();

const machine = {
  node: process.version,
  processor: os.cpus()[0]?.model,
  cores: os.availableParallelism(),
  loadBefore: os.loadavg()[0],
};
const { figures, failures } = await measure(options);
const { verdicts, notMeasured } = judge(figures);
const missed = verdicts.filter(({ holds }) => !holds).length;

const results = { machine, peers: peerVersions(), figures: figures.all, verdicts, failures };
fs.writeFileSync(options.json, `${JSON.stringify(results, null, 2)}\n`);
console.log(
  [
    `\nNode ${machine.node}, ${machine.cores} cores of ${machine.processor}, load ${machine.loadBefore} before the run`,
    ...figureTables(figures.all),
    ...(verdicts.length > 0 ? [verdictTable(verdicts)] : []),
    ...failures.map((title) => `Failed: ${title}`),
    `Limits: ${verdicts.length - missed} held, ${missed} missed, ${notMeasured} not measured. As JSON: ${options.json}`,
  ].join("\n\n"),
);
process.exitCode = missed + failures.length > 0 ? 1 : 0;
