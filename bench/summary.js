/**
 * @param {number[]} times In milliseconds.
 * @returns {{ median: number, text: string }}
 */
export function summarise(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const median = sorted[Math.floor(sorted.length / 2)] ?? 0;
  const [shown, least, most] = [median, sorted[0] ?? 0, sorted.at(-1) ?? 0].map(Math.round);
  return { median, text: `${shown} ms (${least} to ${most})` };
}
