// What a running application must say of itself, worked out from the model alone.
/** @import { Application } from "./model.js" */
import { beansOf } from "./model.js";

/**
 * @param {Application} application
 * @returns {string} What the probe prints once every singleton exists.
 */
export function readyLineOf(application) {
  const { rewired, saves } = application;
  const singletons = beansOf(application).filter(({ isPrototype }) => !isPrototype);
  return `up: ${singletons.length} objects, revision ${saves.body}, with ${rewired.needs[0]?.name}`;
}

/**
 * @param {Application} application
 * @param {string[]} live The probe's line for each object, after two look-ups of the prototype.
 * @returns {string[]} Empty if it is the model's graph.
 */
export function graphDifferences(application, live) {
  /** @type {Map<string, number>} */
  const surplus = new Map();
  for (const line of live) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const { name, needs } of [...beansOf(application), application.prototype]) {
    const line = `${name}(${needs.map((need) => need.name)})`;
    surplus.set(line, (surplus.get(line) ?? 0) - 1);
  }
  return [...surplus]
    .filter(([, count]) => count !== 0)
    .map(([line, count]) => `${Math.abs(count)} too ${count > 0 ? "many" : "few"} of ${line}`);
}
