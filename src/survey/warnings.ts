// A survey has no errors: the project's own build decides whether it works.
import type { Definition } from "../plan/blueprint.js";
import type { Problem } from "../plan/plan.js";
import type { PlannedProject } from "../plan/planner.js";
import { type Finding, Problems } from "../plan/problems.js";
import { listOf } from "../plan/words.js";
import { moduleOf } from "../source/modules/module.js";
import { wholeProject } from "../source/position.js";
import { findCycles } from "./cycles.js";
import type { Framework } from "./frameworks/framework.js";
import { frameworkNames } from "./frameworks/index.js";

export function warningsOf(
  project: PlannedProject,
  definitions: readonly Definition[],
  inUse: readonly Framework[],
): Problem[] {
  const { files, faults, modules } = project.layout;
  const unread = files
    .filter((file) => moduleOf(modules, file).role !== "unrelated")
    .map((file) => project.facts(file))
    .flatMap(({ fault, warning }) => [fault, warning].filter((each) => each !== undefined));
  const problems = new Problems();
  // A file that was refused may hold the decorators.
  const isAllRead = !unread.some(({ code }) => code === "limit-exceeded");
  if (inUse.length === 0 && isAllRead) problems.warning(noFramework);
  for (const each of [...faults, ...unread, ...findCycles(definitions)]) problems.warning(each);
  return problems.all();
}

const noFramework: Finding = {
  code: "no-framework",
  message: `no class has a decorator of beanscope, ${listOf(frameworkNames, "or")}`,
  at: wholeProject,
  notes: [{ reason: "so this survey lists the classes, and finds no beans" }],
  advice:
    "To use beanscope here, put @Application on a class or run beanscope init. " +
    "If the sources are elsewhere, pass their folder.",
};
