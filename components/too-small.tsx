import type { ReactElement } from "react";
import { type Size, smallest } from "./navigation/layout.js";
import { Rows } from "./rows.js";
import { wrap } from "./text/fit.js";
import { span } from "./text/span.js";

export function TooSmall({ size: { columns, rows } }: { readonly size: Size }): ReactElement {
  const text = `The terminal is too small: ${columns}x${rows}. beanscope needs ${smallest.columns}x${smallest.rows}. q quits.`;
  const lines = wrap(span(text), columns).slice(0, rows);
  return <Rows width={columns} rows={lines.map((line) => [line])} />;
}
