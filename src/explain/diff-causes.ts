// Which of the recorded decisions lies behind a difference between two plans.
import type { Definition } from "../plan/blueprint.js";
import type { ClassOutcome, Decision, Plan, Verdict } from "../plan/plan.js";
import { indexOf } from "./plan-index.js";

export interface Cause extends Decision {
  /** Whether `at` is where something stood in the earlier plan's source. */
  readonly isGone?: boolean;
}

export interface Plans {
  readonly before: Plan;
  readonly after: Plan;
}

/** By its name alone: an alias that takes over a name is a change. */
export function beanIn(plan: Plan, name: string): Definition | undefined {
  const bean = indexOf(plan).beans.get(name);
  return bean?.name === name ? bean : undefined;
}

export function whyGained(plans: Plans, bean: Definition): Cause {
  const { before, after } = plans;
  const subject = indexOf(after).classes.get(bean.classId ?? "");
  if (subject && bean.maker.kind === "constructor") return whyChanged(before, subject);
  const steps = (plan: Plan): readonly Decision[] =>
    indexOf(plan).beanDecisions.get(bean.name) ?? [];
  const condition = newSteps(steps(before), steps(after)).find(isAboutCondition);
  const owner = whyOwnerCameOrWent(plans, bean);
  return (
    owner ?? condition ?? { outcome: "passed", reason: `it comes from ${bean.origin}`, at: bean.at }
  );
}

export function whyLost(plans: Plans, bean: Definition): Cause {
  const { name, maker, classId, origin, at } = bean;
  const { classes, beanDecisions } = indexOf(plans.after);
  const subject = maker.kind === "constructor" ? classes.get(classId ?? "") : undefined;
  if (subject) return subject.deciding;
  const rejection = beanDecisions.get(name)?.findLast(({ outcome }) => outcome === "failed");
  if (rejection) return rejection;
  const owner = whyOwnerCameOrWent(plans, bean);
  const reason = maker.kind === "constructor" ? "its class is gone" : `${origin} is gone`;
  return owner ?? { outcome: "failed", reason, at, isGone: true };
}

/** Only an owner that is constructed: in XML, factory beans can name each other in a ring. */
function whyOwnerCameOrWent(plans: Plans, { maker }: Definition): Cause | undefined {
  if (maker.kind !== "method") return undefined;
  const owner = beanIn(plans.after, maker.bean) ?? beanIn(plans.before, maker.bean);
  return owner?.maker.kind === "constructor" ? whyCameOrWent(plans, maker.bean) : undefined;
}

export function whyCameOrWent(plans: Plans, name: string): Cause | undefined {
  const [was, is] = [beanIn(plans.before, name), beanIn(plans.after, name)];
  const cause = was ? !is && whyLost(plans, was) : is && whyGained(plans, is);
  if (!cause) return undefined;
  return { ...cause, reason: `${name} was ${was ? "lost" : "gained"}: ${cause.reason}` };
}

/** The verdicts that can be lifted by taking something away, which leaves no decision behind. */
const obstacles: readonly Verdict[] = ["excluded", "abstract", "not-exported", "condition-failed"];

/** What let a class in is the first step that is new, since its registration only follows. */
export function whyChanged(before: Plan, subject: ClassOutcome): Cause {
  const earlier = indexOf(before).classes.get(subject.id);
  if (!earlier || subject.verdict !== "registered") return subject.deciding;
  const news = newSteps(earlier.decisions, subject.decisions);
  const { verdict, summary, deciding } = earlier;
  const stillStands = subject.decisions.some(({ reason }) => reason === deciding.reason);
  if (!obstacles.includes(verdict) || stillStands) return news[0] ?? subject.deciding;
  const { link } = deciding;
  const condition = before.conditions.find(
    ({ id }) => link?.kind === "condition" && link.id === id,
  );
  const standing =
    verdict === "condition-failed" ? `stopped by ${condition?.title ?? "a condition"}` : summary;
  const passed = verdict === "condition-failed" ? news.find(isAboutCondition) : undefined;
  return (
    passed ?? { outcome: "passed", reason: `no longer ${standing}`, at: deciding.at, isGone: true }
  );
}

function newSteps(earlier: readonly Decision[], now: readonly Decision[]): Decision[] {
  return now.filter(
    ({ outcome, reason }) =>
      outcome === "passed" && !earlier.some((each) => each.reason === reason),
  );
}

function isAboutCondition({ link }: Decision): boolean {
  return link?.kind === "condition";
}
