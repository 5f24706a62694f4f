import { distance } from "fastest-levenshtein";
import { listOf } from "./words.js";

/** The names that `typed` may be a slip for, the likeliest first. */
export function nearSpellings(typed: string, names: Iterable<string>, most = 3): string[] {
  const allowed = Math.min(3, Math.floor(typed.length / 3));
  return [...new Set(names)]
    .map((name) => ({ name, edits: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, most)
    .map(({ name }) => name);
}

export function didYouMean(typed: string, names: Iterable<string>): string | undefined {
  const near = nearSpellings(typed, names);
  return near.length > 0 ? `Did you mean ${listOf(near, "or")}?` : undefined;
}
