/** @import { Summary } from "../measure/summary.js" */
import { summarise } from "../measure/summary.js";

/**
 * @typedef {{ measure: string, size: number, tool: string }} Subject
 * @typedef {Subject & Summary & { unit: string, samples: number[] }} Figure
 */

/** All that a run has measured. */
export class Figures {
  /** @type {Figure[]} */
  all = [];

  /**
   * @param {Subject} subject
   * @param {number} value
   * @param {string} unit
   * @returns {void}
   */
  add(subject, value, unit) {
    const known = this.find(subject);
    const samples = [...(known?.samples ?? []), value];
    const figure = { ...subject, unit, ...summarise(samples), samples };
    if (known) Object.assign(known, figure);
    else this.all.push(figure);
  }

  /**
   * @param {Subject} subject
   * @returns {Figure | undefined}
   */
  find({ measure, size, tool }) {
    return this.all.find(
      (each) => each.measure === measure && each.size === size && each.tool === tool,
    );
  }
}
