/** Wildcard matching that only ever returns to the latest wildcard, and so is never exponential. */
export function matchesSequence(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  wildcard: string,
  fits: (wanted: string, found: string) => boolean,
): boolean {
  let [inPattern, inItems] = [0, 0];
  let retry: [number, number] | undefined;
  while (inItems < items.length) {
    const wanted = pattern[inPattern];
    if (wanted === wildcard) {
      inPattern += 1;
      retry = [inPattern, inItems];
    } else if (wanted !== undefined && fits(wanted, items[inItems] ?? "")) {
      inPattern += 1;
      inItems += 1;
    } else if (retry) {
      retry[1] += 1;
      [inPattern, inItems] = retry;
    } else {
      return false;
    }
  }
  while (pattern[inPattern] === wildcard) inPattern += 1;
  return inPattern === pattern.length;
}
