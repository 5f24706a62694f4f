import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { CheckJson, ReportFix } from "../explain/json.js";
import { printable } from "../explain/printable.js";
import type { Problem } from "../plan/plan.js";
import { countOf, listOf } from "../plan/words.js";
import { decodeText } from "../source/decode.js";
import type { FileEdit, Fix } from "./fix.js";
import type { Survey } from "./repair.js";

/** `fix: scan shop.billing too. Verified: adds taxService, and leaves no error.` */
export function fixSentence({ title, gained, lost, errorsLeft }: Fix): string {
  const effects = [
    ...(gained.length > 0 ? [`adds ${listOf(gained)}`] : []),
    ...(lost.length > 0 ? [`removes ${listOf(lost)}`] : []),
  ];
  const left = `leaves ${errorsLeft === 0 ? "no error" : countOf(errorsLeft, "other error")}`;
  const verified = effects.length > 0 ? `${effects.join(", ")}, and ${left}` : left;
  return printable(`fix: ${title}. Verified: ${verified}.`);
}

/** A unified diff of the file's own text, which is not yet safe for a terminal. */
export function unifiedDiff({ file, before, after }: FileEdit): string {
  return createTwoFilesPatch(
    `a/${file}`,
    `b/${file}`,
    decodeText(before),
    decodeText(after),
    undefined,
    undefined,
    { context: 3, headerOptions: FILE_HEADERS_ONLY },
  );
}

/** The diffs of all its files, safe for a terminal. Tabs and line ends stay, so that they apply. */
export function diffText({ edits }: Fix): string {
  return edits
    .map(unifiedDiff)
    .join("")
    .replace(/\n$/, "")
    .split(/(\t|\r?\n|\r$)/)
    .map((part, index) => (index % 2 === 0 ? printable(part) : part))
    .join("");
}

export function fixJson({ title, edits, gained, lost, errorsLeft }: Fix): ReportFix {
  const diffs = edits.map((edit) => ({ file: edit.file, diff: unifiedDiff(edit) }));
  return { title, edits: diffs, gained, lost, errorsLeft };
}

export interface FixesJson {
  readonly fixesJson: (problem: Problem) => readonly ReportFix[];
  readonly boundJson: Pick<CheckJson, "fixesCutShort">;
}

export function fixesJsonOf({ fixes, cutShort }: Survey): FixesJson {
  return {
    fixesJson: (problem) => (fixes.get(problem) ?? []).map(fixJson),
    boundJson: cutShort.length > 0 ? { fixesCutShort: true } : {},
  };
}
