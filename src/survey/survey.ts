// A survey: what the source shows of a project that another framework wires. None of it runs.
import { findAnnotation } from "../model/annotation.js";
import { PACKAGE } from "../model/built-ins.js";
import { Linker } from "../model/linker.js";
import { Model } from "../model/model.js";
import type { Plan } from "../plan/plan.js";
import { moduleOutcomes, type PlannedProject } from "../plan/planner.js";
import { decodeText } from "../source/decode.js";
import { readJson } from "../source/syntax/read-facts.js";
import { Answers } from "./answers.js";
import { Code } from "./code.js";
import { define } from "./define.js";
import type { Framework } from "./frameworks/framework.js";
import { frameworks } from "./frameworks/index.js";
import { Marks } from "./marks.js";
import { nothingToRun } from "./nothing-to-run.js";
import { Registry } from "./registry.js";
import { scanOf } from "./signs.js";
import { surveyedSources } from "./sources.js";
import { judgeClasses } from "./verdicts.js";
import { warningsOf } from "./warnings.js";

/** Gives nothing for a project that turns out to be beanscope's, though no scanned file imports it. */
export function surveyProject(project: PlannedProject): Plan | undefined {
  const model = new Model(surveyedSources(project));
  if (model.classes.some(({ annotations }) => findAnnotation(annotations, "Component")))
    return undefined;
  const code = new Code(project, new Linker(model.sources));
  const marks = new Marks(code);
  const inUse = frameworksUsedIn(model, marks);
  if (inUse.length === 0 && dependsOnBeanscope(project)) return undefined;
  const surveying = { model, marks, registry: new Registry(model, code, marks, inUse) };
  const judged = judgeClasses(surveying);
  const answers = new Answers(surveying, judged);
  const definitions = judged.flatMap((each) => define(surveying, answers, each));

  return {
    ...nothingToRun(model),
    survey: { frameworks: inUse.map(({ name }) => name) },
    definitions,
    modules: moduleOutcomes(project.layout),
    classes: judged.map(({ outcome }) => outcome),
    scans: [scanOf(judged)],
    problems: warningsOf(project, definitions, inUse),
    skipped: project.layout.skipped,
  };
}

/** A call such as `bind(A).to(B)` does not show whose it is, so it counts only beside decorators. */
function frameworksUsedIn({ classes }: Model, marks: Marks): Framework[] {
  const used = new Set(
    classes
      .filter(({ module }) => module.role !== "unrelated")
      .flatMap((each) => [...marks.stereotypesOf(each), marks.firstInjectorIn(each)])
      .map((mark) => mark?.framework),
  );
  return frameworks.filter((each) => used.has(each));
}

/** Someone may install beanscope only to survey, so this decides nothing beside a framework. */
function dependsOnBeanscope(project: PlannedProject): boolean {
  const manifest = readJson(decodeText(project.read("package.json") ?? new Uint8Array()));
  return PACKAGE in Object(manifest.dependencies);
}
