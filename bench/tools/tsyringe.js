/** @import { Tool } from "./tool.js" */
import { guarded, importsOf, tokenOf } from "../application/names.js";
import { inspection } from "./inspection.js";

/** @type {Tool} */
export const tsyringe = {
  name: "tsyringe",
  packages: ["tsyringe", "reflect-metadata"],
  needsMetadata: true,
  idiomOf: () => ({
    imports: [`import { inject, injectable } from "tsyringe";`],
    decorators: [`@injectable()`],
    parameterDecorator: (need) => need.port && `@inject(${tokenOf(need)})`,
    needsClassValues: true,
  }),
  wiring(application) {
    const singletons = application.included.filter(({ isPrototype }) => !isPrototype);
    return {
      "src/main.ts": [
        `import "reflect-metadata";`,
        `import { container } from "tsyringe";`,
        ...importsOf(application.included),
        `import { announce, inspect } from "./probe.js";`,
        ``,
        ...singletons.map((part) =>
          guarded(part, `container.registerSingleton(${tokenOf(part)}, ${part.name});`),
        ),
        ...singletons.map((part) => guarded(part, `container.resolve(${tokenOf(part)});`)),
        `announce();`,
        ...inspection(application, {
          singleton: (key) => `container.resolve(${key})`,
          prototype: `container.resolve(${application.prototype.name})`,
        }),
      ],
    };
  },
};
