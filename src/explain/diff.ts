// What differs between two plans of one project, and the decision behind each difference.
import { addTo } from "../model/multimap.js";
import { qualifiedTypeName } from "../model/type.js";
import { allPointsOf, beansGivenBy, type Definition, type Point } from "../plan/blueprint.js";
import type { ClassOutcome, Link, Plan } from "../plan/plan.js";
import {
  beanIn,
  type Cause,
  type Plans,
  whyCameOrWent,
  whyChanged,
  whyGained,
  whyLost,
} from "./diff-causes.js";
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
  readonly cause: Cause;
}

export function diffPlans(before: Plan, after: Plan): Change[] {
  const plans = { before, after };
  const [earlier, later] = unshared(before.definitions, after.definitions);
  const notIn = (plan: Plan, beans: readonly Definition[]): Definition[] =>
    beans.filter(({ name }) => !beanIn(plan, name));
  return [
    ...notIn(before, later).map((bean): Change => {
      return { ...about(bean), kind: "gained", after: typeOf(bean), cause: whyGained(plans, bean) };
    }),
    ...notIn(after, earlier).map((bean): Change => {
      return { ...about(bean), kind: "lost", before: typeOf(bean), cause: whyLost(plans, bean) };
    }),
    ...later.flatMap((bean) => rewirings(plans, bean)),
    ...verdictChanges(plans),
  ];
}

/** Two plans of a watched project share the objects of all that the save left as it was. */
function unshared<Item>(before: readonly Item[], after: readonly Item[]): [Item[], Item[]] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const earlier = new Set(before.slice(head, before.length - tail));
  const later = after.slice(head, after.length - tail).filter((each) => !earlier.delete(each));
  return [[...earlier], later];
}

function about({ name }: Definition): Pick<Change, "name" | "link"> {
  return { name, link: { kind: "bean", name } };
}

function typeOf(bean: Definition): string {
  return qualifiedTypeName((bean.product ?? bean).type);
}

function rewirings(plans: Plans, bean: Definition): Change[] {
  const earlier = beanIn(plans.before, bean.name);
  if (!earlier) return [];
  const rewired = { ...about(bean), kind: "rewired" } as const;
  if (typeOf(earlier) !== typeOf(bean)) {
    const cause = whyGained(plans, bean);
    return [{ ...rewired, before: typeOf(earlier), after: typeOf(bean), cause }];
  }
  const [before, after] = [lifeOf(earlier), lifeOf(bean)];
  const cause: Cause = { outcome: "noted", reason: `it is now a ${after}`, at: bean.at };
  return [
    ...(before === after ? [] : [{ ...rewired, before, after, cause }]),
    ...pointChanges(plans, earlier, bean),
  ];
}

function lifeOf({ scope, lazy, proxy }: Definition): string {
  return [lazy && "lazy", scope, proxy && "behind a proxy"].filter(Boolean).join(" ");
}

function pointChanges(plans: Plans, earlier: Definition, bean: Definition): Change[] {
  const [old, current] = [pointsByName(earlier), pointsByName(bean)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((name): Change[] => {
    const sides = [old.get(name), current.get(name)];
    const [before, after] = sides.map((points) =>
      points?.map(({ injection }) => describeInjection(injection)).join(", "),
    );
    if (before === after) return [];
    const had = new Set(old.get(name)?.map(({ injection }) => describeInjection(injection)));
    const point = current
      .get(name)
      ?.find(({ injection }) => !had.has(describeInjection(injection)));
    const cause: Cause = sides
      .flatMap((points = []) => points.flatMap(({ injection }) => beansGivenBy(injection)))
      // A point that is new or gone was edited, whatever became of its beans.
      .map((each) => (before && after ? whyCameOrWent(plans, each) : undefined))
      .find((each) => each !== undefined) ?? {
      outcome: "noted",
      reason: point?.reason ?? `${bean.name} no longer asks for it`,
      at: point?.at ?? bean.at,
    };
    return [
      { ...about(bean), kind: "rewired", name: `${bean.name}.${name}`, before, after, cause },
    ];
  });
}

/** Points can share a name, as those of `@DependsOn` do. */
function pointsByName(bean: Definition): Map<string, Point[]> {
  const points = new Map<string, Point[]>();
  for (const point of allPointsOf(bean)) addTo(points, point.name, point);
  return points;
}

function verdictChanges({ before, after }: Plans): Change[] {
  const standing = (subject: ClassOutcome): string =>
    subject.verdict === "registered" ? "a bean" : subject.summary;
  const aboutClass = ({ id, name }: ClassOutcome): Pick<Change, "kind" | "name" | "link"> => ({
    kind: "verdict",
    name,
    link: { kind: "class", id },
  });
  const [replaced, later] = unshared(before.classes, after.classes);
  const changed = later.flatMap((subject) => {
    const earlier = indexOf(before).classes.get(subject.id);
    const [was, is] = [earlier && standing(earlier), standing(subject)];
    if (was === is) return [];
    return [{ ...aboutClass(subject), before: was, after: is, cause: whyChanged(before, subject) }];
  });
  const gone = replaced
    .filter(({ id }) => !indexOf(after).classes.has(id))
    .map((subject): Change => ({
      ...aboutClass(subject),
      before: standing(subject),
      cause: { outcome: "failed", reason: "the class is gone", at: subject.at, isGone: true },
    }));
  return [...changed, ...gone];
}
