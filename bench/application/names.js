// How generated code refers to a class.
/** @import { Part } from "./model.js" */

/** @type {(part: Part) => string} */
export const fileOf = ({ folder, name }) => `src/app/${folder}/${name}.ts`;

/** @type {(part: Part) => string} The type that its dependants ask for. */
export const typeOf = ({ name, port }) => port?.name ?? name;

/** @type {(part: Part) => string} The parameter or variable that holds it. */
export const variableOf = (part) => typeOf(part).replace(/^./, (first) => first.toLowerCase());

/** @type {(part: Part) => string} Its key where an interface needs a value to stand for it. */
export const tokenOf = ({ name, port }) => (port ? `"${port.name}"` : name);

/** @type {(parts: Part[]) => string[]} For a file directly in `src`. */
export const importsOf = (parts) =>
  parts.map(({ folder, name }) => `import { ${name} } from "./app/${folder}/${name}.js";`);

const conditions = {
  local: `process.env.PROFILE !== "cloud"`,
  cloud: `process.env.PROFILE === "cloud"`,
  audit: `process.env.AUDIT !== "off"`,
};

/** @type {(part: Part) => string | undefined} Its condition, for a tool that has none of its own. */
export const testOf = ({ condition }) => condition && conditions[condition];

/** @type {(part: Part, statement: string) => string} */
export const guarded = (part, statement) =>
  part.condition ? `if (${testOf(part)}) ${statement}` : statement;
