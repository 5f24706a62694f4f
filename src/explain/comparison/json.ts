// The JSON that `diff` prints.
import type { Plan } from "../../plan/plan.js";
import type { Change } from "../diff.js";
import type { DiffChange, DiffJson, DiffSide } from "../json.js";
import { decisionJson, problemJson, reportVersion } from "../report-json.js";
import type { Comparison } from "./comparison.js";

export function comparisonJson({ ref, commit, before, after, changes }: Comparison): DiffJson {
  return {
    version: reportVersion,
    before: { ref, commit, ...sideJson(before) },
    after: sideJson(after),
    gained: changes.gained.map(changeJson),
    lost: changes.lost.map(changeJson),
    rewired: changes.rewired.map(changeJson),
  };
}

function sideJson({ survey, definitions, problems }: Plan): DiffSide {
  return { survey, beans: definitions.length, problems: problems.map((each) => problemJson(each)) };
}

function changeJson({ name, link, before, after, cause }: Change): DiffChange {
  const bean = link.kind === "bean" ? link.name : name;
  return {
    bean,
    point: name === bean ? undefined : name.slice(bean.length + 1),
    before,
    after,
    cause: { ...decisionJson(cause), side: cause.isGone ? "before" : "after" },
  };
}
