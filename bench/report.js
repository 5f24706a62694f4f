// Times `beanscope report` on a project against only parsing its files, turn about, in one run.
// Usage: node bench/report.js <dir> [options for report]
import fs from "node:fs";
import path from "node:path";
import { command, temporaryFolder } from "../scripts/terminal.js";
import { environmentOf, runNode } from "./measure/node-run.js";
import { summarise, summaryText } from "./measure/summary.js";

const rounds = 9;
const [dir = "fixtures/shop", ...options] = process.argv.slice(2);
const parseOnly = path.join(import.meta.dirname, "measure/parse-only.js");
const files = fs
  .readdirSync(path.join(dir, "src"), { recursive: true, encoding: "utf8" })
  .filter((file) => /\.tsx?$/.test(file) && !/\.(d|test|spec)\.tsx?$/.test(file))
  .map((file) => path.join(dir, "src", file));

/**
 * @param {string[]} args For Node, which gets an empty cache.
 * @param {string} [input]
 * @returns {Promise<number>} Milliseconds.
 */
async function time(args, input) {
  return (await runNode(args, { input, env: environmentOf(temporaryFolder()) })).toEnd;
}

const samples = [];
for (let round = 0; round < rounds; round++) {
  samples.push({
    parse: await time([parseOnly], files.join("\n")),
    report: await time([command, "report", dir, ...options]),
  });
}
const parse = summarise(samples.map((sample) => sample.parse));
const report = summarise(samples.map((sample) => sample.report));

console.log(`${files.length} files, median of ${rounds} runs each`);
console.log(`parse only  ${summaryText(parse)}`);
console.log(`report      ${summaryText(report)}`);
console.log(`ratio       ${(report.median / parse.median).toFixed(2)}`);
