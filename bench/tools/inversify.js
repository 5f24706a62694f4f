// Compiled resolvers (`jitless: false`) are its fast path. With `@inject` on every parameter, no
// metadata need be emitted.
/** @import { Tool } from "./tool.js" */
import { guarded, importsOf, tokenOf } from "../application/names.js";
import { inspection } from "./inspection.js";

/** @type {Tool} */
export const inversify = {
  name: "inversify",
  packages: ["inversify"],
  idiomOf: () => ({
    imports: [`import { inject, injectable } from "inversify";`],
    decorators: [`@injectable()`],
    parameterDecorator: (need) => `@inject(${tokenOf(need)})`,
    needsClassValues: true,
  }),
  wiring: (application) => ({
    "src/main.ts": [
      `import { Container } from "inversify";`,
      ...importsOf(application.included),
      `import { announce, inspect } from "./probe.js";`,
      ``,
      `const container = new Container({ defaultScope: "Singleton", jitless: false });`,
      ...application.included.map((part) => {
        const scope = part.isPrototype ? ".inTransientScope()" : "";
        return guarded(part, `container.bind(${tokenOf(part)}).to(${part.name})${scope};`);
      }),
      ...application.included
        .filter(({ isPrototype }) => !isPrototype)
        .map((part) => guarded(part, `container.get(${tokenOf(part)});`)),
      `announce();`,
      ...inspection(application, {
        singleton: (key) => `container.get(${key})`,
        prototype: `container.get(${application.prototype.name})`,
      }),
    ],
  }),
};
