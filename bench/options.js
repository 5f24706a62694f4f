/** @import { Row } from "./rows/row.js" */
/** @import { Tool } from "./tools/tool.js" */
import path from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { smallestSize } from "./application/model.js";
import { keptFolder } from "./projects/folders.js";
import { rows } from "./rows/row.js";
import { tools } from "./tools/tool.js";

/**
 * @typedef {object} Options
 * @property {{ row: Row, variants: string[] }[]} rows
 * @property {number[]} sizes
 * @property {Tool[]} tools
 * @property {number} [rounds]
 * @property {string} json
 */

const toolNames = tools.map(({ name }) => name);
const rowNames = rows.flatMap(({ name, variants }) => [
  name,
  ...variants.map((variant) => `${name}:${variant}`),
]);

/** @returns {Options} */
export function readOptions() {
  const given = new Command("npm run bench --")
    .description("Measures this checkout against its peers, and exits 1 if it misses a limit.")
    .option("--rows <list>", rowNames.join(", "), listOf(rowNames))
    .option("--tools <list>", toolNames.join(", "), listOf(toolNames))
    .option("--sizes <list>", "numbers of classes", sizesOf, [100, 1000, 10_000])
    .option("--rounds <number>", "samples of each figure", (text) => wholeNumber(text, 1))
    .option("--json <file>", "where the results go", path.join(keptFolder, "results.json"))
    .addHelpText("after", "\nExample: npm run bench -- --rows save:body --sizes 1000 --rounds 9")
    .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
    .parse()
    .opts();
  const isWanted = (/** @type {string} */ name) => given.rows?.includes(name) ?? true;
  return {
    rows: rows.flatMap((row) => {
      if (isWanted(row.name)) return { row, variants: row.variants };
      const variants = row.variants.filter((variant) => isWanted(`${row.name}:${variant}`));
      return variants.length > 0 ? { row, variants } : [];
    }),
    tools: tools.filter(({ name }) => given.tools?.includes(name) ?? true),
    sizes: given.sizes,
    rounds: given.rounds,
    json: path.resolve(given.json),
  };
}

/** @type {(known: string[]) => (text: string) => string[]} */
function listOf(known) {
  return (text) =>
    text.split(",").map((name) => {
      if (known.includes(name)) return name;
      throw new InvalidArgumentError(`"${name}" is not one of ${known.join(", ")}.`);
    });
}

/** @type {(text: string) => number[]} */
const sizesOf = (text) => text.split(",").map((size) => wholeNumber(size, smallestSize));

/** @type {(text: string, least: number) => number} */
function wholeNumber(text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`"${text}" is not a whole number of ${least} or more.`);
}
