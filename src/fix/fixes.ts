// The search for fixes: propose edits, plan with each, and keep those that are seen to work.
import type { Problem } from "../plan/plan.js";
import { countProblems, effectOf } from "./effect.js";
import { faultsBehind, faultsOf, isGuesswork, newErrors } from "./faults.js";
import type { FileEdit, Fix } from "./fix.js";
import { proposalsForClass } from "./proposals/for-class.js";
import { proposalsForFault } from "./proposals/for-fault.js";
import { doubts, type Proposal } from "./proposals/proposal.js";
import type { Situation } from "./situation.js";
import { type FixContext, Trials } from "./trials.js";

export type { FileEdit, Fix } from "./fix.js";
export type { FixContext } from "./trials.js";

export type FixTarget = { readonly problem: Problem } | { readonly classId: string };

interface Route {
  readonly steps: readonly Proposal[];
  readonly end: Situation;
}

/** What to try next from a situation, or nothing if the target is met and no error is new. */
type NextSteps = (situation: Situation) => Proposal[] | undefined;

const mostSteps = 2;

/** The verified fixes for a problem, or for a class that is not a bean. The best comes first. */
export async function findFixes(
  context: FixContext,
  target: FixTarget,
  trials = new Trials(context),
): Promise<Fix[]> {
  const { start } = trials;
  if (isGuesswork(start.plan)) return [];
  const nextSteps = nextStepsTowards(target, start);
  const seen = new Set([start]);
  const found: { fix: Fix; rank: number[]; isSure: boolean }[] = [];

  let routes: Route[] = [{ steps: [], end: start }];
  for (let depth = 0; depth < mostSteps && !found.some(({ isSure }) => isSure); depth++) {
    const unfinished: Route[] = [];
    for (const { steps, end: from } of routes) {
      for (const step of nextSteps(from) ?? []) {
        const end = await trials.attempt(from, step);
        if (!end || seen.has(end) || isGuesswork(end.plan)) continue;
        seen.add(end);
        const route = { steps: [...steps, step], end };
        if (nextSteps(end)) unfinished.push(route);
        else found.push(...offer(trials, route));
      }
    }
    routes = unfinished;
  }
  return found.sort((a, b) => compareRanks(a.rank, b.rank)).map(({ fix }) => fix);
}

function nextStepsTowards(target: FixTarget, start: Situation): NextSteps {
  const keys =
    "problem" in target ? faultsBehind(start.plan, target.problem).map(({ key }) => key) : [];
  return (situation) => {
    if ("classId" in target && !situation.isBean({ id: target.classId }))
      return proposalsForClass(situation, target.classId);
    const [fault] = [
      ...keys.flatMap((key) => faultsOf(situation.plan).get(key) ?? []),
      ...newErrors(start.plan, situation.plan),
    ];
    return fault && proposalsForFault(situation, fault);
  };
}

function offer(
  trials: Trials,
  { steps, end }: Route,
): { fix: Fix; rank: number[]; isSure: boolean }[] {
  const { project, plan } = trials.start;
  const edits = [...new Set(steps.map(({ file }) => file))].flatMap((file): FileEdit[] => {
    const [before, after] = [trials.original(file), end.project.read(file)];
    return before && after ? [{ file, before, after }] : [];
  });
  // With that option, a decorator turns the types around it into values that must be importable.
  const needsTypeCheck =
    project.layout.modules.some(({ compilerOptions }) => compilerOptions.emitDecoratorMetadata) ||
    steps.some((step) => step.needsTypeCheck);
  if (needsTypeCheck && !trials.compiles(end, edits)) return [];

  const { gained, lost, rewired } = effectOf(plan, end.plan);
  const title = steps.map((step) => step.title).join(", and ");
  const errorsLeft = countProblems(end.plan, "error");
  const doubt = Math.max(...steps.map((step) => doubts.indexOf(step.doubt ?? "none")));
  const rank = [
    doubt,
    [...faultsOf(end.plan).values()].filter(({ isError }) => isError).length,
    lost.length,
    countProblems(end.plan, "warning"),
    gained.length + rewired,
    steps.length,
  ];
  return [{ fix: { title, edits, gained, lost, errorsLeft }, rank, isSure: doubt === 0 }];
}

function compareRanks(a: readonly number[], b: readonly number[]): number {
  return a.map((each, index) => each - (b[index] ?? 0)).find((gap) => gap !== 0) ?? 0;
}
