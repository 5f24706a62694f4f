// What beanscope's figures are held to.
/** @import { Figure, Figures } from "./figures.js" */
import { peers } from "../tools/tool.js";

/**
 * @typedef {object} Limit
 * @property {string} measure
 * @property {number} size
 * @property {{ measure: string, size: number, tools: string[] }} [against] The least of these divides it.
 * @property {number} atMost
 *
 * @typedef {object} Verdict
 * @property {Figure} figure
 * @property {Figure} [against]
 * @property {number} value The ratio of the medians or, against nothing, the median.
 * @property {number} atMost
 * @property {boolean} holds
 */

const peerNames = peers.map(({ name }) => name);
const saves = ["body", "dependency", "filter"];
const starts = ["production start, files", "production start, bundle"];

/** @type {(measure: string, tools: string[], atMost: number, theirs?: string) => Limit} */
const compared = (measure, tools, atMost, theirs = measure) => ({
  measure,
  size: 1000,
  against: { measure: theirs, size: 1000, tools },
  atMost,
});

/** @type {(measure: string, atMost: number) => Limit} */
const growth = (measure, atMost) => ({
  measure,
  size: 10_000,
  against: { measure, size: 1000, tools: ["beanscope"] },
  atMost,
});

/** @type {Limit[]} */
const limits = [
  ...saves.map((kind) =>
    compared(`save to trees, ${kind}`, ["nest"], 0.1, `save to ready, ${kind}`),
  ),
  ...saves.map((kind) => compared(`save to ready, ${kind}`, ["nest"], 0.33)),
  compared("first start to trees, no cache", ["nest"], 0.5, "first start to ready, no cache"),
  compared("first start to trees, warm cache", ["nest"], 0.25, "first start to ready, warm cache"),
  ...starts.map((measure) => compared(measure, peerNames, 1)),
  ...starts.map((measure) => compared(measure, ["by-hand"], 1.3)),
  compared("getBean, singleton", peerNames, 1),
  compared("getBean, prototype", peerNames, 1),
  ...["cold report", ...starts].map((measure) => growth(measure, 11)),
  ...saves.map((kind) => growth(`save to trees, ${kind}`, 5)),
  { measure: "peak memory", size: 10_000, atMost: 800 },
];

/**
 * @param {Figures} figures
 * @returns {{ verdicts: Verdict[], notMeasured: number }} A narrowed run judges only some limits.
 */
export function judge(figures) {
  const verdicts = limits.flatMap(({ measure, size, against: others, atMost }) => {
    const figure = figures.find({ measure, size, tool: "beanscope" });
    const [against] = (others?.tools ?? [])
      .flatMap((tool) => (others && figures.find({ ...others, tool })) ?? [])
      .sort((a, b) => a.median - b.median);
    if (!figure || (others && !against)) return [];
    const value = figure.median / (against?.median ?? 1);
    return { figure, against, value, atMost, holds: value <= atMost };
  });
  return { verdicts, notMeasured: limits.length - verdicts.length };
}
