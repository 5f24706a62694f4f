// Ties an error to the warnings that explain it, so that the cause is mended before the symptom.
import { fileAndLine, isSamePlace } from "../source/position.js";
import { allPointsOf, type Definition } from "./blueprint.js";
import type { Plan, Problem } from "./plan.js";

const ofWiring = ["missing-bean", "ambiguous-bean"];

/** Gives each error a note for each warning that explains it. */
export function withCauses(plan: Plan): Plan {
  if (plan.problems.length < 2) return plan;
  const problems = plan.problems.map((problem) => {
    const notes = causesOf(plan, problem).map(({ warning: { code, message, at } }) => {
      const isSaid = problem.notes.some(({ reason }) => reason === message);
      return { reason: `This follows from the warning ${code}${isSaid ? "" : `: ${message}`}`, at };
    });
    return notes.length > 0 ? { ...problem, notes: [...problem.notes, ...notes] } : problem;
  });
  return { ...plan, problems };
}

export interface Cause {
  readonly warning: Problem;
  /** What the thing that it warns of does to a bean of the error. */
  readonly effect: "keeps-out" | "lets-in";
}

export function causesOf(plan: Plan, problem: Problem): Cause[] {
  if (!ofWiring.includes(problem.code)) return [];
  const warnings = plan.problems.filter(({ code }) => Object.hasOwn(explanations, code));
  if (warnings.length === 0) return [];
  const beans = beansInvolved(plan, problem);
  const lines = new Set(problem.notes.flatMap(({ at }) => (at ? fileAndLine(at) : [])));
  return warnings.flatMap((warning): Cause[] => {
    const { keepsOut, letsIn } = explanations[warning.code] ?? {};
    const isNoted = problem.code === "missing-bean" && lines.has(fileAndLine(warning.at));
    if (isNoted && keepsOut?.(plan, warning)) return [{ warning, effect: "keeps-out" }];
    return beans.some((bean) => letsIn?.(plan, warning, bean))
      ? [{ warning, effect: "lets-in" }]
      : [];
  });
}

interface Explanation {
  /** Whether what it warns of keeps a bean out. A missing bean's notes then point at its line. */
  readonly keepsOut?: (plan: Plan, warning: Problem) => boolean;
  /** Whether this bean exists only through what it warns of. */
  readonly letsIn?: (plan: Plan, warning: Problem, bean: Definition) => boolean;
}

const explanations: Partial<Record<string, Explanation>> = {
  "shadowed-scan": {
    keepsOut: ({ scans }, warning) =>
      scans.some(({ id, notRun }) => notRun && id === idOf(warning)),
    letsIn: isStray,
  },
  "unfiltered-scan": { letsIn: isStray },
  "undone-exclusion": {
    letsIn: ({ scans }, warning, { classId, maker }) =>
      !("method" in maker) &&
      scans
        .flatMap(({ filters }) => filters)
        .some(({ id, matched }) => id === idOf(warning) && matched.includes(classId ?? "")),
  },
  "order-dependent-condition": {
    keepsOut: ({ conditions }, warning) =>
      conditions.some(({ id, result }) => id === idOf(warning) && result.outcome === "failed"),
    letsIn: ({ conditions }, warning, bean) =>
      conditions.some(
        ({ id, title, beanName, classId }) =>
          id === idOf(warning) &&
          title.startsWith("@ConditionalOnMissingBean") &&
          (beanName === undefined ? classId === bean.classId : beanName === bean.name),
      ),
  },
  "overridden-bean": { keepsOut: () => true },
};

/** The class, scan, filter or condition that a problem is about. */
export function idOf({ link }: Problem): string | undefined {
  return link && "id" in link ? link.id : undefined;
}

/** The warning of a scan without the standard filters has a note on each class that it lets in. */
function isStray({ classes }: Plan, { notes }: Problem, { classId }: Definition): boolean {
  const subject = classes.find(({ id }) => id === classId);
  return notes.some(({ reason }) => subject && reason.startsWith(`${subject.simpleName} is `));
}

/** The bean that asks, those that fit, and the configurations that make them. */
function beansInvolved({ definitions }: Plan, { at, link }: Problem): Definition[] {
  const named = (name: string): Definition[] => definitions.filter((each) => each.name === name);
  const askers = link?.kind === "bean" ? named(link.name) : [];
  const fitting = askers
    .flatMap(allPointsOf)
    .flatMap((point) => (isSamePlace(point.at, at) ? (point.candidates ?? []) : []))
    .flatMap(({ bean }) => named(bean));
  return [...askers, ...fitting].flatMap((bean) => [
    bean,
    ...(bean.maker.kind === "method" ? named(bean.maker.bean) : []),
  ]);
}
