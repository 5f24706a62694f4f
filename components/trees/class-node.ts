import { explain } from "../../src/explain/explain.js";
import type { ClassOutcome, Link, Plan } from "../../src/plan/plan.js";
import type { Outcome } from "../text/span.js";
import type { TreeNode } from "./node.js";

export function classNode(plan: Plan, outcome: ClassOutcome): TreeNode {
  const { id, name, simpleName, verdict, summary, at } = outcome;
  const subject: Link = { kind: "class", id };
  const isBean = verdict === "registered";
  return {
    key: `class:${id}`,
    label: simpleName,
    fullName: name,
    mark: markOf(outcome),
    note: isBean ? undefined : summary.replace(/^condition (?=failed: )/, ""),
    shortNote: isBean ? undefined : /^(?:condition failed|excluded): (.+)/.exec(summary)?.[1],
    standing: isBean ? "bean" : "rejected",
    subject,
    target: deciderOf(outcome),
    at,
    explain: () => explain(plan, subject),
  };
}

/** Most classes were never meant to be beans, and a cross on each would hide those that were. */
export function markOf({ verdict, deciding }: ClassOutcome): Outcome {
  if (deciding.outcome === "unknown") return "unknown";
  if (verdict === "registered") return "passed";
  return verdict === "no-filter-matched" || verdict === "abstract" ? "noted" : "failed";
}

/** The filter that took a class, or whatever turned it away. */
export function deciderOf({ verdict, deciding, decisions, beans }: ClassOutcome): Link | undefined {
  if (verdict !== "registered")
    return deciding.link ?? decisions.findLast(({ link }) => link)?.link;
  const taker = decisions.find(
    ({ outcome, link }) => outcome === "passed" && link?.kind === "filter",
  );
  return taker?.link ?? (beans[0] === undefined ? undefined : { kind: "bean", name: beans[0] });
}
