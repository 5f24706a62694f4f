import type { Stretch } from "../../src/watch/colours.js";
import { type Span, span } from "./span.js";

/** The start of a line of the application's output, in its own colours. */
export function colouredSpans(stretches: readonly Stretch[], mostCharacters: number): Span[] {
  let room = mostCharacters;
  return stretches.flatMap(({ text, style }) => {
    const shown = text.slice(0, Math.max(0, room));
    room -= text.length;
    return shown === "" ? [] : span(shown, { colours: style });
  });
}
