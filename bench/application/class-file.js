// The source of one class. Only its imports and decorators differ from tool to tool.
/** @import { Application, Part } from "./model.js" */
import { typeOf, variableOf } from "./names.js";

/**
 * @typedef {object} Idiom How a tool wants a class to be written.
 * @property {string[]} [imports]
 * @property {string[]} [decorators]
 * @property {(need: Part) => string | undefined} [parameterDecorator]
 * @property {boolean} [needsClassValues] Whether a dependency's class is used at run time.
 */

/**
 * @param {Part} part
 * @param {Application} application
 * @param {Idiom} idiom
 * @returns {string[]}
 */
export function classFile(part, application, idiom) {
  const { name, needs, port, isPrototype } = part;
  const declaresPort = port?.declaredBy === name;
  const newMap = `new Map<string, ${name}Entry>()`;
  const parameter = (/** @type {Part} */ need) =>
    [idiom.parameterDecorator?.(need), `private readonly ${variableOf(need)}: ${typeOf(need)},`]
      .filter(Boolean)
      .join(" ");
  return [
    ...(idiom.imports ?? []),
    ...(isPrototype ? [] : [`import { members } from "../../probe.js";`]),
    ...[...needs, ...(port && !declaresPort ? [part] : [])].map((each) => importOf(each, idiom)),
    ``,
    ...(declaresPort ? [`export interface ${port.name} {`, `  total(): number;`, `}`, ``] : []),
    `export interface ${name}Entry {`,
    `  readonly key: string;`,
    `  readonly amount: number;`,
    `}`,
    ``,
    ...(isPrototype ? [`const shared = ${newMap};`, ``] : []),
    ...(idiom.decorators ?? []),
    `export class ${name}${port ? ` implements ${port.name}` : ""} {`,
    `  readonly id = "${name}";`,
    // Making a prototype is timed, and a map of its own would cost more than the container does.
    `  private readonly entries = ${isPrototype ? "shared" : newMap};`,
    ``,
    ...(part === application.edited ? revisionMethod(application) : []),
    ...(part === application.rewired ? [`  // Version ${application.saves.dependency}.`] : []),
    `  constructor(`,
    ...needs.map((need) => `    ${parameter(need)}`),
    `  ) {`,
    ...(isPrototype ? [] : [`    members.push(this);`]),
    `  }`,
    ``,
    ...methods(part),
    `}`,
  ];
}

/** @type {(part: Part, idiom: Idiom) => string} */
function importOf({ name, folder, port }, { needsClassValues }) {
  if (port) return `import type { ${port.name} } from "../${port.folder}/${port.declaredBy}.js";`;
  return `import ${needsClassValues ? "" : "type "}{ ${name} } from "../${folder}/${name}.js";`;
}

/**
 * Each save of the body makes it a line longer, and so moves the constructor.
 * @param {Application} application
 * @returns {string[]}
 */
function revisionMethod({ saves }) {
  return [
    `  revision(): number {`,
    `    let revision = 0;`,
    ...Array(saves.body).fill(`    revision += 1;`),
    `    return revision;`,
    `  }`,
    ``,
  ];
}

/** @type {(part: Part) => string[]} */
function methods({ name, needs }) {
  return [
    `  record(key: string, amount: number): ${name}Entry {`,
    `    if (amount < 0) throw new RangeError(\`${name} cannot record \${amount}\`);`,
    `    const entry = { key, amount: amount + (this.entries.get(key)?.amount ?? 0) };`,
    `    this.entries.set(key, entry);`,
    `    return entry;`,
    `  }`,
    ``,
    `  largest(count: number): ${name}Entry[] {`,
    `    const entries = [...this.entries.values()];`,
    `    return entries.sort((a, b) => b.amount - a.amount).slice(0, count);`,
    `  }`,
    ``,
    `  total(): number {`,
    `    let sum = 0;`,
    `    for (const { amount } of this.entries.values()) sum += amount;`,
    ...needs.map((need) => `    sum += this.${variableOf(need)}.total();`),
    `    return sum;`,
    `  }`,
  ];
}
