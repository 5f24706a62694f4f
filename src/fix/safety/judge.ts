// Tells a safe fix from a choice. docs/fixes.md states these rules.
import { listOf } from "../../plan/words.js";
import { beansOnlyIn, countProblems, rewiredPoints } from "../effect.js";
import { faultsOf, isGuesswork, newErrors } from "../faults.js";
import type { Fix } from "../fix.js";
import { beansByKey } from "../keys.js";
import type { Proposal } from "../proposals/proposal.js";
import type { Situation } from "../situation.js";
import type { Trials } from "../trials.js";
import { doubtAboutNewBeans } from "./kept-out.js";
import { doubtAboutRivals } from "./rivals.js";

/** Edits, each on top of the last. */
export interface Route {
  readonly steps: readonly Proposal[];
  /** What each step starts from. */
  readonly before: readonly Situation[];
  readonly end: Situation;
}

export type Judgement = Pick<Fix, "doubt" | "rewired">;

const rewires = "it changes what a working injection point gets";

/** By the plans that the search has made, which are those of the command's own profiles. */
export function judge(start: Situation, route: Route, tried: readonly Situation[]): Judgement {
  const { steps, before, end } = route;
  const rewired = rewiredPoints(start.plan, end.plan);
  const doubt =
    steps.find((step) => step.doubt)?.doubt ??
    doubtAboutNewBeans(start, end, tried) ??
    before.map((each) => doubtAboutWinners(each, end, steps)).find(Boolean) ??
    (rewired.length > 0 ? rewires : doubtAboutLosses(start, end, steps));
  return { doubt, rewired };
}

/** Carries a judgement on to each other profile that the project names. */
export async function judgeUnderProfiles(
  trials: Trials,
  route: Route,
  sofar: Judgement,
): Promise<Judgement> {
  let { doubt } = sofar;
  const rewired = [...sofar.rewired];
  for (const profile of trials.otherProfiles) {
    const plans = await trials.underProfile(profile, route.end, { isNeeded: !doubt });
    if (!plans) {
      doubt ??= `the search reached its bound before it checked the profile ${profile}`;
      break;
    }
    const [before, after] = plans;
    const changes = rewiredPoints(before.plan, after.plan);
    for (const change of changes) {
      const isKnown = sofar.rewired.some(
        (it) => it.bean === change.bean && it.point === change.point,
      );
      if (!isKnown) rewired.push({ profile, ...change });
    }
    if (doubt) continue;
    const there = doubtUnderProfile(before, after, route.steps) ?? (changes[0] && rewires);
    doubt = there ? `with the profile ${profile}, ${there}` : leakFrom(profile, before, route);
  }
  return { doubt, rewired };
}

function doubtUnderProfile(
  before: Situation,
  after: Situation,
  steps: readonly Proposal[],
): string | undefined {
  if (isGuesswork(before.plan) || isGuesswork(after.plan))
    return "some of the project's code fails, so the plan is not known";
  // Where start-up fails anyway, a bean that comes in may well lack something too.
  const [error] = newErrors(before.plan, after.plan).filter(
    ({ code }) => code !== "missing-bean" || countProblems(before.plan, "error") === 0,
  );
  if (error) return `it adds the error ${error.code}`;
  // Where it mends nothing, no bean is there by accident.
  const mends = [...faultsOf(before.plan).keys()].some((key) => !faultsOf(after.plan).has(key));
  return (
    doubtAboutNewBeans(before, after) ??
    doubtAboutWinners(before, after, steps) ??
    doubtAboutLosses(before, after, mends ? steps : [])
  );
}

/** A bean that only another profile has is kept to that profile, however the project does it. */
function leakFrom(profile: string, there: Situation, { before, end }: Route): string | undefined {
  const isNew = (key: string): boolean => !beansByKey((before[0] ?? end).plan).has(key);
  const [, bean] =
    [...beansByKey(end.plan)].find(([key]) => isNew(key) && beansByKey(there.plan).has(key)) ?? [];
  // What is missing here may have kept a conditional bean off, which the fix then brings back.
  const isConditional = end.plan.conditions.some(
    ({ beanName, classId }) => beanName === bean?.name || classId === bean?.classId,
  );
  return bean && !isConditional
    ? `it turns on ${bean.name}, which is kept to the profile ${profile}`
    : undefined;
}

function doubtAboutWinners(
  before: Situation,
  after: Situation,
  steps: readonly Proposal[],
): string | undefined {
  return steps.every(({ isAsWritten }) => isAsWritten)
    ? undefined
    : doubtAboutRivals(before, after);
}

function doubtAboutLosses(
  before: Situation,
  after: Situation,
  steps: readonly Proposal[],
): string | undefined {
  const lost = beansOnlyIn(before.plan, after.plan)
    .filter((bean) => !steps.some(({ turnsOff }) => turnsOff?.(bean)))
    .map(({ name }) => name);
  return lost.length > 0 ? `it turns off ${listOf(lost)}` : undefined;
}
