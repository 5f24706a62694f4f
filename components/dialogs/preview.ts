// The fixes that were found: a list, and below it the selected one with its diff.
import { maskInside } from "../../src/environment/secrets.js";
import type { FileEdit, Fix } from "../../src/fix/fix.js";
import { findings, unifiedDiff } from "../../src/fix/fix-text.js";
import { remembered } from "../../src/model/remembered.js";
import type { Step } from "../navigation/keys.js";
import { dialogSize } from "../navigation/layout.js";
import { clamp } from "../navigation/scroll.js";
import type { ExplorerState } from "../navigation/state.js";
import { selected, wrap } from "../text/fit.js";
import { gap, headOf, type Span, span, type Tone } from "../text/span.js";
import type { Preview } from "./dialog.js";
import { withNote } from "./fixing.js";

const mostListed = 4;
const mostCharacters = 2000;
const tones: Record<string, Tone> = { "+": "good", "-": "bad", "@": "quiet", "\\": "quiet" };

interface PreviewRows {
  /** These stay in place while the others scroll. */
  readonly list: readonly Span[][];
  readonly rows: readonly Span[][];
  readonly top: number;
  /** How many of `rows` fit. */
  readonly room: number;
}

export function previewRows(state: ExplorerState, { fixes, index, top }: Preview): PreviewRows {
  const { width, height } = dialogSize(state);
  const listed = Math.min(mostListed, Math.floor(height / 3));
  const first = clamp(index - listed + 1, 0, fixes.length - listed);
  const titles = fixes.slice(first, first + listed).map(({ title, doubt }, row) => {
    const text = span(`${first + row + 1}. ${doubt === undefined ? "safe" : "choice"}: ${title}`);
    return first + row === index ? selected([span("› "), text], width) : [gap(2), text];
  });
  const list = [...titles, []];
  const fix = fixes[index];
  const rows = fix ? fixRows(fix, width - 2).map((row) => [gap(1), row]) : [];
  const room = height - list.length;
  return { list, rows, room, top: clamp(top, 0, rows.length - room) };
}

function fixRows(fix: Fix, width: number): Span[] {
  const tone = fix.doubt === undefined ? "good" : "warning";
  const isTitleCut = span(fix.title).width > width - "1. choice: ".length - 1;
  return [
    ...(isTitleCut ? wrap(span(fix.title), width) : []),
    ...findings(fix).flatMap((each) => wrap(span(each, { tone, isBold: true }), width)),
    ...fix.edits.flatMap((edit) => [
      gap(0),
      span(edit.file, { isBold: true }),
      ...diffLines(edit).flatMap((line) => folded(line, width)),
    ]),
  ];
}

const diffLines = remembered((edit: FileEdit): Span[] => {
  const lines = unifiedDiff(edit).replace(/\n$/, "").split("\n");
  return lines.slice(lines.findIndex((line) => line.startsWith("@@"))).map((line) => {
    const code = maskInside(line.slice(1, mostCharacters).replace(/\r$/, ""));
    return span(line.charAt(0) + code.replaceAll("\t", "  "), { tone: tones[line.charAt(0)] });
  });
});

/** A changed line is never cut, and keeps its spaces. */
function folded(line: Span, width: number): Span[] {
  if (line.width <= width || !/^[+-]/.test(line.text)) return [line];
  const head = headOf(line, width);
  if (head.text.length <= 3) return [line];
  return [
    head,
    ...folded(span(`${line.text[0]} …${line.text.slice(head.text.length)}`, line), width),
  ];
}

export function isOutdated({ live }: ExplorerState, { plan }: Preview): boolean {
  return live.plan !== plan || live.isStale;
}

export function inPreview(state: ExplorerState, preview: Preview, key: string): Step {
  const { fixes, index } = preview;
  const { top, room } = previewRows(state, preview);
  const choose = (next: number): Step => ({
    ...state,
    dialog: { ...preview, index: (next + fixes.length) % fixes.length, top: 0 },
  });
  const scroll = (by: number): Step => ({ ...state, dialog: { ...preview, top: top + by } });
  if (["up", "k", "left", "h", "shift-tab"].includes(key)) return choose(index - 1);
  if (["down", "j", "right", "l", "tab"].includes(key)) return choose(index + 1);
  if (["page-up", "ctrl-u", "wheel-up"].includes(key)) return scroll(-Math.ceil(room / 2));
  if (["page-down", "ctrl-d", "wheel-down", " "].includes(key)) return scroll(Math.ceil(room / 2));

  const fix = fixes[index];
  if (key !== "enter" || !fix) return state;
  if (!isOutdated(state, preview))
    return { ...state, dialog: undefined, effect: { kind: "apply-fix", fix } };
  const text = "The project has changed since the fix was verified, so nothing was written.";
  return withNote(state, "Not applied", `${text} f searches again.`);
}
