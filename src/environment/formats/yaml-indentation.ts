// Spring Boot's parser ignores indentation inside brackets and quotes. Ours keeps to the standard.
import { CST, Lexer } from "yaml";

export interface Indented {
  readonly text: string;
  /** The number of spaces that were put before a line, by its number. */
  readonly added: ReadonlyMap<number, number>;
}

/** It bounds what the text can grow to. */
const deepestIndentation = 200;

/** Moves the later lines of each value in brackets or quotes to the right of its key. */
export function indentContinuations(text: string): Indented {
  const added = new Map<number, number>();
  let [result, done, line] = ["", 0, 1];
  for (let start = nextOpening(text, 0); start !== undefined; start = nextOpening(text, done)) {
    const end = endOfValue(text, start);
    if (end === undefined) break;
    const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
    const width = Math.min(before.search(/[^ ?-]|$/) + 1, deepestIndentation);
    const lines = text.slice(start, end).split("\n");
    line += text.slice(done, start).split("\n").length - 1;
    for (let count = 1; count < lines.length; count++) added.set(++line, width);
    result += text.slice(done, start) + lines.join(`\n${" ".repeat(width)}`);
    done = end;
  }
  return { text: result + text.slice(done), added };
}

function nextOpening(text: string, from: number): number | undefined {
  for (const { type, start } of tokensOf(text, from)) {
    if (/^flow-.*-start$|quoted/.test(type)) return start;
  }
  return undefined;
}

/** Read as a document of its own, a value has no indentation to keep to. */
function endOfValue(text: string, from: number): number | undefined {
  let open = 0;
  for (const { type, end } of tokensOf(text, from)) {
    if (type === "flow-error-end") return undefined;
    if (/^flow-.*-start$/.test(type)) open += 1;
    else if (/^flow-.*-end$/.test(type)) open -= 1;
    if (open > 0) continue;
    // With other text behind it, a quote was left open, and this is the start of the next one.
    const isWhole = /[\]}"']/.test(text.charAt(end - 1)) && /^([\s#:]|$)/.test(text.charAt(end));
    return isWhole ? end : undefined;
  }
  return undefined;
}

function* tokensOf(
  text: string,
  from: number,
): Generator<{ type: string; start: number; end: number }> {
  let [start, isText] = [from, false];
  for (const token of new Lexer().lex(text.slice(from))) {
    const type: string = isText ? "text" : (CST.tokenType(token) ?? "text");
    // These three are signals, and stand for no characters.
    const end = /^(doc-mode|scalar|flow-error-end)$/.test(type) ? start : start + token.length;
    if (type !== "doc-mode") yield { type, start, end };
    [start, isText] = [end, type === "scalar"];
  }
}
