/** @import { Tool } from "../tools/tool.js" */
import { firstStart } from "./first-start.js";
import { getBean, production } from "./production.js";
import { report } from "./report.js";
import { save } from "./save.js";

/**
 * @typedef {object} Trial One row at one size.
 * @property {number} size
 * @property {Tool[]} tools
 * @property {string[]} variants
 * @property {number} rounds
 * @property {(measure: string, tool: Tool, value: number, unit?: string) => void} record
 *
 * @typedef {object} Row
 * @property {string} name
 * @property {string[]} variants What it can be narrowed to.
 * @property {[number, number]} rounds By default, up to 1,000 classes and above.
 * @property {(trial: Trial) => Promise<void>} run
 */

export const rows = [save, firstStart, production, getBean, report];
