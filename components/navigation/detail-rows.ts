// An explanation laid out for the detail pane.
import path from "node:path";
import type { Explanation, Line } from "../../src/explain/explanation.js";
import type { SourceLines } from "../../src/explain/source-lines.js";
import type { Link } from "../../src/plan/plan.js";
import { fileAndLine, isInFile, type Position } from "../../src/source/position.js";
import { excerptRows } from "../text/excerpt.js";
import { spread, widthOf, wrap } from "../text/fit.js";
import { gap, markSpan, quiet, type Span, span, type Style } from "../text/span.js";

export interface DetailRow {
  /** None for the space between paragraphs. */
  readonly spans: readonly Span[];
  readonly link?: Link;
  readonly at?: Position;
  /** The whole line that the row is a part of. */
  readonly text?: string;
}

// These bound the cost of selecting a row, whatever it explains.
const mostLines = 200;
const mostCharacters = 4000;

export function detailRows(
  { headline, sections, decidingAt }: Explanation,
  sources: SourceLines,
  width: number,
): DetailRow[] {
  const [first = [], ...others] = sections.map((lines) =>
    shortened(lines).flatMap((line) => lineRows(line, width)),
  );
  const source = decidingAt && isInFile(decidingAt) ? sourceRows(decidingAt, sources, width) : [];
  // A long list would push the deciding lines out of sight.
  const middle = first.length > 12 ? [source, first] : [first, source];
  const title = lineRows(source.length > 0 ? { ...headline, at: undefined } : headline, width, {
    isBold: true,
  });
  return [title, ...middle, ...others]
    .filter((rows) => rows.length > 0)
    .flatMap((rows, index) => (index === 0 ? rows : [{ spans: [] }, ...rows]));
}

function shortened(lines: readonly Line[]): readonly Line[] {
  if (lines.length <= mostLines) return lines;
  return [...lines.slice(0, mostLines), { text: `… and ${lines.length - mostLines} more lines` }];
}

function sourceRows(at: Position, sources: SourceLines, width: number): DetailRow[] {
  const rows = excerptRows(at, sources, width);
  if (rows.length === 0) return [];
  const place = fileAndLine(at);
  const heading = quiet(place.length > width ? `…${place.slice(1 - width)}` : place);
  return [{ spans: [heading], at, text: place }, ...rows];
}

function lineRows(line: Line, width: number, style?: Style): DetailRow[] {
  const { text, mark, isDetail, link } = line;
  const at = line.at && isInFile(line.at) ? line.at : undefined;
  const lead = isDetail ? gap(4) : mark ? markSpan(mark) : gap(0);
  const arrow = link ? [span(" →", { tone: "accent" })] : [];
  const shown = text.length > mostCharacters ? `${text.slice(0, mostCharacters)}…` : text;
  const rows = shown
    .split(/\r?\n/)
    .flatMap((part) => wrap(span(part, style), width - lead.width - widthOf(arrow)))
    .map((part, index) => [index === 0 ? lead : gap(lead.width), part]);

  const last = [...(rows.pop() ?? []), ...arrow];
  const place = at && quiet(`${path.posix.basename(at.file)}:${at.line}`);
  if (!place) rows.push(last);
  else if (widthOf(last) + place.width < width) rows.push(spread(last, [place], width));
  else rows.push(last, spread([], [place], width));
  return rows.map((spans) => ({ spans, link, at, text }));
}
