export interface Match {
  /** Lower is better. */
  readonly cost: number;
  /** The offsets of the matched characters. */
  readonly offsets: readonly number[];
}

/** Past this, letters are in order only by chance, as they are in any long line. */
const mostSkipped = 24;

/** Matches where the text has the query's characters in order, in either case. */
export function fuzzyMatch(query: string, text: string): Match | undefined {
  const [needle, haystack] = [query.toLowerCase(), text.toLowerCase()];
  const offsets = tightestRun(needle, haystack);
  const [first, last] = [offsets[0], offsets.at(-1)];
  if (first === undefined || last === undefined) return undefined;
  if (last - first + 1 - needle.length > mostSkipped) return undefined;
  let cost = Math.sign(first) + text.length / 100;
  for (const [index, offset] of offsets.entries()) {
    if (offset - 1 !== offsets[index - 1]) cost += startsWord(text, offset) ? 5 : 25;
  }
  return { offsets, cost };
}

/** Goes forward to find where a match can end, then back to find its latest start. */
function tightestRun(needle: string, haystack: string): number[] {
  const whole = haystack.indexOf(needle);
  let offset = whole < 0 ? -1 : whole - 1;
  for (let index = 0; index < needle.length; index++) {
    offset = haystack.indexOf(needle.charAt(index), offset + 1);
    if (offset < 0) return [];
  }
  const offsets: number[] = [];
  for (let index = needle.length - 1; index >= 0; index--) {
    offset = haystack.lastIndexOf(needle.charAt(index), offset);
    offsets.push(offset--);
  }
  return offsets.reverse();
}

function startsWord(text: string, offset: number): boolean {
  if (offset === 0) return true;
  return /\p{Lu}/u.test(text.charAt(offset)) || !/[\p{L}\d]/u.test(text.charAt(offset - 1));
}
