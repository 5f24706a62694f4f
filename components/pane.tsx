import type { ReactElement } from "react";
import { borders } from "./navigation/layout.js";
import { Rows } from "./rows.js";
import { clip, fit, widthOf } from "./text/fit.js";
import { type Span, span, type Style } from "./text/span.js";

interface Props {
  readonly title: string;
  /** Stands in the lower border. */
  readonly status?: string;
  /** The visible ones. */
  readonly rows: readonly (readonly Span[])[];
  /** With the border. */
  readonly width: number;
  /** Without it. */
  readonly height: number;
  readonly top?: number;
  readonly total?: number;
  readonly isFocused: boolean;
}

/** A box with a title, whose right border is its scroll bar. */
export function Pane(props: Props): ReactElement {
  const { title, status = "", rows, width, height, top = 0, total = 0, isFocused } = props;
  const border: Style = { tone: isFocused ? "accent" : "quiet" };
  const inner = width - borders;
  const label = (text: string, style: Style): readonly Span[] =>
    text === "" ? [] : [span(" "), ...clip([span(text, style)], inner - 4), span(" ")];
  const rule = (beside: readonly Span[]): string => "─".repeat(inner - 1 - widthOf(beside));
  const heading = label(title, { tone: isFocused ? "accent" : undefined, isBold: true });
  const footing = label(status, border);

  const thumb = Math.max(1, Math.round((height * height) / total));
  const thumbTop = Math.round((top / (total - height)) * (height - thumb));
  const isThumb = (row: number): boolean =>
    total > height && row >= thumbTop && row < thumbTop + thumb;
  const body = Array.from({ length: height }, (_, row) => [
    span("│", border),
    ...fit(rows[row] ?? [], inner),
    span(isThumb(row) ? "┃" : "│", border),
  ]);
  return (
    <Rows
      width={width}
      rows={[
        [span("╭─", border), ...heading, span(`${rule(heading)}╮`, border)],
        ...body,
        [span(`╰${rule(footing)}`, border), ...footing, span("─╯", border)],
      ]}
    />
  );
}
