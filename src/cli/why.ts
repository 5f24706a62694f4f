import { explainSkipped } from "../explain/explain-class.js";
import type { WhyJson } from "../explain/json.js";
import { indexOf } from "../explain/plan-index.js";
import { printable, printableJson } from "../explain/printable.js";
import {
  beanJson,
  classJson,
  decisionJson,
  reportVersion,
  skippedClassJson,
} from "../explain/report-json.js";
import { explanationText, problemText } from "../explain/text.js";
import { explainSubjects, findSubjects, type Subjects, suggestSubjects } from "../explain/why.js";
import type { Plan } from "../plan/plan.js";
import { listOf } from "../plan/words.js";
import { findSkippedClasses, type SkippedClass } from "../source/skipped-classes.js";
import { complain, print } from "./output.js";
import { planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";
import { fixesForClass } from "./shown-fixes.js";

export async function why(invocation: Invocation): Promise<number> {
  const planned = await planOnce(invocation);
  const { plan, project, lines } = planned;
  const [query = ""] = invocation.operands;
  const found = findSubjects(plan, query);
  const skipped = found ? [] : findSkippedClasses(project, query);
  const subjects = found ?? { classes: [], beans: [] };
  const isKnown = found !== undefined || skipped.length > 0;
  const fixes = await fixesForClass(planned, subjects.classes);

  if (invocation.flags.json)
    print(printableJson({ ...whyJson(plan, subjects, skipped), ...fixes.json }));
  else if (isKnown) {
    const explanations = [...explainSubjects(plan, subjects), ...skipped.map(explainSkipped)];
    const texts = explanations.map((each) => explanationText(each, lines));
    // The answer may be another one with the real settings.
    const unknowns = plan.problems
      .filter(({ code }) => code === "unknown-setting")
      .map((each) => problemText(each, lines));
    print([...texts, ...fixes.texts, ...unknowns].join("\n\n"));
  }
  if (isKnown) return 0;
  const near = suggestSubjects(plan, query);
  complain(
    printable(
      `The project has no class or bean ${query}.${near.length > 0 ? ` Did you mean ${listOf(near, "or")}?` : ""}`,
    ),
  );
  return 1;
}

function whyJson(
  plan: Plan,
  { classes, beans }: Subjects,
  skipped: readonly SkippedClass[],
): WhyJson {
  const index = indexOf(plan);
  return {
    version: reportVersion,
    survey: plan.survey,
    classes: [...classes.map(classJson), ...skipped.map(skippedClassJson)],
    beans: beans.map((name) => {
      const bean = index.beans.get(name);
      const decisions = (index.beanDecisions.get(name) ?? []).map(decisionJson);
      return { ...(bean ? beanJson(bean) : { name }), registered: bean !== undefined, decisions };
    }),
  };
}
