// The results as Markdown tables, which read well in a terminal too.
/** @import { Figure } from "./figures.js" */
/** @import { Verdict } from "./limits.js" */
import { figure as number, summaryText } from "../measure/summary.js";

/**
 * @param {Figure[]} figures
 * @returns {string[]} A table for each size.
 */
export function figureTables(figures) {
  return [...new Set(figures.map(({ size }) => size))].map((size) => {
    const ofSize = figures.filter((each) => each.size === size);
    const rows = [...new Set(ofSize.map(({ measure }) => measure))].flatMap((measure) =>
      ofSize
        .filter((each) => each.measure === measure)
        .sort((a, b) => a.median - b.median)
        .map((each, place, [best = each]) => [
          place === 0 ? measure : "",
          each.tool,
          summaryText(each, each.unit),
          String(each.samples.length),
          (each.median / best.median).toFixed(2),
        ]),
    );
    const title = `${number(size)} classes`;
    return table([title, "Tool", "Median (least to most)", "Samples", "To the best"], rows);
  });
}

/**
 * @param {Verdict[]} verdicts
 * @returns {string}
 */
export function verdictTable(verdicts) {
  const median = (/** @type {Figure} */ of) => `${number(of.median)} ${of.unit}`;
  const rows = verdicts.map(({ figure, against, value, atMost, holds }) => [
    `${figure.measure}, at ${number(figure.size)}`,
    median(figure),
    against ? `${median(against)}, ${nameOf(against, figure)}` : "",
    against ? value.toFixed(2) : "",
    against ? atMost.toFixed(2) : `${atMost} ${figure.unit}`,
    holds ? "holds" : "MISSED",
  ]);
  return table(["Limit", "beanscope", "Against", "Ratio", "At most", "Verdict"], rows);
}

/** @type {(against: Figure, ours: Figure) => string} */
function nameOf({ tool, size, measure }, ours) {
  if (size !== ours.size) return `at ${number(size)}`;
  return measure === ours.measure ? tool : `${tool} to ready`;
}

/** @type {(head: string[], rows: string[][]) => string} */
function table(head, rows) {
  const widths = head.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}
