import path from "node:path";
import * as beanscope from "../../src/index.js";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { sourceLinesIn } from "../../src/explain/source-lines.js";
import { explanationText, problemText } from "../../src/explain/text.js";
import { explainSubjects, findSubjects } from "../../src/explain/why.js";
import { beansGivenBy, injectionPointsOf } from "../../src/plan/blueprint.js";
import { type PlanOptions, planProject } from "../../src/plan/planner.js";
import { Project } from "../../src/source/project.js";
import { type Files, tempProject } from "./project.js";

const types =
  "ApplicationArguments ApplicationContext ApplicationContextAware ApplicationEventPublisher " +
  "ApplicationEventPublisherAware ApplicationListener ApplicationRunner BeanDefinitionRegistry " +
  "BeanDefinitionRegistryPostProcessor BeanFactoryPostProcessor BeanNameAware BeanNameGenerator " +
  "BeanPostProcessor ClassMetadata CommandLineRunner Condition ConditionContext " +
  "DeferredImportSelector DisposableBean Environment EnvironmentAware FactoryBean " +
  "CustomScope ScopeMetadataResolver WebScopes " +
  "ImportBeanDefinitionRegistrar ImportSelector InitializingBean Provider TypeFilter";
const ours = [...Object.keys(beanscope).filter((name) => name !== "run"), ...types.split(" ")];

/**
 * A source file that imports, on its first line, the names of beanscope that it uses.
 * Backslashes and `\${` stay as they are written, less the backslash before `${`.
 */
export function ts(strings: TemplateStringsArray, ...values: unknown[]) {
  const text = String.raw(strings, ...values).replace(/\\(\$\{|`)/g, "$1");
  const indent = /^\n( *)/.exec(text)?.[1] ?? "";
  const body = text.replaceAll(`\n${indent}`, "\n").trim();
  const used = ours.filter((name) => new RegExp(`\\b${name}\\b`).test(body));
  return `import { ${used.join(", ")} } from "beanscope";\n${body}\n`;
}

/** Plans a project made of these files, on disk and in this process. */
export async function planned(
  files: Files,
  options: PlanOptions & { exec?: boolean; dir?: string } = {},
) {
  const project = new Project(path.join(tempProject(files), options.dir ?? ""));
  const loader = projectLoader(loaderSetupOf(project));
  const plan = await planProject(project, options, {
    code: options.exec === false ? undefined : loader,
  });
  const lines = sourceLinesIn(project.root);
  const bean = (name: string) => plan.definitions.find((each) => each.name === name)!;
  return {
    plan,
    project,
    loader,
    bean,
    beans: plan.definitions.map(({ name }) => name),
    verdicts: Object.fromEntries(plan.classes.map((each) => [each.simpleName, each.verdict])),
    codes: plan.problems.map(({ severity, code }) => `${severity} ${code}`),
    messages: plan.problems.map((problem) => problemText(problem, lines)).join("\n\n"),
    wiring: (name: string) =>
      Object.fromEntries(
        injectionPointsOf(bean(name)).map((point) => [point.name, beansGivenBy(point.injection)]),
      ),
    why: (query: string) =>
      explainSubjects(plan, findSubjects(plan, query)!)
        .map((each) => explanationText(each, lines))
        .join("\n\n"),
  };
}

/** A source file with an `@Application` on its second line, and then `body`. */
export function withApplication(body: string) {
  return ts`${`@Application export class App {}\n${body}`}`;
}
