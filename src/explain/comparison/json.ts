// The JSON that `diff` prints. Every field here is a promise to users.
import type { Plan } from "../../plan/plan.js";
import type { Change } from "../diff.js";
import { decisionJson, problemJson, reportVersion } from "../report-json.js";
import { type Comparison, kinds } from "./comparison.js";

export function comparisonJson({ ref, commit, before, after, changes }: Comparison): object {
  return {
    version: reportVersion,
    before: { ref, commit, ...sideJson(before) },
    after: sideJson(after),
    ...Object.fromEntries(kinds.map((kind) => [kind, changes[kind].map(changeJson)])),
  };
}

function sideJson({ definitions, problems }: Plan): object {
  return { beans: definitions.length, problems: problems.map((each) => problemJson(each)) };
}

function changeJson({ name, link, before, after, cause }: Change): object {
  const bean = link.kind === "bean" ? link.name : name;
  return {
    bean,
    point: name === bean ? undefined : name.slice(bean.length + 1),
    before,
    after,
    cause: { ...decisionJson(cause), side: cause.isGone ? "before" : "after" },
  };
}
