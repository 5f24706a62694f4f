// What is wrong with a plan, in terms that hold from one plan to the next. Problems will not do for
// that: one may stand for several places, and an edit moves the lines that they point at.
import { isUnresolved } from "../plan/blueprint.js";
import type { Plan, Problem } from "../plan/plan.js";
import type { Position } from "../source/position.js";
import { type PointOfBean, pointsByKey } from "./keys.js";

export interface Fault {
  readonly key: string;
  readonly code: string;
  readonly isError: boolean;
  /** Absent for a point that only follows from another problem, and so has none of its own. */
  readonly problem?: Problem;
  readonly unresolved?: PointOfBean;
}

const known = new WeakMap<Plan, ReadonlyMap<string, Fault>>();

/** By key: each unresolved point, and each problem that is about no such point. */
export function faultsOf(plan: Plan): ReadonlyMap<string, Fault> {
  const faults = known.get(plan) ?? new Map(listFaults(plan).map((each) => [each.key, each]));
  known.set(plan, faults);
  return faults;
}

function listFaults(plan: Plan): Fault[] {
  const byPlace = new Map(
    plan.problems
      .toReversed()
      .flatMap((problem) => placesOf(problem).map(({ at }) => [placeKey(at), problem] as const)),
  );
  const points = [...pointsByKey(plan)].flatMap(([key, unresolved]): Fault[] => {
    if (!isUnresolved(unresolved.point.injection)) return [];
    const problem = byPlace.get(placeKey(unresolved.point.at));
    const code = problem?.code ?? "missing-bean";
    return [{ key, code, isError: problem?.severity !== "warning", problem, unresolved }];
  });
  const covered = new Set(
    points.map(({ code, unresolved }) => unresolved && `${code} ${placeKey(unresolved.point.at)}`),
  );
  const others = plan.problems.flatMap((problem) => {
    const { code, severity } = problem;
    return placesOf(problem)
      .filter(({ at }) => !covered.has(`${code} ${placeKey(at)}`))
      .map(({ at, message }) => ({
        key: `${code} ${at.file} ${message}`,
        code,
        isError: severity === "error",
        problem,
      }));
  });
  return [...points, ...others];
}

function placesOf(problem: Problem): Pick<Problem, "at" | "message">[] {
  return [problem, ...(problem.alike ?? [])];
}

function placeKey({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** The problem may be a copy that came from another process. */
export function faultsBehind(plan: Plan, { at, message }: Problem): Fault[] {
  return [...faultsOf(plan).values()].filter(
    ({ problem }) => problem?.message === message && placeKey(problem.at) === placeKey(at),
  );
}

/** The errors of `after` that `before` did not have. */
export function newErrors(before: Plan, after: Plan): Fault[] {
  return [...faultsOf(after).values()].filter(({ key, code, isError }) => {
    const old = faultsOf(before).get(key);
    return isError && !(old?.isError && old.code === code);
  });
}

/** Whether any of the plan rests on code that was not run, or that failed. */
export function isGuesswork({ problems, conditions }: Plan): boolean {
  return (
    problems.some(({ code }) => code === "not-executed" || code === "extension-failed") ||
    conditions.some(({ result }) => result.outcome === "unknown")
  );
}
