// Times `beanscope report` on a project against only parsing its files, turn about, in one run.
// Usage: node bench/report.js <dir> [options for report]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { summarise } from "./summary.js";

const rounds = 9;
const [dir = "fixtures/shop", ...options] = process.argv.slice(2);
const bin = path.join(import.meta.dirname, "../dist/beanscope.js");
const files = fs
  .readdirSync(path.join(dir, "src"), { recursive: true, encoding: "utf8" })
  .filter((file) => /\.tsx?$/.test(file) && !/\.(d|test|spec)\.tsx?$/.test(file))
  .map((file) => path.join(dir, "src", file));

/**
 * @param {string[]} args For Node.
 * @param {string} input
 * @returns {number} Milliseconds.
 */
function time(args, input = "") {
  const began = performance.now();
  execFileSync(process.execPath, args, { input, maxBuffer: 2 ** 30 });
  return performance.now() - began;
}

const samples = Array.from({ length: rounds }, () => ({
  parse: time([path.join(import.meta.dirname, "parse-only.js")], files.join("\n")),
  report: time([bin, "report", dir, ...options]),
}));
const parse = summarise(samples.map((sample) => sample.parse));
const report = summarise(samples.map((sample) => sample.report));

console.log(`${files.length} files, median of ${rounds} runs each`);
console.log(`parse only  ${parse.text}`);
console.log(`report      ${report.text}`);
console.log(`ratio       ${(report.median / parse.median).toFixed(2)}`);
