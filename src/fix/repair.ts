// Fixes for all the problems of a plan: side by side for a report, or one after another.
import type { Plan, Problem } from "../plan/plan.js";
import { planProject } from "../plan/planner.js";
import { faultsBehind } from "./faults.js";
import { findFixes, type Fix } from "./fixes.js";
import { overlay } from "./overlay.js";
import { affordablePlans, type FixContext, Trials } from "./trials.js";

export interface Survey {
  readonly fixes: ReadonlyMap<Problem, readonly Fix[]>;
  /** The problems for which the bound on trials left something untried. */
  readonly cutShort: readonly Problem[];
}

/** Each fix stands alone. All problems share one bound, and errors come first. */
export async function surveyFixes(
  context: FixContext,
  trials = new Trials(context),
): Promise<Survey> {
  const fixes = new Map<Problem, Fix[]>();
  const cutShort: Problem[] = [];
  for (const problem of context.plan.problems) {
    const { refusals } = trials;
    fixes.set(problem, await findFixes(context, { problem }, trials));
    if (trials.refusals > refusals) cutShort.push(problem);
  }
  return { fixes, cutShort };
}

export interface Repair {
  /** In order: each fix is made on top of those before it. */
  readonly steps: readonly {
    readonly problem: Problem;
    readonly fixes: readonly [Fix, ...Fix[]];
  }[];
  /** With the best fix of every step. */
  readonly plan: Plan;
  /** Whether the bound on trials left a problem with no fix. */
  readonly isCutShort: boolean;
}

/** Someone who asks for fixes will wait longer than someone who asks for a report. */
const leastPlansPerProblem = 40;

/** Takes the best fix for each problem in turn, and plans again between them. Writes nothing. */
export async function planRepair(start: FixContext): Promise<Repair> {
  const steps: Repair["steps"][number][] = [];
  const tried = new Set<string>();
  const mostPlans = Math.max(leastPlansPerProblem, affordablePlans(start.project));
  let context = start;
  let isCutShort = false;
  const keyOf = (problem: Problem): string =>
    `${problem.code} ${faultsBehind(context.plan, problem).map(({ key }) => key)}`;

  for (;;) {
    const problem = context.plan.problems.find((each) => !tried.has(keyOf(each)));
    if (!problem) return { steps, plan: context.plan, isCutShort };
    tried.add(keyOf(problem));
    const trials = new Trials(context, mostPlans);
    const [best, ...others] = await findFixes(context, { problem }, trials);
    if (!best) {
      isCutShort ||= trials.refusals > 0;
      continue;
    }
    steps.push({ problem, fixes: [best, ...others] });
    const project = best.edits.reduce(
      (sofar, { file, after }) => overlay(sofar, file, after),
      context.project,
    );
    context = { ...start, project, plan: await planProject(project, start.options, start.host) };
  }
}
