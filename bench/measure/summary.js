/** @typedef {{ median: number, least: number, most: number }} Summary */

/**
 * @param {number[]} samples At least one.
 * @returns {Summary}
 */
export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (/** @type {number} */ index) => sorted.at(index) ?? NaN;
  const middle = (sorted.length - 1) / 2;
  const median = (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2;
  return { median, least: at(0), most: at(-1) };
}

/**
 * @param {Summary} summary
 * @param {string} unit
 * @returns {string}
 */
export function summaryText({ median, least, most }, unit = "ms") {
  const spread = least === most ? "" : ` (${figure(least)} to ${figure(most)})`;
  return `${figure(median)} ${unit}${spread}`;
}

/** @type {(value: number) => string} */
export const figure = (value) =>
  value.toLocaleString("en-US", { maximumFractionDigits: value < 10 ? 1 : 0 });
