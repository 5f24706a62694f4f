import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { CheckJson, ReportFix } from "../explain/json.js";
import { printable } from "../explain/printable.js";
import type { Problem } from "../plan/plan.js";
import { countOf, listOf } from "../plan/words.js";
import { decodeText } from "../source/decode.js";
import type { FileEdit, Fix, Rewiring } from "./fix.js";
import type { Survey } from "./repair.js";

const mostChoicesShown = 3;

/** The best fix if it is safe, or else the first choices. Indented, to stand under a problem. */
export function adviceText(fixes: readonly Fix[]): string | undefined {
  const [best] = fixes;
  if (!best) return undefined;
  if (best.doubt === undefined) return fixText(best);
  const more = fixes.length - mostChoicesShown;
  return [
    ...fixes.slice(0, mostChoicesShown).map((each) => fixText(each)),
    ...(more > 0 ? [`  And ${countOf(more, "more choice")}.`] : []),
  ].join("\n");
}

/** `fix: scan shop.billing too. Verified: adds taxService, and leaves no error.` A choice takes three lines. */
export function fixText(fix: Fix, number?: number): string {
  const title = printable(fix.title);
  if (fix.doubt === undefined) return `  fix: ${title}. ${findings(fix).join(" ")}`;
  const label = number === undefined ? "choice" : `choice ${number}`;
  return [`  ${label}: ${title}.`, ...findings(fix)].join("\n    ");
}

/** What is known of a fix, in sentences. Only a safe one is called verified. */
export function findings({ doubt, gained, lost, rewired, errorsLeft }: Fix): string[] {
  const left = errorsLeft === 0 ? "no error" : countOf(errorsLeft, "other error");
  const naming = (verb: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`${verb} ${listOf(items)}`] : [];
  const joined = (effects: readonly string[], last: string): string =>
    effects.length > 0 ? `${effects.join(", ")}, and ${last}` : last;
  if (doubt === undefined) {
    const effects = [...naming("adds", gained), ...naming("removes", lost)];
    return [printable(`Verified: ${joined(effects, `leaves ${left}`)}.`)];
  }
  const effects = [
    ...naming("turn on", gained),
    ...naming("turn off", lost),
    ...naming("rewire", rewired.map(rewiringText)),
  ];
  return [`Yours to decide: ${doubt}.`, `It would ${joined(effects, `leave ${left}`)}.`].map(
    printable,
  );
}

function rewiringText({ bean, point, before, after, profile }: Rewiring): string {
  const beans = (names: readonly string[]): string =>
    names.length > 1 ? `[${listOf(names)}]` : (names[0] ?? "no bean");
  const change =
    before.length + after.length > 0
      ? `from ${beans(before)} to ${beans(after)}`
      : "to another value";
  return `${bean}.${point} ${change}${profile ? ` with the profile ${profile}` : ""}`;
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

export function fixJson({
  title,
  edits,
  doubt,
  gained,
  lost,
  rewired,
  errorsLeft,
}: Fix): ReportFix {
  const diffs = edits.map((edit) => ({ file: edit.file, diff: unifiedDiff(edit) }));
  return { title, edits: diffs, safe: doubt === undefined, gained, lost, rewired, errorsLeft };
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
