import { distance } from "fastest-levenshtein";
import { listOf } from "./words.js";

/** The names that `typed` may be a slip for, the likeliest first. */
export function nearSpellings(typed: string, names: Iterable<string>, most = 3): string[] {
  const allowed = Math.min(3, Math.floor(typed.length / 3));
  return [...new Set(names)]
    .map((name) => ({ name, edits: editsBetween(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, most)
    .map(({ name }) => name);
}

/** Stricter, for where nothing has failed: `minSize` is no slip for `maxSize`, nor `db1` for `db2`. */
export function isSlip(typed: string, name: string): boolean {
  const allowed = typed.length < 3 ? 0 : typed.length < 9 ? 1 : 2;
  return (
    Math.abs(typed.length - name.length) <= allowed &&
    editsBetween(typed.toLowerCase(), name.toLowerCase()) <= allowed &&
    typed.replace(/\d/g, "") !== name.replace(/\d/g, "")
  );
}

/** Two letters that have changed places are one slip. */
function editsBetween(typed: string, name: string): number {
  const edits = distance(typed, name);
  if (edits !== 2 || typed.length !== name.length) return edits;
  const at = typed.split("").findIndex((letter, index) => letter !== name[index]);
  const swapped = typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2);
  return swapped === name ? 1 : edits;
}

export function didYouMean(typed: string, names: Iterable<string>): string | undefined {
  const near = nearSpellings(typed, names);
  return near.length > 0 ? `Did you mean ${listOf(near, "or")}?` : undefined;
}
