import { CommanderError } from "commander";
import { loaderSetupOf, projectLoader } from "../application/project-loader.js";
import { type SourceLines, sourceLinesIn } from "../explain/source-lines.js";
import { problemText } from "../explain/text.js";
import type { ModuleLoader } from "../loader/module-loader.js";
import { Transformer } from "../loader/transformer.js";
import { PatternTimer } from "../plan/filters/pattern-timer.js";
import type { Plan } from "../plan/plan.js";
import type { PlanningHost, PlanOptions } from "../plan/planner.js";
import { Project } from "../source/project.js";
import { planOrSurvey } from "../survey/choose.js";
import { hangGuard } from "./hang-guard.js";
import { contained, neverStalling } from "./in-process.js";
import { complain } from "./output.js";
import type { Invocation } from "./shared-options.js";

export interface Opened {
  readonly project: Project;
  readonly loader: ModuleLoader;
  readonly transformer: Transformer;
}

export function open(dir: string, onRun?: Parameters<typeof projectLoader>[2]): Opened {
  const project = new Project(dir);
  const transformer = new Transformer();
  return {
    project,
    transformer,
    loader: projectLoader(loaderSetupOf(project), transformer, onRun),
  };
}

export interface Planned extends Opened {
  readonly plan: Plan;
  readonly lines: SourceLines;
  /** What the plan was made with, for making others. */
  readonly options: PlanOptions;
  readonly host: PlanningHost;
}

/** Even with an entry that the project does not have. */
export async function planAsItIs(
  { dir, planOptions, mayExecute }: Invocation,
  { project, transformer, loader }: Opened = open(dir),
): Promise<Planned> {
  const lines = sourceLinesIn(project.root);
  const host = {
    code: mayExecute ? neverStalling(loader) : undefined,
    ...hangGuard(loader, lines),
    patternTimer: new PatternTimer(),
  };
  const plan = await contained(() => planOrSurvey(project, planOptions, host));
  return { project, plan, lines, options: planOptions, host, loader, transformer };
}

export async function planOnce(invocation: Invocation, opened?: Opened): Promise<Planned> {
  const planned = await planAsItIs(invocation, opened);
  const { plan, lines } = planned;
  const wrongEntry = plan.problems.find(({ code }) => code === "unknown-entry");
  if (wrongEntry) {
    complain(problemText(wrongEntry, lines));
    throw new CommanderError(2, wrongEntry.code, wrongEntry.message);
  }
  return planned;
}
