// No container and no decorators: the floor.
/** @import { Part } from "../application/model.js" */
/** @import { Tool } from "./tool.js" */
import { guarded, importsOf, variableOf } from "../application/names.js";
import { inspection } from "./inspection.js";

/** @type {Tool} */
export const byHand = {
  name: "by-hand",
  packages: [],
  idiomOf: () => ({}),
  wiring: (application) => ({
    "src/main.ts": [
      ...importsOf(application.included),
      `import { announce, inspect } from "./probe.js";`,
      ``,
      ...application.included.filter(({ isPrototype }) => !isPrototype).flatMap(statementsOf),
      `announce();`,
      ...inspection(application, {
        keyOf: variableOf,
        singleton: (key) => key,
        prototype: creationOf(application.prototype),
      }),
    ],
  }),
};

/** @type {(part: Part) => string} */
const creationOf = ({ name, needs }) => `new ${name}(${needs.map(variableOf).join(", ")})`;

/** @type {(part: Part) => string[]} */
function statementsOf(part) {
  const assignment = `${variableOf(part)} = ${creationOf(part)};`;
  if (!part.condition) return [`const ${assignment}`];
  // The cloud's class comes second, and fills the variable of the local one.
  const declaration = part.condition === "cloud" ? [] : [`let ${variableOf(part)}: any;`];
  return [...declaration, guarded(part, assignment)];
}
