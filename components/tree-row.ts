import type { Row } from "./navigation/tree-state.js";
import { clip, spread, widthOf } from "./text/fit.js";
import { matchedOffsets } from "./text/fuzzy.js";
import { gap, graphemesOf, markSpan, quiet, type Span, span, type Style } from "./text/span.js";
import { colouredSpans } from "./text/stretches.js";
import { isBranch } from "./trees/node.js";

interface Context {
  readonly width: number;
  readonly query: string;
  readonly isSelected: boolean;
  readonly isChanged: boolean;
  /** Whether the row lines up with others that fold. */
  readonly hasFoldColumn: boolean;
}

/** A label gives way only so far to a note. */
const shortestNote = 10;

export function treeRow({ node, depth, isOpen }: Row, context: Context): Span[] {
  const { width, query, isSelected, isChanged, hasFoldColumn } = context;
  const { label, stretches, mark, lead, note, shortNote } = node;
  const triangle = isBranch(node) ? (isOpen ? "▾ " : "▸ ") : hasFoldColumn ? "  " : "";
  const left = [
    span(isSelected ? "›" : " ", { tone: "accent", isBold: true }),
    span(isChanged ? "*" : " ", { tone: "special", isBold: true }),
    gap(Math.min(depth * 2, Math.floor(width / 2))),
    quiet(triangle),
    ...(lead ? [span(lead.text, lead)] : []),
    ...(mark ? [markSpan(mark)] : []),
    ...(stretches && query === ""
      ? colouredSpans(stretches, 2 * width)
      : withMatches(label.slice(0, 2 * width), query, { isBold: node.children && !mark })),
  ];
  if (!note) return [...clip(left, width - 1)];
  const room = Math.max(Math.min(note.length, shortestNote), width - widthOf(left) - 3);
  const text = span(note).width > room ? (shortNote ?? note) : note;
  const right = clip([span(text, { tone: mark === "failed" ? "bad" : "quiet" })], room);
  return spread(left, right, width - 1);
}

function withMatches(label: string, query: string, style: Style): Span[] {
  const offsets = matchedOffsets(query, label);
  if (offsets.length === 0) return [span(label, style)];
  const found: Style = { tone: "accent", isBold: true, isUnderlined: true };
  let offset = 0;
  return graphemesOf(label).map((each) => {
    const isFound = offsets.includes(offset);
    offset += each.length;
    return span(each, isFound ? found : style);
  });
}
