// A text matches if it has the query's characters in order, in either case.

/** Past this, letters are in order only by chance, as they are in any long line. */
const mostSkipped = 24;

/** A text that is ready to be matched many times. */
export interface Haystack {
  readonly text: string;
  readonly lower: string;
}

export function haystackOf(text: string): Haystack {
  return { text, lower: text.toLowerCase() };
}

/**
 * Lower is better, and `Infinity` is no match. `needle` is in lower case. Each key runs this for
 * every row, so it allocates nothing. `offsets` is given the matched ones, the last first.
 */
export function matchCost(needle: string, { text, lower }: Haystack, offsets?: number[]): number {
  const last = endOfMatch(needle, lower);
  if (last < 0) return Infinity;
  let cost = 0;
  let offset = last;
  offsets?.push(offset);
  // Going back from the end finds the latest start.
  for (let index = needle.length - 2; index >= 0; index--) {
    const next = offset;
    do offset--;
    while (lower.charCodeAt(offset) !== needle.charCodeAt(index));
    if (offset + 1 !== next) cost += costOfJump(text, next);
    offsets?.push(offset);
  }
  if (last - offset + 1 - needle.length > mostSkipped) return Infinity;
  return cost + costOfJump(text, offset) + Math.sign(offset) + text.length / 100;
}

/** The offsets of the matched characters, or none. */
export function matchedOffsets(query: string, text: string): number[] {
  const offsets: number[] = [];
  return matchCost(query.toLowerCase(), haystackOf(text), offsets) < Infinity ? offsets : [];
}

/** The first unbroken match is preferred to one that ends sooner. */
function endOfMatch(needle: string, lower: string): number {
  let end = -1;
  let matched = 0;
  while (matched < needle.length && ++end < lower.length)
    if (lower.charCodeAt(end) === needle.charCodeAt(matched)) matched++;
  if (matched === 0 || matched < needle.length) return -1;
  const whole = lower.indexOf(needle, end + 1 - needle.length);
  return whole < 0 ? end : whole + needle.length - 1;
}

function costOfJump(text: string, offset: number): number {
  return startsWord(text, offset) ? 5 : 25;
}

function startsWord(text: string, offset: number): boolean {
  if (offset === 0) return true;
  return (
    kindOf(text.charCodeAt(offset)) === "capital" || kindOf(text.charCodeAt(offset - 1)) === "sign"
  );
}

type Kind = "capital" | "letter or digit" | "sign";
/** By character code, since the patterns take longer than the rest of a match. */
const kinds: Kind[] = [];

function kindOf(code: number): Kind {
  const known = kinds[code];
  if (known) return known;
  const character = String.fromCharCode(code);
  return (kinds[code] = /\p{Lu}/u.test(character)
    ? "capital"
    : /[\p{L}\d]/u.test(character)
      ? "letter or digit"
      : "sign");
}
