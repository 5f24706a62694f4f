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
  const whole = haystack.indexOf(needle);
  const offsets =
    whole >= 0
      ? Array.from({ length: needle.length }, (_, index) => whole + index)
      : tightestRun(needle, haystack);
  const [first, last] = [offsets[0], offsets.at(-1)];
  if (first === undefined || last === undefined) return undefined;
  const skipped = last - first + 1 - needle.length;
  if (skipped > mostSkipped) return undefined;
  const jumps = offsets.filter((offset, index) => offset - 1 !== offsets[index - 1]);
  const intoWords = jumps.filter((offset) => !startsWord(text, offset)).length;
  return {
    offsets,
    cost: intoWords * 20 + jumps.length * 5 + Math.sign(first) + text.length / 100,
  };
}

/** Goes forward to find where a match can end, then back to find its latest start. */
function tightestRun(needle: string, haystack: string): number[] {
  let offset = -1;
  for (let index = 0; index < needle.length; index++) {
    offset = haystack.indexOf(needle.charAt(index), offset + 1);
    if (offset < 0) return [];
  }
  const offsets = [offset];
  for (let index = needle.length - 2; index >= 0; index--) {
    offset = haystack.lastIndexOf(needle.charAt(index), offset - 1);
    offsets.unshift(offset);
  }
  return offsets;
}

function startsWord(text: string, offset: number): boolean {
  return /\p{Lu}/u.test(text.charAt(offset)) || !/[\p{L}\d]/u.test(text.charAt(offset - 1));
}
