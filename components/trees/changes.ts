import type { Change } from "../../src/explain/diff.js";
import { decisionLines, type Explanation, explanation } from "../../src/explain/explanation.js";
import type { Outcome } from "../text/span.js";
import { linkKey, type TreeNode } from "./node.js";

const groups: readonly { kind: Change["kind"]; title: string; lead: string; mark: Outcome }[] = [
  { kind: "gained", title: "Beans gained", lead: "A bean gained", mark: "passed" },
  { kind: "lost", title: "Beans lost", lead: "A bean lost", mark: "failed" },
  { kind: "rewired", title: "Beans rewired", lead: "A bean rewired", mark: "noted" },
  { kind: "verdict", title: "Verdicts changed", lead: "A verdict changed", mark: "noted" },
];
type Group = (typeof groups)[number];

export function changesTree(changes: readonly Change[]): TreeNode[] {
  return groups.flatMap((group) => {
    const members = changes.filter(({ kind }) => kind === group.kind);
    if (members.length === 0) return [];
    return {
      key: group.kind,
      label: group.title,
      note: String(members.length),
      startsOpen: true,
      children: members.map((change) => changeNode(change, group)),
      explain: () => ({
        title: group.title.toLowerCase(),
        headline: { text: `${group.title}: ${members.length}`, mark: group.mark },
        sections: [
          members.flatMap(({ name, link, cause }) => [
            { text: name, mark: group.mark, link },
            { text: cause.reason, at: cause.at, link: cause.link, isDetail: true },
          ]),
        ],
      }),
    };
  });
}

function changeNode(change: Change, group: Group): TreeNode {
  const { kind, name, link, after, cause } = change;
  const isVerdict = kind === "verdict";
  return {
    key: `${kind}:${linkKey(link)}:${name}`,
    label: isVerdict ? name.slice(name.lastIndexOf(".") + 1) : name,
    fullName: name,
    mark: isVerdict ? cause.outcome : group.mark,
    note: isVerdict || kind === "rewired" ? `now ${after ?? "gone"}` : cause.reason,
    target: after === undefined && kind !== "rewired" ? cause.link : link,
    at: cause.at,
    explain: () => explainChange(change, group),
  };
}

function explainChange({ name, link, before, after, cause }: Change, group: Group): Explanation {
  return explanation({
    title: name,
    headline: { text: group.lead, mark: group.mark },
    decidingAt: cause.at,
    sections: [
      [
        ...(before === undefined ? [] : [{ text: `Was ${before}` }]),
        ...(after === undefined ? [] : [{ text: `Now ${after}`, link }]),
        ...decisionLines(cause),
      ],
    ],
  });
}
