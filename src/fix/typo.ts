import { distance } from "fastest-levenshtein";

/**
 * Whether a near spelling can only be a slip. `walet` is one for `wallet`, but `euPool` and
 * `usPool`, `pool1` and `pool2`, or `sync` and `async` may well be two things.
 */
export function isTypo(typed: string, meant: string): boolean {
  const [ours, theirs] = [wordsOf(typed), wordsOf(meant)];
  if (ours.join("") === theirs.join("")) return true;
  if (ours.length !== theirs.length) return isSlip(ours.join(""), theirs.join(""), 1);
  const differing = ours.flatMap((word, index) => (word === theirs[index] ? [] : [index]));
  const [index = 0] = differing;
  const [word = "", other = ""] = [ours[index], theirs[index]];
  return differing.length === 1 && isSlip(word, other, other.length >= 8 ? 2 : 1);
}

function wordsOf(name: string): string[] {
  return name.split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u).map((word) => word.toLowerCase());
}

function isSlip(typed: string, meant: string, mostEdits: number): boolean {
  const digitsOf = (word: string): string => word.replace(/\D/g, "");
  const lettersOf = (word: string): string => [...word].sort().join("");
  const allowed = lettersOf(typed) === lettersOf(meant) ? 2 : mostEdits;
  return (
    Math.max(typed.length, meant.length) >= 4 &&
    typed[0] === meant[0] &&
    digitsOf(typed) === digitsOf(meant) &&
    distance(typed, meant) <= allowed
  );
}

/** The doubt about correcting `typed` to `meant`, which is one of the `near` spellings. */
export function doubtAboutSpelling(
  typed: string,
  meant: string,
  near: readonly string[],
): string | undefined {
  if (!isTypo(typed, meant)) return `"${typed}" is not plainly a typo for "${meant}"`;
  const other = near.find((each) => each !== meant && isTypo(typed, each));
  return other && `"${typed}" may as well be a typo for "${other}"`;
}
