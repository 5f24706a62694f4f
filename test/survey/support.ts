import { planOrSurvey } from "../../src/application/main/launch.js";
import { describeInjection } from "../../src/explain/explain-bean.js";
import { sourceLinesIn } from "../../src/explain/source-lines.js";
import { explanationText, problemText } from "../../src/explain/text.js";
import { explainSubjects, findSubjects } from "../../src/explain/why.js";
import { injectionPointsOf } from "../../src/plan/blueprint.js";
import type { PlanOptions } from "../../src/plan/planner.js";
import { Project } from "../../src/source/project.js";
import { type Files, tempProject } from "../support/project.js";

/** A source file that imports, on its first line, those of a package's names that it uses. */
function importing(specifier: string, names: string) {
  return (strings: TemplateStringsArray, ...values: unknown[]) => {
    const text = String.raw(strings, ...values);
    const indent = /^\n( *)/.exec(text)?.[1] ?? "";
    const body = text.replaceAll(`\n${indent}`, "\n").trim();
    const used = names.split(" ").filter((name) => new RegExp(`\\b${name}\\b`).test(body));
    return `import { ${used.join(", ")} } from "${specifier}";\n${body}\n`;
  };
}

export const nest = importing(
  "@nestjs/common",
  "Injectable Controller Module Catch Inject Optional Scope SetMetadata applyDecorators forwardRef",
);
export const inversify = importing(
  "inversify",
  "injectable inject multiInject named optional unmanaged decorate Container ContainerModule LazyServiceIdentifier",
);
export const tsyringe = importing(
  "tsyringe",
  "injectable singleton scoped registry inject injectAll delay container Lifecycle",
);
export const typedi = importing("typedi", "Service Inject InjectMany Token Container");

/** Surveys a project made of these files, on disk and in this process. */
export async function surveyed(files: Files, options: PlanOptions & { from?: string } = {}) {
  const project = new Project(`${tempProject(files)}/${options.from ?? ""}`);
  const { plan } = await planOrSurvey(project, options, {});
  const lines = sourceLinesIn(project.root);
  const points = (name: string) =>
    injectionPointsOf(plan.definitions.find((each) => each.name === name)!);
  return {
    plan,
    beans: plan.definitions.map(({ name }) => name),
    scopes: Object.fromEntries(plan.definitions.map(({ name, scope }) => [name, scope])),
    verdicts: Object.fromEntries(plan.classes.map((each) => [each.simpleName, each.verdict])),
    codes: plan.problems.map(({ severity, code }) => `${severity} ${code}`),
    messages: plan.problems.map((problem) => problemText(problem, lines)).join("\n\n"),
    /** For each point: a bean, `[a, b]`, `external` or `unknown`. */
    wiring: (name: string) =>
      Object.fromEntries(
        points(name).map((each) => [each.name, describeInjection(each.injection)]),
      ),
    reasons: (name: string) =>
      Object.fromEntries(points(name).map((each) => [each.name, each.reason])),
    why: (query: string) =>
      explainSubjects(plan, findSubjects(plan, query)!)
        .map((each) => explanationText(each, lines))
        .join("\n\n"),
  };
}

/** A small NestJS project with one of each kind of dependency, and a cycle. */
export const orders = {
  "src/orders/orders.service.ts": nest`
    import { ConfigService } from "@nestjs/config";
    import { Stock } from "./stock";
    @Injectable()
    export class OrdersService {
      constructor(
        private stock: Stock,
        private config: ConfigService,
        @Inject("TAX_RATE") private rate: number,
      ) {}
    }
    export class OrderDto {}`,
  "src/orders/stock.ts": nest`
    import { OrdersService } from "./orders.service";
    @Injectable()
    export class Stock {
      constructor(@Inject(forwardRef(() => OrdersService)) private orders: OrdersService) {}
    }`,
};
