import type { Change } from "../diff.js";
import { paragraphs, placeOf } from "../text.js";
import {
  type Comparison,
  errorsOf,
  headline,
  causePlace,
  sectionsOf,
  standing,
} from "./comparison.js";

export function comparisonText(comparison: Comparison): string {
  return paragraphs([
    ...sectionsOf(comparison).map(({ title, changes }) => [
      title,
      ...changes.flatMap((change) => changeLines(change, comparison)),
    ]),
    ...errorsOf(comparison).map(({ title, errors }) => [
      title,
      ...errors.map(({ code, message, at }) => `  ${code}: ${placed(message, placeOf(at))}`),
    ]),
    [headline(comparison)],
  ]);
}

function changeLines(change: Change, comparison: Comparison): string[] {
  const { kind, name, cause } = change;
  return [
    `  ${kind === "gained" ? "+" : kind === "lost" ? "-" : "~"} ${name}: ${standing(change)}`,
    `      ${placed(cause.reason, causePlace(cause, comparison))}`,
    ...(cause.evidence ?? []).map(({ reason, at }) => `        ${placed(reason, placeOf(at))}`),
  ];
}

function placed(text: string, place: string): string {
  return place === "" ? text : `${text} (${place})`;
}
