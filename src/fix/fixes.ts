// The search for fixes: propose edits, plan with each, keep those that work, and judge them.
import type { Problem } from "../plan/plan.js";
import { dependsOnUnknownSetting } from "../plan/unknown-settings.js";
import { countProblems, namesChanged } from "./effect.js";
import { faultsBehind, faultsOf, isGuesswork, newErrors } from "./faults.js";
import type { FileEdit, Fix } from "./fix.js";
import { proposalsForClass } from "./proposals/for-class.js";
import { proposalsForFault } from "./proposals/for-fault.js";
import type { Proposal } from "./proposals/proposal.js";
import { judge, judgeUnderProfiles, type Route } from "./safety/judge.js";
import type { Situation } from "./situation.js";
import { type FixContext, Trials } from "./trials.js";

export type { FileEdit, Fix } from "./fix.js";
export type { FixContext } from "./trials.js";

export type FixTarget = { readonly problem: Problem } | { readonly classId: string };

/** What to try next from a situation, or nothing if the target is met and no error is new. */
type NextSteps = (situation: Situation) => Proposal[] | undefined;

interface Found {
  readonly route: Route;
  readonly fix: Fix;
}

const mostSteps = 2;

/** The fixes for a problem, or for a class that is not a bean: the safe ones, then the choices. */
export async function findFixes(
  context: FixContext,
  target: FixTarget,
  trials = new Trials(context),
): Promise<Fix[]> {
  if (isGuesswork(trials.start.plan)) return [];
  const found = await search(trials, nextStepsTowards(target, trials.start));
  const openDoubt =
    "problem" in target && dependsOnUnknownSetting(target.problem)
      ? "the main file's options are not known, and with them there may be nothing to fix"
      : undefined;
  const judged: Found[] = [];
  for (const { route, fix } of found.sort(byRank)) {
    const sofar = {
      rewired: fix.rewired,
      doubt: fix.doubt ?? openDoubt ?? doubtFromOthers(route, found),
    };
    judged.push({ route, fix: { ...fix, ...(await judgeUnderProfiles(trials, route, sofar)) } });
  }
  return judged.sort(byRank).map(({ fix }) => fix);
}

function doubtFromOthers({ steps }: Route, found: readonly Found[]): string | undefined {
  if (steps.every(({ isAsWritten }) => isAsWritten)) return undefined;
  return found.flatMap(({ route }) => route.steps).find((step) => step.doubtAboutOthers)
    ?.doubtAboutOthers;
}

/** Goes a step further only while every fix so far is a choice. */
async function search(trials: Trials, nextSteps: NextSteps): Promise<Found[]> {
  const { start } = trials;
  const seen = new Set([start]);
  const found: Found[] = [];
  let routes: Route[] = [{ steps: [], before: [], end: start }];
  for (let depth = 0; depth < mostSteps && found.every(({ fix }) => fix.doubt); depth++) {
    const [finished, unfinished]: [Route[], Route[]] = [[], []];
    for (const { steps, before, end: from } of routes) {
      for (const step of nextSteps(from) ?? []) {
        // What works by itself needs no step before it.
        const isAlike = ({ title, doubt }: Proposal): boolean =>
          title === step.title && doubt === step.doubt;
        if (found.some(({ route }) => route.steps.every(isAlike))) continue;
        const end = await trials.attempt(from, step);
        if (!end || seen.has(end) || isGuesswork(end.plan)) continue;
        seen.add(end);
        const route = { steps: [...steps, step], before: [...before, from], end };
        (nextSteps(end) ? unfinished : finished).push(route);
      }
    }
    found.push(...finished.flatMap((route) => offer(trials, route, [...seen])));
    routes = unfinished;
  }
  return found;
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

function offer(trials: Trials, route: Route, tried: readonly Situation[]): Found[] {
  const { steps, end } = route;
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

  const fix = {
    title: steps.map((step) => step.title).join(", and "),
    edits,
    errorsLeft: countProblems(end.plan, "error"),
    ...namesChanged(plan, end.plan),
    ...judge(trials.start, route, tried),
  };
  return [{ route, fix }];
}

function rankOf({ route: { steps, end }, fix }: Found): number[] {
  return [
    Number(fix.doubt !== undefined),
    Number(!steps.some(({ mendsCause }) => mendsCause)),
    Number(steps.some(({ isLastResort }) => isLastResort)),
    Number(steps.some(({ doubt }) => doubt)),
    [...faultsOf(end.plan).values()].filter(({ isError }) => isError).length,
    fix.lost.length,
    countProblems(end.plan, "warning"),
    Number(steps.some(({ leavesOthersOut }) => leavesOthersOut)),
    fix.gained.length + fix.rewired.length,
    steps.length,
  ];
}

function byRank(a: Found, b: Found): number {
  const others = rankOf(b);
  const gaps = rankOf(a).map((each, index) => each - (others[index] ?? 0));
  return gaps.find((gap) => gap !== 0) ?? 0;
}
