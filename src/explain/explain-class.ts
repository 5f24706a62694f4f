import type { ClassOutcome, Decision, Plan } from "../plan/plan.js";
import { listOf } from "../plan/words.js";
import type { SkippedClass } from "../source/skipped-classes.js";
import { scopeLines, usedBy } from "./explain-bean.js";
import { decisionLines, type Explanation, explanation, type Line } from "./explanation.js";
import { problemLines } from "./explain-problem.js";
import { indexOf } from "./plan-index.js";
import { routeLines } from "./route.js";
import { surveyLines } from "./survey.js";
import { fullTitle } from "./titles.js";

export function explainClass(plan: Plan, subject: ClassOutcome): Explanation {
  const { id, decisions, deciding, beans, wouldFit } = subject;
  return explanation({
    title: fullTitle(plan, subject),
    headline: headlineOf(subject),
    decidingAt: deciding.at,
    sections: [
      decisions.flatMap(decisionLines),
      beans.flatMap((bean) => scopeLines(indexOf(plan).beans.get(bean))),
      routeLines(plan, subject),
      wouldFit.map(({ bean, point }): Line => ({
        text: `Would fit ${bean}.${point}`,
        link: { kind: "bean", name: bean },
      })),
      usedBy(plan, beans),
      problemLines(plan, (link) =>
        link.kind === "bean" ? beans.includes(link.name) : link.id === id,
      ),
      surveyLines(plan),
    ],
  });
}

function headlineOf({ verdict, summary, beans }: ClassOutcome): Line {
  if (verdict === "registered")
    return { text: `${beans.length > 1 ? "Beans" : "A bean"}: ${listOf(beans)}`, mark: "passed" };
  if (beans.length > 0)
    return {
      text: `Its own definition is ${summary}, which makes the bean ${listOf(beans)}`,
      mark: "noted",
    };
  return { text: `Not a bean: ${summary.replace(/^([a-z ]+): /, "$1, ")}`, mark: "failed" };
}

export function skippedDecision({ reason, at }: SkippedClass): Decision {
  return { outcome: "failed", reason: `its file is never scanned: it is ${reason}`, at };
}

export function explainSkipped(skipped: SkippedClass): Explanation {
  const headline: Line = { text: "Not a bean: not scanned", mark: "failed" };
  return { title: skipped.name, headline, sections: [decisionLines(skippedDecision(skipped))] };
}
