// The JSON that `report`, `check` and `why` print.
import { qualifiedTypeName } from "../model/type.js";
import {
  beansGivenBy,
  type Definition,
  type Injection,
  injectionPointsOf,
  type Point,
} from "../plan/blueprint.js";
import type { ClassOutcome, Decision, Note, Plan, Problem } from "../plan/plan.js";
import type { Position } from "../source/position.js";
import type { SkippedClass } from "../source/skipped-classes.js";
import { skippedDecision } from "./explain-class.js";
import type {
  Place,
  Report,
  ReportBean,
  ReportClass,
  ReportDecision,
  ReportDependency,
  ReportFix,
  ReportNote,
  ReportProblem,
} from "./json.js";
import { indexOf } from "./plan-index.js";
import { standingOf } from "./survey.js";

export const reportVersion = 1;

export function reportJson(
  plan: Plan,
  fixesFor?: (problem: Problem) => readonly ReportFix[],
): Report {
  const namesOf = (ids: readonly string[]): string[] =>
    ids.flatMap((id) => indexOf(plan).classes.get(id)?.name ?? []);
  return {
    version: reportVersion,
    survey: plan.survey,
    entries: plan.entries,
    profiles: plan.profiles,
    modules: plan.modules.map(({ name, dir, basePackage, role }) => ({
      name,
      dir,
      basePackage,
      role,
    })),
    beans: plan.definitions.map(beanJson),
    classes: plan.classes.map(classJson),
    scans: plan.scans.map(({ declaredBy, packages, at, notRun, filters }) => ({
      declaredBy,
      packages,
      ...place(at),
      ran: !notRun,
      filters: filters.map(({ role, type, subject, at, matched }) => ({
        role,
        type,
        subject,
        ...place(at),
        classes: namesOf(matched),
      })),
    })),
    conditions: plan.conditions.map(({ title, guards, at, result }) => ({
      condition: title,
      guards,
      outcome: result.outcome,
      reason: result.reason,
      evidence: result.evidence.length > 0 ? result.evidence.map(noteJson) : undefined,
      ...place(at),
    })),
    problems: plan.problems.map((problem) => problemJson(problem, fixesFor?.(problem))),
  };
}

export function beanJson(bean: Definition): ReportBean {
  const { name, aliases, scope, lazy, primary, at } = bean;
  return {
    name,
    aliases,
    type: qualifiedTypeName((bean.product ?? bean).type),
    factory: bean.product && qualifiedTypeName(bean.type),
    scope,
    scopedProxy: bean.proxy && true,
    lazy,
    primary,
    ...place(at),
    dependencies: injectionPointsOf(bean)
      .filter(({ injection }) => isForBeans(injection))
      .map(dependencyJson),
    dependsOn: bean.dependsOn.flatMap(({ injection }) => beansGivenBy(injection)),
  };
}

function dependencyJson({ name, injection, surveyed, wanted, reason }: Point): ReportDependency {
  const dependency = { point: name, beans: beansGivenBy(injection) };
  if (!surveyed) return dependency;
  const { token, isOptional: optional } = surveyed;
  return { ...dependency, status: standingOf(injection), type: wanted, token, optional, reason };
}

function isForBeans(injection: Injection): boolean {
  if (injection.kind !== "collection")
    return !["value", "bound", "class", "container"].includes(injection.kind);
  return (
    injection.entries.length === 0 || injection.entries.some((entry) => isForBeans(entry.injection))
  );
}

export function classJson({ name, at, verdict, beans, decisions }: ClassOutcome): ReportClass {
  return { name, ...place(at), verdict, beans, decisions: decisions.map(decisionJson) };
}

export function skippedClassJson(skipped: SkippedClass): ReportClass {
  const decisions = [decisionJson(skippedDecision(skipped))];
  return { name: skipped.name, ...place(skipped.at), verdict: "not-scanned", beans: [], decisions };
}

/** `reason` takes in the evidence, so that it can be read alone. */
export function decisionJson({ outcome, reason, at, evidence = [] }: Decision): ReportDecision {
  const whole =
    evidence.length > 0 ? `${reason}: ${evidence.map((note) => note.reason).join("; ")}` : reason;
  return { outcome, reason: whole, ...place(at), evidence: evidence.map(noteJson) };
}

export function problemJson(
  { code, severity, message, at, notes, alike = [], consequences, advice }: Problem,
  fixes: readonly ReportFix[] = [],
): ReportProblem {
  return {
    code,
    severity,
    message,
    ...place(at),
    column: at.column,
    notes: notes.map(noteJson),
    alike: alike.map((each) => ({ message: each.message, ...place(each.at) })),
    consequences: consequences?.map((each) => ({
      code: each.code,
      message: each.message,
      ...place(each.at),
    })),
    advice,
    fixes,
  };
}

function noteJson({ reason, at }: Note): ReportNote {
  return { reason, ...(at && place(at)) };
}

function place({ file, line }: Position): Place {
  return { file, line };
}
