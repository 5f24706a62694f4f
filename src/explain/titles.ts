// What explanations call a class, which is what the plan's own reasons call it.
import { remembered } from "../model/remembered.js";
import { titlesOfNamesakes } from "../plan/namesakes.js";
import type { ClassOutcome, ConditionOutcome, Plan } from "../plan/plan.js";
import { indexOf } from "./plan-index.js";

const namesakesIn = remembered((plan: Plan) => titlesOfNamesakes(plan.classes));

export function outcomeTitle(plan: Plan, subject: ClassOutcome): string {
  return namesakesIn(plan).get(subject) ?? subject.simpleName;
}

/** Qualified in any case. */
export function fullTitle(plan: Plan, subject: ClassOutcome): string {
  return namesakesIn(plan).get(subject) ?? subject.name;
}

export function guardedTitle(plan: Plan, { guards, classId = "" }: ConditionOutcome): string {
  const subject = indexOf(plan).classes.get(classId);
  return subject ? outcomeTitle(plan, subject) + guards.slice(subject.simpleName.length) : guards;
}
