// Its manual recommends the classic injection mode on Node, as the one that resolves faster.
/** @import { Tool } from "./tool.js" */
import { guarded, importsOf, variableOf } from "../application/names.js";
import { inspection } from "./inspection.js";

/** @type {Tool} */
export const awilix = {
  name: "awilix",
  packages: ["awilix"],
  idiomOf: () => ({}),
  wiring: (application) => ({
    "src/main.ts": [
      `import { asClass, createContainer, InjectionMode } from "awilix";`,
      ...importsOf(application.included),
      `import { announce, inspect } from "./probe.js";`,
      ``,
      `const container = createContainer({ injectionMode: InjectionMode.CLASSIC });`,
      ...application.included.map((part) => {
        const lifetime = part.isPrototype ? "TRANSIENT" : "SINGLETON";
        const resolver = `asClass(${part.name}, { lifetime: "${lifetime}" })`;
        return guarded(part, `container.register("${variableOf(part)}", ${resolver});`);
      }),
      ...application.included
        .filter(({ isPrototype }) => !isPrototype)
        .map((part) => guarded(part, `container.resolve("${variableOf(part)}");`)),
      `announce();`,
      ...inspection(application, {
        keyOf: (part) => `"${variableOf(part)}"`,
        singleton: (key) => `container.resolve(${key})`,
        prototype: `container.resolve("${variableOf(application.prototype)}")`,
      }),
    ],
  }),
};
