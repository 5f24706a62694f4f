import { filterEffect, scanTitle } from "../../src/explain/explain-scan.js";
import { explain } from "../../src/explain/explain.js";
import { indexOf } from "../../src/explain/plan-index.js";
import { outcomeTitle } from "../../src/explain/titles.js";
import type { FilterOutcome, Link, Plan, ScanOutcome } from "../../src/plan/plan.js";
import { countOf } from "../../src/plan/words.js";
import { classNode } from "./class-node.js";
import { linkKey, type TreeNode } from "./node.js";

/** A filter with more classes than this starts folded, so that all the filters show at once. */
const fewClasses = 8;

export function filtersTree(plan: Plan): TreeNode[] {
  return plan.scans.map((scan) => {
    const subject: Link = { kind: "scan", id: scan.id };
    return {
      key: linkKey(subject),
      label: scanTitle(scan),
      mark: scan.notRun && "failed",
      note: scan.notRun && "does not run",
      subject,
      at: scan.at,
      startsOpen: true,
      children: scan.notRun
        ? []
        : [...scan.filters.map((each) => filterNode(plan, each)), ...unmatchedNodes(plan, scan)],
      explain: () => explain(plan, subject),
    };
  });
}

function filterNode(plan: Plan, filter: FilterOutcome): TreeNode {
  const subject: Link = { kind: "filter", id: filter.id };
  return {
    key: linkKey(subject),
    label: `${filter.role} ${filter.subject}`,
    note: filterEffect(filter),
    subject,
    at: filter.at,
    startsOpen: filter.matched.length <= fewClasses,
    children: classNodes(plan, linkKey(subject), filter.matched),
    explain: () => explain(plan, subject),
  };
}

function unmatchedNodes(plan: Plan, scan: ScanOutcome): TreeNode[] {
  if (scan.unmatched.length === 0) return [];
  const key = `unmatched:${scan.id}`;
  const text = `The scan reached ${countOf(scan.unmatched.length, "class", "classes")} that no filter took or dropped`;
  return [
    {
      key,
      label: "no filter matched",
      note: `left ${scan.unmatched.length}`,
      at: scan.at,
      children: classNodes(plan, key, scan.unmatched),
      explain: () => ({
        title: "no filter matched",
        headline: { text, mark: "noted" },
        decidingAt: scan.at,
        sections: [[{ text: scanTitle(scan), at: scan.at, link: { kind: "scan", id: scan.id } }]],
      }),
    },
  ];
}

function classNodes(plan: Plan, parent: string, ids: readonly string[]): TreeNode[] {
  return ids.flatMap((id) => {
    const outcome = indexOf(plan).classes.get(id);
    if (!outcome) return [];
    const [name] = outcome.beans;
    const target: Link = name === undefined ? { kind: "class", id } : { kind: "bean", name };
    return [
      {
        ...classNode(plan, outcome),
        label: outcomeTitle(plan, outcome),
        key: `${parent}/${id}`,
        target,
      },
    ];
  });
}
