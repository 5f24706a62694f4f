// What differs between two plans of one project, and the decision behind each difference.
import { qualifiedTypeName } from "../model/type.js";
import { allPointsOf, beansGivenBy, type Definition, type Point } from "../plan/blueprint.js";
import type { ClassOutcome, Decision, Link, Plan } from "../plan/plan.js";
import { describeInjection } from "./explain-bean.js";
import { indexOf } from "./plan-index.js";

export interface Change {
  readonly kind: "gained" | "lost" | "rewired" | "verdict";
  /** `alerts`, `alerts.notifiers` or `shop.app.Alerts`. */
  readonly name: string;
  /** It may lead nowhere, if the bean or the class is gone. */
  readonly link: Link;
  /** How it stood and how it stands, in a few words. Absent where it did or does not exist. */
  readonly before?: string;
  readonly after?: string;
  readonly cause: Decision;
}

interface Plans {
  readonly before: Plan;
  readonly after: Plan;
}

export function diffPlans(before: Plan, after: Plan): Change[] {
  const plans = { before, after };
  const onlyIn = (plan: Plan, other: Plan): Definition[] =>
    plan.definitions.filter(({ name }) => !beanIn(other, name));
  return [
    ...onlyIn(after, before).map((bean): Change => {
      return { ...about(bean), kind: "gained", after: typeOf(bean), cause: whyGained(plans, bean) };
    }),
    ...onlyIn(before, after).map((bean): Change => {
      return { ...about(bean), kind: "lost", before: typeOf(bean), cause: whyLost(plans, bean) };
    }),
    ...after.definitions.flatMap((bean) => rewirings(plans, bean)),
    ...verdictChanges(plans),
  ];
}

/** By its name alone: an alias that takes over a name is a change. */
function beanIn(plan: Plan, name: string): Definition | undefined {
  const bean = indexOf(plan).beans.get(name);
  return bean?.name === name ? bean : undefined;
}

function about({ name }: Definition): Pick<Change, "name" | "link"> {
  return { name, link: { kind: "bean", name } };
}

function typeOf(bean: Definition): string {
  return qualifiedTypeName((bean.product ?? bean).type);
}

function whyGained({ before, after }: Plans, bean: Definition): Decision {
  const subject = indexOf(after).classes.get(bean.classId ?? "");
  if (subject && bean.maker.kind === "constructor") return whyChanged(before, subject);
  return { outcome: "passed", reason: `it comes from ${bean.origin}`, at: bean.at };
}

function whyLost(plans: Plans, { name, maker, classId, origin, at }: Definition): Decision {
  const { classes, beanDecisions } = indexOf(plans.after);
  const subject = maker.kind === "constructor" ? classes.get(classId ?? "") : undefined;
  if (subject) return subject.deciding;
  const rejection = beanDecisions.get(name)?.findLast(({ outcome }) => outcome === "failed");
  if (rejection) return rejection;
  const owner = maker.kind === "method" ? whyCameOrWent(plans, maker.bean) : undefined;
  const reason = maker.kind === "constructor" ? "its class is gone" : `${origin} is gone`;
  return owner ?? { outcome: "failed", reason, at };
}

function whyCameOrWent(plans: Plans, name: string): Decision | undefined {
  const [was, is] = [beanIn(plans.before, name), beanIn(plans.after, name)];
  const cause = was ? !is && whyLost(plans, was) : is && whyGained(plans, is);
  if (!cause) return undefined;
  return { ...cause, reason: `${name} was ${was ? "lost" : "gained"}: ${cause.reason}` };
}

/** What let a class in is the first step that is new, since its registration only follows. */
function whyChanged(before: Plan, subject: ClassOutcome): Decision {
  const earlier = indexOf(before).classes.get(subject.id);
  if (!earlier || subject.verdict !== "registered") return subject.deciding;
  const isNew = ({ outcome, reason }: Decision): boolean =>
    outcome === "passed" && !earlier.decisions.some((each) => each.reason === reason);
  return subject.decisions.find(isNew) ?? subject.deciding;
}

function rewirings(plans: Plans, bean: Definition): Change[] {
  const earlier = beanIn(plans.before, bean.name);
  if (!earlier) return [];
  const rewired = { ...about(bean), kind: "rewired" } as const;
  if (typeOf(earlier) !== typeOf(bean)) {
    const cause = whyGained(plans, bean);
    return [{ ...rewired, before: typeOf(earlier), after: typeOf(bean), cause }];
  }
  const pointsOf = (definition: Definition): Map<string, Point> =>
    new Map(allPointsOf(definition).map((point) => [point.name, point]));
  const [old, current] = [pointsOf(earlier), pointsOf(bean)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((name) => {
    const points = [old.get(name), current.get(name)];
    const [before, after] = points.map((point) => point && describeInjection(point.injection));
    if (before === after) return [];
    const cause: Decision = points
      .flatMap((point) => (point ? beansGivenBy(point.injection) : []))
      .map((each) => whyCameOrWent(plans, each))
      .find((each) => each !== undefined) ?? {
      outcome: "noted",
      reason: current.get(name)?.reason ?? `${bean.name} no longer asks for it`,
      at: current.get(name)?.at ?? bean.at,
    };
    return [{ ...rewired, name: `${bean.name}.${name}`, before, after, cause }];
  });
}

function verdictChanges({ before, after }: Plans): Change[] {
  const standing = (subject: ClassOutcome): string =>
    subject.verdict === "registered" ? "a bean" : subject.summary;
  const aboutClass = ({ id, name }: ClassOutcome): Pick<Change, "kind" | "name" | "link"> => ({
    kind: "verdict",
    name,
    link: { kind: "class", id },
  });
  const changed = after.classes.flatMap((subject) => {
    const earlier = indexOf(before).classes.get(subject.id);
    const [was, is] = [earlier && standing(earlier), standing(subject)];
    if (was === is) return [];
    return [{ ...aboutClass(subject), before: was, after: is, cause: whyChanged(before, subject) }];
  });
  const gone = before.classes
    .filter(({ id }) => !indexOf(after).classes.has(id))
    .map((subject): Change => ({
      ...aboutClass(subject),
      before: standing(subject),
      cause: { outcome: "failed", reason: "the class is gone", at: subject.at },
    }));
  return [...changed, ...gone];
}
