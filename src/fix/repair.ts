// Fixes for all the problems of a plan: side by side for a report, or one after another.
import type { Plan, Problem } from "../plan/plan.js";
import { planProject } from "../plan/planner.js";
import { faultsBehind, isGuesswork } from "./faults.js";
import { findFixes, type Fix } from "./fixes.js";
import { overlay } from "./overlay.js";
import { mayHaveFix } from "./proposals/for-fault.js";
import { type FixContext, quickBound, Trials } from "./trials.js";

export interface Survey {
  readonly fixes: ReadonlyMap<Problem, readonly Fix[]>;
  /** The problems for which the bound on trials left something untried. */
  readonly cutShort: readonly Problem[];
}

const searchesPerPlan = 4;

/** Each fix stands alone. All problems share one bound, and errors come first. */
export async function surveyFixes(
  context: FixContext,
  trials = new Trials(context, quickBound(context.project)),
): Promise<Survey> {
  const { plan } = context;
  const problems = plan.survey || isGuesswork(plan) ? [] : plan.problems.filter(mayHaveFix);
  const fixes = new Map<Problem, Fix[]>();
  const fairShare = Math.max(1, Math.floor(trials.mostPlans / problems.length));
  let cutShort = problems;
  // Each problem has its share first, so that a hard one cannot use up what the others need.
  for (const share of [fairShare, Infinity]) {
    const unfinished: Problem[] = [];
    for (const [index, problem] of cutShort.entries()) {
      // Even a search that plans nothing goes through every class.
      if (trials.isSpent || index >= trials.mostPlans * searchesPerPlan) {
        unfinished.push(problem);
        continue;
      }
      const { refusals } = trials;
      trials.ration(share);
      fixes.set(problem, await findFixes(context, { problem }, trials));
      if (trials.refusals > refusals) unfinished.push(problem);
    }
    cutShort = unfinished;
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

/** Takes the best fix for each problem in turn, and plans again between them. Writes nothing. */
export async function planRepair(start: FixContext): Promise<Repair> {
  const steps: Repair["steps"][number][] = [];
  const tried = new Set<string>();
  let unfixed: string[] = [];
  let stepsBeforeRound = 0;
  let context = start;
  let isCutShort = false;
  const keyOf = (problem: Problem): string =>
    `${problem.code} ${faultsBehind(context.plan, problem).map(({ key }) => key)}`;

  for (;;) {
    const problem = context.plan.problems.find(
      (each) => mayHaveFix(each) && !tried.has(keyOf(each)),
    );
    if (!problem) {
      if (steps.length === stepsBeforeRound) return { steps, plan: context.plan, isCutShort };
      // A later fix may have brought an earlier problem within reach.
      for (const key of unfixed) tried.delete(key);
      [unfixed, stepsBeforeRound, isCutShort] = [[], steps.length, false];
      continue;
    }
    tried.add(keyOf(problem));
    const trials = new Trials(context);
    const [best, ...others] = await findFixes(context, { problem }, trials);
    if (!best) {
      unfixed.push(keyOf(problem));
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
