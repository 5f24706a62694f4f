import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import type { Looks } from "./looks.js";
import { graphemesOf, type Span, span, type Tone } from "./span.js";

/** The codes that switch an attribute on and off. */
type Attribute = readonly [on: number | string, off: number];

const bold: Attribute = [1, 22];
const dim: Attribute = [2, 22];
const underline: Attribute = [4, 24];
const inverse: Attribute = [7, 27];
const colour = (code: number): Attribute => [code, code >= 40 && code < 50 ? 49 : 39];

// Only the terminal's own palette is used, which the user has matched to their background.
const inColour: Record<Tone, readonly Attribute[]> = {
  good: [colour(32)],
  bad: [colour(31)],
  warning: [colour(33)],
  accent: [colour(36)],
  special: [colour(35)],
  quiet: [dim],
  selected: [colour(44), colour(97)],
};
const withoutColour: Partial<typeof inColour> = { quiet: [dim], selected: [inverse] };

export function paint(spans: readonly Span[], looks: Looks): string {
  return spans.map((each) => paintSpan(each, looks)).join("");
}

export function paintedWidth(painted: string): number {
  return span(stripVTControlCharacters(painted)).width;
}

function paintSpan({ text, tone, isBold, isUnderlined, colours }: Span, looks: Looks): string {
  const attributes = [
    ...((tone && (looks.hasColour ? inColour : withoutColour)[tone]) ?? []),
    ...(colours && !tone && looks.hasColour ? [[colours, 0] as const] : []),
    ...(isBold && tone !== "quiet" ? [bold] : []),
    ...(isUnderlined ? [underline] : []),
  ];
  return attributes.reduce(
    (inner, [on, off]) => `\x1b[${on}m${inner}\x1b[${off}m`,
    looks.isAscii ? inAscii(text) : text,
  );
}

const glyphs = "·…‹›←→↑↓─│┃╭╮╰╯▸▾✔✘●○◐█░↻";
const standIns = "-~<><>^v-|#++++>v+x*o*#.@";

/** Each character keeps its width, so the layout needs no second version. */
function inAscii(text: string): string {
  return text.replace(/[ -~]?[^ -~]+/g, (run) =>
    graphemesOf(run)
      .map((each) =>
        /^[ -~]$/.test(each)
          ? each
          : (standIns[glyphs.indexOf(each)] ?? "?".repeat(stringWidth(each))),
      )
      .join(""),
  );
}
