import { showPackage } from "../model/packages.js";
import type { ConditionOutcome, FilterOutcome, Plan, ScanOutcome } from "../plan/plan.js";
import { countOf, listOf } from "../plan/words.js";
import { problemLines } from "./explain-problem.js";
import { detailLine, type Explanation, explanation, type Line } from "./explanation.js";
import { indexOf } from "./plan-index.js";
import { guardedTitle } from "./titles.js";

export function scanTitle({ declaredBy, packages }: ScanOutcome): string {
  return `${declaredBy} scans ${listOf(packages.map(showPackage)) || "nothing"}`;
}

/** `dropped 2`, or `took 14`. */
export function filterEffect({ role, matched }: FilterOutcome): string {
  return `${role === "exclude" ? "dropped" : "took"} ${matched.length}`;
}

function problemsOf(plan: Plan, id: string): Line[] {
  return problemLines(plan, (link) => link.kind !== "bean" && link.id === id);
}

export function explainScan(plan: Plan, scan: ScanOutcome): Explanation {
  const { id, filters, unmatched, notRun, isDefaultPackage, declaredBy, at } = scan;
  const reached = filters.reduce((sum, { matched }) => sum + matched.length, unmatched.length);
  const filterLines = filters.map((filter): Line => ({
    text: `${filter.title}, ${filter.subject}: ${filterEffect(filter)}`,
    mark: "noted",
    at: filter.at,
    link: { kind: "filter", id: filter.id },
  }));
  return explanation({
    title: scanTitle(scan),
    headline: notRun
      ? { text: `Does not run: ${notRun.reason}`, mark: "failed", at: notRun.at }
      : { text: `Reaches ${countOf(reached, "class", "classes")}`, mark: "passed", at },
    decidingAt: notRun?.at ?? at,
    sections: [
      isDefaultPackage ? [{ text: `It names no package, so it takes that of ${declaredBy}.` }] : [],
      notRun
        ? (notRun.evidence ?? []).map(detailLine)
        : [...filterLines, { text: `no filter matched ${unmatched.length}`, mark: "noted" }],
      problemsOf(plan, id),
    ],
  });
}

export function explainFilter(plan: Plan, scan: ScanOutcome, filter: FilterOutcome): Explanation {
  const { id, role, title, type, subject, matched, at } = filter;
  const classes = matched.flatMap((each) => indexOf(plan).classes.get(each) ?? []);
  const isExclusion = role === "exclude";
  return explanation({
    title: `${title}: ${type} ${subject}`,
    headline: {
      text: `${isExclusion ? "Dropped" : "Took"} ${countOf(matched.length, "class", "classes")}`,
      mark: "noted",
      at,
    },
    decidingAt: at,
    sections: [
      [{ text: scanTitle(scan), at: scan.at, link: { kind: "scan", id: scan.id } }],
      classes.map(({ id, name, at }) => ({
        text: name,
        mark: isExclusion ? "failed" : "passed",
        at,
        link: { kind: "class", id },
      })),
      problemsOf(plan, id),
    ],
  });
}

export function explainCondition(plan: Plan, condition: ConditionOutcome): Explanation {
  const { title, classId, beanName, answers, result, at } = condition;
  const guards = guardedTitle(plan, condition);
  const outcome = { passed: "Passed", failed: "Failed", unknown: "Unknown" }[result.outcome];
  return explanation({
    title: `${title} on ${guards}`,
    headline: { text: `${outcome}: ${result.reason}`, mark: result.outcome, at },
    decidingAt: at,
    sections: [
      [
        {
          text: `Guards ${guards}`,
          link:
            beanName === undefined
              ? classId === undefined
                ? undefined
                : { kind: "class", id: classId }
              : { kind: "bean", name: beanName },
        },
      ],
      answers.flatMap((answer): Line[] => [
        {
          text: `when ${answer.phase}: ${answer.reason === result.reason ? answer.outcome : answer.reason}`,
          mark: answer.outcome,
        },
        ...(answer === result ? answer.evidence.map(detailLine) : []),
      ]),
    ],
  });
}
