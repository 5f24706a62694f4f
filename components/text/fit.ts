import { gap, headOf, type Span, span } from "./span.js";

export function widthOf(spans: readonly Span[]): number {
  return spans.reduce((sum, { width }) => sum + width, 0);
}

/** No wider than `width`, with an ellipsis where it was cut. */
export function clip(spans: readonly Span[], width: number): readonly Span[] {
  if (widthOf(spans) <= width) return spans;
  if (width < 1) return [];
  const kept: Span[] = [];
  let room = width - 1;
  for (const each of spans) {
    if (each.width > room) return [...kept, headOf(each, room), span("…", each)];
    kept.push(each);
    room -= each.width;
  }
  return kept;
}

/** Exactly `width` wide. */
export function fit(spans: readonly Span[], width: number): Span[] {
  const clipped = clip(spans, width);
  return [...clipped, gap(width - widthOf(clipped))];
}

/** One part at each end of a row. The left gives way. */
export function spread(left: readonly Span[], right: readonly Span[], width: number): Span[] {
  const end = clip(right, width);
  return [...fit(clip(left, width - widthOf(end) - 1), width - widthOf(end)), ...end];
}

/** Breaks at spaces, and inside a word that is wider than a row. */
export function wrap(whole: Span, width: number): Span[] {
  const rows: Span[] = [];
  let rest = whole;
  while (rest.width > width) {
    const space = headOf(rest, width + 1).text.lastIndexOf(" ");
    const row = space > 0 ? span(rest.text.slice(0, space), rest) : headOf(rest, width);
    if (row.text === "") break;
    rows.push(row);
    rest = span(rest.text.slice(row.text.length).trimStart(), rest);
  }
  return rest.width === 0 && rows.length > 0 ? rows : [...rows, rest];
}

/** Like `wrap`, for text in several styles. */
export function wrapSpans(spans: readonly Span[], width: number): Span[][] {
  const whole = spans.map(({ text }) => text).join("");
  let end = 0;
  return wrap(span(whole), width).map(({ text }) => {
    const start = whole.indexOf(text, end);
    end = start + text.length;
    return sliceSpans(spans, start, end);
  });
}

function sliceSpans(spans: readonly Span[], start: number, end: number): Span[] {
  let offset = 0;
  return spans.flatMap((each) => {
    const text = each.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += each.text.length;
    return text === "" ? [] : span(text, each);
  });
}

/** The row as the selection bar. */
export function selected(spans: readonly Span[], width: number): Span[] {
  return fit(spans, width).map((each) => ({ ...each, tone: "selected" }));
}
