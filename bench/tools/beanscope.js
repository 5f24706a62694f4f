/** @import { Application, Part } from "../application/model.js" */
/** @import { Tool } from "./tool.js" */
import { areDraftsFilteredOut } from "../application/model.js";
import { importsOf } from "../application/names.js";
import { inspection } from "./inspection.js";

/** @type {Tool} */
export const beanscope = {
  name: "beanscope",
  packages: ["beanscope"],
  idiomOf(part) {
    const decorators = ["@Service()", ...furtherDecorators(part)];
    const ours = decorators.join().match(/Service|Scope|Profile|Conditional/g) ?? [];
    return {
      imports: [
        `import { ${ours.join(", ")} } from "beanscope";`,
        ...(part.group === "legacy" ? [`import { Legacy } from "../Legacy.js";`] : []),
        ...(part.condition === "audit" ? [`import { AuditIsOn } from "../AuditIsOn.js";`] : []),
      ],
      decorators,
    };
  },
  wiring: (application) => ({
    "src/app/App.ts": entryFile(application),
    "src/app/Legacy.ts": [
      `import { defineAnnotation } from "beanscope";`,
      ``,
      `export const Legacy = defineAnnotation();`,
    ],
    "src/app/AuditIsOn.ts": [
      `import type { Condition, ConditionContext } from "beanscope";`,
      ``,
      `export class AuditIsOn implements Condition {`,
      `  matches({ environment }: ConditionContext): boolean {`,
      `    return environment.getProperty("audit") !== "off";`,
      `  }`,
      `}`,
    ],
    "src/main.ts": [
      `import { run } from "beanscope";`,
      `import { App } from "./app/App.js";`,
      ...importsOf([...application.lookedUp, application.prototype]),
      `import { inspect } from "./probe.js";`,
      ``,
      `const context = await run(App);`,
      ...inspection(application, {
        singleton: (key) => `context.getBean(${key})`,
        prototype: `context.getBean(${application.prototype.name})`,
      }),
    ],
  }),
};

const conditions = {
  local: `@Profile("!cloud")`,
  cloud: `@Profile("cloud")`,
  audit: `@Conditional(AuditIsOn)`,
};

/** @type {(part: Part) => string[]} */
function furtherDecorators({ condition, group, isPrototype }) {
  if (isPrototype) return [`@Scope("prototype")`];
  if (group === "legacy") return [`@Legacy()`];
  return condition ? [conditions[condition]] : [];
}

/** @type {(application: Application) => string[]} */
function entryFile({ saves }) {
  return [
    `import { Application, ComponentScan, EventListener } from "beanscope";`,
    `import type { ApplicationReadyEvent } from "beanscope";`,
    `import { announce } from "../probe.js";`,
    `import { Legacy } from "./Legacy.js";`,
    ``,
    `// Filters, version ${saves.filter}.`,
    `@Application()`,
    `@ComponentScan({`,
    `  excludeFilters: [`,
    `    { type: "annotation", classes: Legacy },`,
    `    { type: "regex", pattern: "${areDraftsFilteredOut(saves) ? "(Fake|Draft)" : "Fake"}.*" },`,
    `  ],`,
    `})`,
    `export class App {`,
    `  @EventListener()`,
    `  ready(_event: ApplicationReadyEvent): void {`,
    `    announce();`,
    `  }`,
    `}`,
  ];
}
