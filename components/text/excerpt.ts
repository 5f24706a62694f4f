// The source around a position, with its syntax coloured and the place itself underlined.
import { excerptAt, type SourceLines } from "../../src/explain/source-lines.js";
import type { Position } from "../../src/source/position.js";
import { clip, wrapSpans } from "./fit.js";
import { quiet, type Span, span, type Style, type Tone } from "./span.js";

export interface ExcerptRow {
  readonly spans: readonly Span[];
  readonly at: Position;
}

const context = 2;

export function excerptRows(at: Position, sources: SourceLines, width: number): ExcerptRow[] {
  const excerpt = excerptAt(at, sources);
  if (!excerpt) return [];
  const first = Math.max(1, at.line - context);
  const lines = sources(at.file).slice(first - 1, at.line + context);
  while (lines.length > at.line - first + 1 && lines.at(-1)?.trim() === "") lines.pop();
  const indent = Math.min(
    at.column - 1,
    ...lines.map((line) => line.search(/\S/)).filter((n) => n >= 0),
  );
  const digits = String(first + lines.length - 1).length;

  return lines.flatMap((text, index) => {
    const line = first + index;
    const number = String(line).padStart(digits);
    if (line !== at.line) {
      const spans = [quiet(`  ${number} │ `), ...coloured(text.slice(indent, indent + width))];
      return { spans: clip(spans, width), at: { file: at.file, line, column: 1 } };
    }
    const gutter = span(`▸ ${number} │ `, { tone: "accent", isBold: true });
    const code = [
      ...coloured(excerpt.before.replace(new RegExp(`^\\s{0,${indent}}`), "")),
      ...coloured(excerpt.marked, { isBold: true, isUnderlined: true }),
      ...coloured(excerpt.after),
    ];
    // The deciding line is the one that is never cut.
    return wrapSpans(code, width - gutter.width).map((spans, row) => ({
      spans: [row === 0 ? gutter : quiet("│ ".padStart(gutter.width)), ...spans],
      at,
    }));
  });
}

const keywords =
  "abstract|async|await|class|const|constructor|default|export|extends|false|from|function|if|" +
  "implements|import|interface|let|new|private|protected|public|readonly|return|static|throw|true";

const tokens: readonly (readonly [pattern: string, tone: Tone])[] = [
  [String.raw`\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*.*|<!--.*?(?:-->|$)`, "quiet"],
  [String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\x60[^\x60]*\x60`, "good"],
  [String.raw`@[\w.]+|\b\d[\d_.]*`, "accent"],
  [String.raw`\b(?:${keywords})\b`, "special"],
];
const anyToken = new RegExp(tokens.map(([pattern]) => `(${pattern})`).join("|"), "g");

function coloured(code: string, style: Style = {}): Span[] {
  const spans: Span[] = [];
  let end = 0;
  for (const match of code.matchAll(anyToken)) {
    const tone = tokens.find((_, index) => match[index + 1] !== undefined)?.[1];
    spans.push(span(code.slice(end, match.index), style), span(match[0], { ...style, tone }));
    end = match.index + match[0].length;
  }
  return [...spans, span(code.slice(end), style)];
}
