// Fixes for all the problems of a plan: side by side for a report, or one after another.
import type { Problem } from "../plan/plan.js";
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
  /** In order: each fix is safe, and is made on top of those before it. */
  readonly steps: readonly {
    readonly problem: Problem;
    readonly fixes: readonly [Fix, ...Fix[]];
  }[];
  /** With the best fix of every step. */
  readonly end: FixContext;
  /** For the problems that are left. Each stands alone, on top of the steps. */
  readonly choices: ReadonlyMap<Problem, readonly Fix[]>;
  /** Whether the bound on trials left something untried for a problem that is left. */
  readonly isCutShort: boolean;
}

/** Takes the best safe fix for each problem in turn, and plans again between them. Writes nothing. */
export async function planRepair(start: FixContext): Promise<Repair> {
  const steps: Repair["steps"][number][] = [];
  const fixed = new Set<string>();
  let context = start;
  const keyOf = (problem: Problem): string =>
    `${problem.code} ${faultsBehind(context.plan, problem).map(({ key }) => key)}`;

  // A later fix may bring an earlier problem within reach, so the last round is one that changes nothing.
  for (;;) {
    const stepsBeforeRound = steps.length;
    const tried = new Set(fixed);
    const choices = new Map<Problem, Fix[]>();
    let isCutShort = false;
    const next = (): Problem | undefined =>
      context.plan.problems.find((each) => mayHaveFix(each) && !tried.has(keyOf(each)));
    for (let problem = next(); problem; problem = next()) {
      tried.add(keyOf(problem));
      const trials = new Trials(context);
      const fixes = await findFixes(context, { problem }, trials);
      const [best, ...others] = fixes.filter(({ doubt }) => doubt === undefined);
      if (!best) {
        choices.set(problem, fixes);
        isCutShort ||= trials.refusals > 0;
        continue;
      }
      fixed.add(keyOf(problem));
      steps.push({ problem, fixes: [best, ...others] });
      context = await contextWith(context, best);
    }
    if (steps.length === stepsBeforeRound) return { steps, end: context, choices, isCutShort };
  }
}

export async function contextWith(context: FixContext, { edits }: Fix): Promise<FixContext> {
  const { options, host } = context;
  const project = edits.reduce(
    (sofar, { file, after }) => overlay(sofar, file, after),
    context.project,
  );
  return { project, options, host, plan: await planProject(project, options, host) };
}
