/** @import { Application, Part } from "../application/model.js" */

/**
 * The end of every `main.ts`, which hands the tool's look-ups to the probe.
 * @param {Application} application
 * @param {object} tool
 * @param {(key: string) => string} tool.singleton
 * @param {string} tool.prototype
 * @param {(part: Part) => string} [tool.keyOf]
 * @returns {string[]}
 */
export function inspection({ lookedUp }, { singleton, prototype, keyOf = ({ name }) => name }) {
  return [
    `const keys: any[] = [${lookedUp.map(keyOf).join(", ")}];`,
    `void inspect({`,
    `  singleton: (turn) => ${singleton(`keys[turn % ${lookedUp.length}]`)},`,
    `  prototype: () => ${prototype},`,
    `});`,
  ];
}
