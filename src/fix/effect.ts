import { isDeepStrictEqual } from "node:util";
import { beansGivenBy, type Definition, isUnresolved, type Point } from "../plan/blueprint.js";
import type { Plan, Problem } from "../plan/plan.js";
import { faultsOf } from "./faults.js";
import type { Fix, Rewiring } from "./fix.js";
import { beansByKey, keysByName, pointsByKey } from "./keys.js";

/** By name. First come the beans that fill a point that was unresolved: the fix is for them. */
export function namesChanged(before: Plan, after: Plan): Pick<Fix, "gained" | "lost"> {
  const awaited = new Set(
    [...faultsOf(before).keys()].flatMap((key) => {
      const now = pointsByKey(after).get(key);
      return now ? beansGivenBy(now.point.injection) : [];
    }),
  );
  return {
    gained: onlyIn(after, before).sort((a, b) => Number(awaited.has(b)) - Number(awaited.has(a))),
    lost: onlyIn(before, after),
  };
}

function onlyIn(plan: Plan, other: Plan): string[] {
  const names = new Set(other.definitions.map(({ name }) => name));
  return plan.definitions.map(({ name }) => name).filter((name) => !names.has(name));
}

/** The beans that the other plan does not have under any name. */
export function beansOnlyIn(plan: Plan, other: Plan): Definition[] {
  return [...beansByKey(plan)].flatMap(([key, bean]) => (beansByKey(other).has(key) ? [] : bean));
}

/** A bean that only has another name is the same bean. A list has to keep its members and their order. */
export function rewiredPoints(before: Plan, after: Plan): Rewiring[] {
  const beansOf = (plan: Plan, { injection }: Point): unknown[] =>
    beansGivenBy(injection).map((name) => keysByName(plan).get(name));
  // A random value differs in each plan, so values count only where the settings have changed.
  const comparesValues = !isDeepStrictEqual(before.environment.added, after.environment.added);
  const valueOf = ({ injection }: Point): unknown =>
    comparesValues && ["value", "bound"].includes(injection.kind) && injection;

  return [...pointsByKey(before)].flatMap(([key, { bean, point }]) => {
    const now = pointsByKey(after).get(key)?.point;
    if (!now || isUnresolved(point.injection)) return [];
    const isKept =
      isDeepStrictEqual(beansOf(before, point), beansOf(after, now)) &&
      isDeepStrictEqual(valueOf(point), valueOf(now));
    if (isKept) return [];
    const [had, has] = [beansGivenBy(point.injection), beansGivenBy(now.injection)];
    return { bean: bean.name, point: point.name, before: had, after: has };
  });
}

export function countProblems({ problems }: Plan, severity: Problem["severity"]): number {
  return problems.filter((problem) => problem.severity === severity).length;
}
