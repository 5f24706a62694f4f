import { type ReactElement, useContext } from "react";
import { countOf } from "../src/plan/words.js";
import { hintsFor, type Hint } from "./hints.js";
import { LooksContext } from "./looks-context.js";
import { type ExplorerState, treeOf } from "./navigation/state.js";
import { Rows } from "./rows.js";
import { spread, widthOf } from "./text/fit.js";
import { quiet, type Span, span } from "./text/span.js";

const asciiKeys: Record<string, string> = { "↑↓": "jk", "←→": "hl", "⏎": "enter", "⌫": "bksp" };

/** The search field, a message, or as many of the keys that apply now as fit. */
export function Footer({ state }: { readonly state: ExplorerState }): ReactElement {
  const { isAscii } = useContext(LooksContext);
  const { columns } = state.size;
  const spansOf = (hints: readonly Hint[]): Span[] =>
    hints.flatMap(([key, does]) => [
      span(` ${(isAscii && asciiKeys[key]) || key}`, { tone: "accent", isBold: true }),
      span(` ${does} `),
    ]);
  const { optional, always } = hintsFor(state);

  function row(): Span[] {
    if (state.message !== undefined)
      return [span(` ${state.message.slice(0, columns)}`, { isBold: true })];
    if (state.isTyping) {
      const { query, matches } = treeOf(state);
      const count = query === "" ? "" : `  ${countOf(matches, "match", "matches")}`;
      const field = [span(" /", { tone: "accent", isBold: true }), span(`${query}█`), quiet(count)];
      return spread(field, spansOf(always), columns);
    }
    const shown = [...optional];
    while (shown.length > 0 && widthOf(spansOf([...shown, ...always])) > columns) shown.pop();
    return spansOf([...shown, ...always]);
  }
  return <Rows width={columns} rows={[row()]} />;
}
