import { CommanderError } from "commander";
import {
  type CachedProject,
  cachedProject,
  uncachedProject,
} from "../application/cached-project.js";
import { planOrSurvey } from "../application/main/launch.js";
import { loaderSetupOf, projectLoader } from "../application/project-loader.js";
import { type SourceLines, sourceLinesIn } from "../explain/source-lines.js";
import { problemText } from "../explain/text.js";
import type { ModuleLoader } from "../loader/module-loader.js";
import { PatternTimer } from "../plan/filters/pattern-timer.js";
import type { Plan } from "../plan/plan.js";
import type { PlanningHost, PlanOptions } from "../plan/planner.js";
import { hangGuard } from "./hang-guard.js";
import { contained, neverStalling } from "./in-process.js";
import { complain } from "./output.js";
import type { Invocation } from "./shared-options.js";

export interface Opened extends CachedProject {
  readonly loader: ModuleLoader;
}

export function open({ dir, mayExecute }: Invocation): Opened {
  return withLoader(cachedProject(dir, mayExecute));
}

export function openUncached(dir: string): Opened {
  return withLoader(uncachedProject(dir));
}

function withLoader(cached: CachedProject): Opened {
  const { project, transformer } = cached;
  return { ...cached, loader: projectLoader(loaderSetupOf(project), transformer) };
}

export interface Planned extends Opened {
  readonly plan: Plan;
  readonly lines: SourceLines;
  /** What the plan was made with, for making others. */
  readonly options: PlanOptions;
  readonly host: PlanningHost;
}

/** Even with an entry that the project does not have. By default with no cache, as suits a temporary copy. */
export async function planAsItIs(
  { dir, planOptions, mayExecute, flags, jsonIfHung, inspector }: Invocation,
  opened = openUncached(dir),
): Promise<Planned> {
  const { project, loader } = opened;
  const lines = sourceLinesIn(project.root);
  const host = {
    code: mayExecute ? neverStalling(loader) : undefined,
    // A pause at a breakpoint is no hang.
    ...(!inspector && hangGuard(loader, lines, flags.json ? jsonIfHung : undefined)),
    patternTimer: new PatternTimer(),
  };
  const { plan, options } = await contained(() => planOrSurvey(project, planOptions, host));
  // With no pause, in which a timer that the project's code left behind would go off.
  await opened.saveCache(plan);
  return { ...opened, plan, lines, options, host };
}

export async function planOnce(
  invocation: Invocation,
  opened = open(invocation),
): Promise<Planned> {
  const planned = await planAsItIs(invocation, opened);
  const { plan, lines } = planned;
  const wrongEntry = plan.problems.find(({ code }) => code === "unknown-entry");
  if (wrongEntry) {
    complain(problemText(wrongEntry, lines));
    throw new CommanderError(2, wrongEntry.code, wrongEntry.message);
  }
  return planned;
}
