// Problems and explanations as plain text. Every line passes through `printable` here.
import stringWidth from "string-width";
import type { Note, Problem } from "../plan/plan.js";
import { countOf } from "../plan/words.js";
import { fileAndLine, isInFile, type Position } from "../source/position.js";
import { alikeHeading, consequencesHeading, sentence } from "./explain-problem.js";
import { type Explanation, type Line, marks } from "./explanation.js";
import { printable } from "./printable.js";
import { excerptAt, type SourceLines } from "./source-lines.js";

const mostListed = 10;

export function problemText(problem: Problem, lines: SourceLines): string {
  const { severity, code, message, at, notes, alike = [], consequences = [], advice } = problem;
  return paragraphs([
    [`${severity} ${code}: ${message}`],
    codeFrame(at, lines),
    notes.map(noteText),
    listed(
      alikeHeading(problem),
      alike.map((each) => ({ reason: each.message, at: each.at })),
    ),
    listed(
      consequencesHeading(problem),
      consequences.map((each) => ({ reason: `${each.code}: ${each.message}`, at: each.at })),
    ),
    advice === undefined ? [] : [`  ${advice}`],
  ]);
}

function listed(heading: string, notes: readonly Note[]): string[] {
  const shown = notes.slice(0, mostListed).map((each) => `  ${noteText(each)}`);
  const rest = notes.length > mostListed ? ["    …"] : [];
  return notes.length > 0 ? [`  ${heading}`, ...shown, ...rest] : [];
}

export function noteText({ reason, at }: Note): string {
  const place = placeOf(at);
  if (!place) return `  ${sentence(reason)}${reason.endsWith("?") ? "" : "."}`;
  // A reason may end with a place of its own, such as where a property is set.
  return `  ${sentence(reason)}${/ \([^()]+\)$/.test(reason) ? `, at ${place}` : ` (${place})`}.`;
}

/** `2 errors, 1 warning`, or nothing. */
export function problemCounts(problems: readonly Problem[]): string {
  return (["error", "warning"] as const)
    .map((each) => [problems.filter(({ severity }) => severity === each).length, each] as const)
    .filter(([count]) => count > 0)
    .map(([count, severity]) => countOf(count, severity))
    .join(", ");
}

export function explanationText(
  { title, headline, sections, decidingAt }: Explanation,
  lines: SourceLines,
): string {
  const [first = [], ...others] = sections.map((section) =>
    columns(section.map((line) => [`  ${lineText(line)}`, placeOf(line.at)])),
  );
  return paragraphs([
    [title, `  ${headline.text}`],
    first,
    decidingAt ? codeFrame(decidingAt, lines) : [],
    ...others,
  ]);
}

export function placeOf(at: Position | undefined): string {
  return at && isInFile(at) ? fileAndLine(at) : "";
}

function lineText({ text, mark, isDetail }: Line): string {
  return `${isDetail ? "    " : mark ? `${marks[mark]} ` : ""}${text}`;
}

export function codeFrame(at: Position, lines: SourceLines): string[] {
  const excerpt = excerptAt(at, lines);
  if (!excerpt) return isInFile(at) ? [`  ${fileAndLine(at)}`] : [];
  const { before, marked, after } = excerpt;
  const underline =
    " ".repeat(stringWidth(printable(before))) +
    "^".repeat(Math.max(1, stringWidth(printable(marked))));
  const gutter = String(at.line);
  return [
    `  ${fileAndLine(at)}`,
    `  ${gutter} │ ${before}${marked}${after}`,
    `  ${" ".repeat(gutter.length)} │ ${underline}`,
  ];
}

const widestColumn = 72;

/** Rows with their cells lined up. One very long cell does not widen its column. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) =>
    row.map(printable).map((text) => ({ text, width: stringWidth(text) })),
  );
  const widths: number[] = [];
  for (const row of cells) {
    for (const [index, { width }] of row.entries())
      if (width <= widestColumn) widths[index] = Math.max(widths[index] ?? 0, width);
  }
  return cells.map((row) =>
    row
      .map(({ text, width }, index) => text + " ".repeat(Math.max(0, (widths[index] ?? 0) - width)))
      .join("  ")
      .trimEnd(),
  );
}

export function paragraphs(all: readonly (readonly string[])[]): string {
  return all
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join("\n"))
    .join("\n\n");
}
