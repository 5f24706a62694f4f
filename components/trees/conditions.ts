import { explain } from "../../src/explain/explain.js";
import { indexOf } from "../../src/explain/plan-index.js";
import { guardedTitle } from "../../src/explain/titles.js";
import type { Link, Plan } from "../../src/plan/plan.js";
import { linkKey, smallProject, type TreeNode } from "./node.js";

/** Each condition on what it guards, with its reason and evidence below it. */
export function conditionsTree(plan: Plan): TreeNode[] {
  return plan.conditions.map((condition) => {
    const { id, title, classId, beanName, result, at } = condition;
    const subject: Link = { kind: "condition", id };
    const guardedClass: Link | undefined =
      classId === undefined ? undefined : { kind: "class", id: classId };
    const target: Link | undefined =
      beanName !== undefined && indexOf(plan).beans.has(beanName)
        ? { kind: "bean", name: beanName }
        : guardedClass;
    const shared = { target, at, explain: () => explain(plan, subject) };
    return {
      ...shared,
      key: linkKey(subject),
      label: `${title} on ${guardedTitle(plan, condition)}`,
      mark: result.outcome,
      standing: result.outcome === "passed" ? "bean" : "rejected",
      subject,
      startsOpen: plan.conditions.length <= smallProject,
      children: [result, ...result.evidence].map(({ reason }, index) => ({
        ...shared,
        key: index === 0 ? `reason:${id}` : `evidence ${index}:${id}`,
        label: reason,
        lead: { text: "  ", tone: "quiet" },
      })),
    };
  });
}
