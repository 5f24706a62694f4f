import { looksSecret, maskInside } from "../../src/environment/secrets.js";
import { dialogSize } from "../navigation/layout.js";
import type { ExplorerState } from "../navigation/state.js";
import { selected, spread } from "../text/fit.js";
import { gap, graphemesOf, quiet, type Span, span } from "../text/span.js";
import type { Chooser } from "./dialog.js";
import { describe, type Supposition } from "./suppositions.js";
import { fieldRows } from "./what-if.js";

export function chooserRows(
  state: ExplorerState,
  { text, cursor, top }: Chooser,
  choices: readonly Supposition[],
): Span[][] {
  const { width, height } = dialogSize(state);
  const rows = choices.slice(top, top + height - fieldRows).map((choice, row) => {
    const isSelected = top + row === cursor;
    const isInForce = state.suppositions.includes(choice);
    const [subject, outcome] = describe(choice);
    const left = [
      span(isSelected ? "›" : " "),
      span(isInForce ? "● " : "  ", { tone: "special" }),
      quiet(choice.kind.padEnd(11)),
      span(subject),
    ];
    const right = isInForce ? span(`in force: ${outcome}`, { tone: "special" }) : quiet(outcome);
    const spans = spread(left, [right], width - 1);
    return isSelected ? selected(spans, width) : spans;
  });
  const none = [gap(3), quiet("Nothing matches. Type a profile's name, or key=value.")];
  return [field(text, width), [], ...(rows.length > 0 ? rows : [none])];
}

function field(text: string, width: number): Span[] {
  const end = graphemesOf(masked(text))
    .slice(5 - width)
    .join("");
  const advice = text === "" ? " Type to narrow, or a profile's name, or key=value" : "";
  return [span(" > ", { tone: "accent", isBold: true }), span(`${end}█`), quiet(advice)];
}

function masked(text: string): string {
  const cover = (secret: string): string => "*".repeat(secret.length);
  const start = text.indexOf("=") + 1;
  const [key, value] = [text.slice(0, start), text.slice(start)];
  return key + (looksSecret(key) ? cover(value) : maskInside(value, cover));
}
