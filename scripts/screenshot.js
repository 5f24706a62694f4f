// Makes docs/explorer.svg from a real run of the built explorer on the demo.
import fs from "node:fs";
import path from "node:path";
import { ExplorerTerminal, repository, temporaryFolder } from "./terminal.js";

const [columns, rows] = [132, 32];
const cell = { width: 8.4, height: 16.5, baseline: 12.8 };
const margin = 14;
const [background, foreground] = ["#1b1e24", "#d7dae0"];
/** @type {Record<number, string>} */
const palette = {
  1: "#f0717a",
  2: "#8fd18a",
  3: "#e5c07b",
  4: "#2f5fb3",
  5: "#c792ea",
  6: "#5cc8d7",
  15: "#ffffff",
};

const demo = temporaryFolder();
fs.cpSync(path.join(repository, "fixtures/shop"), demo, { recursive: true });
const explorer = new ExplorerTerminal([demo], { columns, rows });
const { terminal } = explorer;

/** @typedef {{ column: number, text: string, style: string, fill?: string }} Run */

/**
 * @param {number} row
 * @returns {Run[]} Neighbouring cells of one style.
 */
function runsOf(row) {
  /** @type {Run[]} */
  const runs = [];
  for (let column = 0; column < columns; column++) {
    const each = terminal.buffer.active.getLine(row)?.getCell(column);
    if (!each) break;
    const style = [
      each.isFgPalette() && ` fill="${palette[each.getFgColor()]}"`,
      each.isBold() && ' font-weight="bold"',
      each.isDim() && ' opacity=".6"',
      each.isUnderline() && ' text-decoration="underline"',
    ]
      .filter(Boolean)
      .join("");
    const fill = each.isBgPalette() ? palette[each.getBgColor()] : undefined;
    const [last, text] = [runs.at(-1), each.getChars() || " "];
    if (last?.style === style && last.fill === fill) last.text += text;
    else runs.push({ column, text, style, fill });
  }
  return runs;
}

/**
 * Each word is placed by itself, so that the columns line up in whatever font the reader has.
 * @param {Run} run
 * @param {number} row
 * @returns {string}
 */
function drawRun({ column, text, style, fill }, row) {
  const across = (/** @type {number} */ cells) => (cells * cell.width).toFixed(1);
  const top = row * cell.height;
  const words = [...text.matchAll(/[!-~]+(?: [!-~]+)*|─+|\S/g)].map(({ 0: word, index }) => {
    const place = `x="${across(column + index)}" y="${(top + cell.baseline).toFixed(1)}" textLength="${across(word.length)}"`;
    return `<text ${place}${style}>${word.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;
  });
  const size = `width="${across(text.length)}" height="${cell.height}"`;
  return (
    (fill ? `<rect x="${across(column)}" y="${top}" ${size} fill="${fill}"/>` : "") + words.join("")
  );
}

await explorer.until(/ms +ready/);
// The picture shows the moment after a save.
fs.appendFileSync(path.join(demo, "src/shop/app/ShopApp.ts"), "\n");
await explorer.until(/◐/);
await explorer.until(/● ready[^]*ms +ready/);
// Folds `config`, `data`, `orders` and `pricing`, and ends on FaxNotifier.
explorer.process.write("jhjhjjjjjhjjjjjhkkkkkkk");
await explorer.until(/▸ pricing[^]*q quit/);
await explorer.until(/Would fit alerts\.notifiers[^]*to filter/);

const [width, height] = [
  Math.ceil(columns * cell.width) + 2 * margin,
  Math.ceil(rows * cell.height) + 2 * margin,
];
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
  "<title>The explorer on the demo, showing why FaxNotifier is not a bean</title>",
  `<rect width="100%" height="100%" rx="8" fill="${background}"/>`,
  `<g transform="translate(${margin} ${margin})" fill="${foreground}" font-size="14" font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace">`,
  ...Array.from({ length: rows }, (_, row) =>
    runsOf(row)
      .map((run) => drawRun(run, row))
      .join(""),
  ),
  "</g></svg>\n",
];
fs.writeFileSync(path.join(repository, "docs/explorer.svg"), svg.join("\n"));
await explorer.quit();
