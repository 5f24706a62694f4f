// Styled text. All that the explorer draws is made by `span`, and so has passed `printable`.
import stringWidth from "string-width";
import { marks } from "../../src/explain/explanation.js";
import { printable } from "../../src/explain/printable.js";

export type Tone = "good" | "bad" | "warning" | "accent" | "special" | "quiet" | "selected";

export interface Style {
  readonly tone?: Tone;
  readonly isBold?: boolean;
  readonly isUnderlined?: boolean;
  /** The application's own, from a `Stretch`. A tone takes its place. */
  readonly colours?: string;
}

export interface Span extends Style {
  readonly text: string;
  /** In terminal cells. */
  readonly width: number;
}

export type Outcome = keyof typeof marks;

export const toneOf: Record<Outcome, Tone> = {
  passed: "good",
  failed: "bad",
  unknown: "warning",
  noted: "quiet",
};

// ASCII and the explorer's own glyphs, which spares nearly all text the cost of segmenting.
const oneCellEach = /^[ -~·…‹›←→↑↓⏎⌫─│┃╭╮╰╯▸▾✔✘●○◐█░↻]*$/;
const segmenter = new Intl.Segmenter();

export function span(raw: string, { tone, isBold, isUnderlined, colours }: Style = {}): Span {
  if (oneCellEach.test(raw))
    return { tone, isBold, isUnderlined, colours, text: raw, width: raw.length };
  // A character that has no width would be invisible, or cling to its neighbour in the row.
  const text = graphemesOf(printable(raw))
    .map((each) => (stringWidth(each) === 0 ? "\ufffd" : each))
    .join("");
  return { tone, isBold, isUnderlined, colours, text, width: stringWidth(text) };
}

export function quiet(text: string): Span {
  return span(text, { tone: "quiet" });
}

export function gap(width: number): Span {
  return span(" ".repeat(Math.max(0, width)));
}

export function markSpan(outcome: Outcome): Span {
  return span(`${marks[outcome]} `, { tone: toneOf[outcome] });
}

export function graphemesOf(text: string): string[] {
  if (oneCellEach.test(text)) return text.split("");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** As much of the start of a span as fits. A wide character is never split. */
export function headOf(whole: Span, width: number): Span {
  if (oneCellEach.test(whole.text)) return span(whole.text.slice(0, Math.max(0, width)), whole);
  let [text, used] = ["", 0];
  for (const { segment } of segmenter.segment(whole.text)) {
    used += stringWidth(segment);
    if (used > width) break;
    text += segment;
  }
  return span(text, whole);
}
