import { allPointsOf, beansGivenBy } from "../plan/blueprint.js";
import type { Plan, Problem } from "../plan/plan.js";
import { faultsOf, pointKey } from "./faults.js";

/** How one plan differs from another. */
export interface Effect {
  /** First those that fill a point that was unresolved, since they are what the fix is for. */
  readonly gained: readonly string[];
  readonly lost: readonly string[];
  /** How many points that had their beans get others. */
  readonly rewired: number;
}

export function effectOf(before: Plan, after: Plan): Effect {
  const [had, has] = [wiringOf(before), wiringOf(after)];
  const faults = faultsOf(before);
  const awaited = new Set([...faults.keys()].flatMap((key) => has.get(key) ?? []));
  return {
    gained: onlyIn(after, before).sort((a, b) => Number(awaited.has(b)) - Number(awaited.has(a))),
    lost: onlyIn(before, after),
    rewired: [...had].filter(
      ([key, beans]) => !faults.has(key) && (has.get(key) ?? beans).join() !== beans.join(),
    ).length,
  };
}

function onlyIn(plan: Plan, other: Plan): string[] {
  const names = new Set(other.definitions.map(({ name }) => name));
  return plan.definitions.map(({ name }) => name).filter((name) => !names.has(name));
}

function wiringOf({ definitions }: Plan): Map<string, string[]> {
  return new Map(
    definitions.flatMap((bean) =>
      allPointsOf(bean).map(
        ({ injection }, index) => [pointKey(bean, index), beansGivenBy(injection)] as const,
      ),
    ),
  );
}

export function countProblems({ problems }: Plan, severity: Problem["severity"]): number {
  return problems.filter((problem) => problem.severity === severity).length;
}
