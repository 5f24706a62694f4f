// The fixes that `check`, `report` and `why` show. Their code is loaded only if something is amiss.
import type { WhyJson } from "../explain/json.js";
import { problemText } from "../explain/text.js";
import type { FixesJson } from "../fix/fix-text.js";
import type { ClassOutcome, Problem } from "../plan/plan.js";
import { countOf } from "../plan/words.js";
import { contained } from "./in-process.js";
import type { Planned } from "./plan-once.js";

export interface ShownProblems extends FixesJson {
  /** Each problem with its best fix, and then a word on the bound if it was hit. */
  readonly texts: readonly string[];
  /** What follows the problem's own text. */
  fixText(problem: Problem): string;
}

export async function problemsWithFixes(planned: Planned): Promise<ShownProblems> {
  const { plan, lines } = planned;
  if (plan.problems.length === 0)
    return { texts: [], fixText: () => "", fixesJson: () => [], boundJson: {} };
  const { surveyFixes } = await import("../fix/repair.js");
  const { fixesJsonOf, adviceText } = await import("../fix/fix-text.js");
  const { fixes, cutShort } = await contained(() => surveyFixes(planned));

  const fixText = (problem: Problem): string => {
    const advice = adviceText(fixes.get(problem) ?? []);
    return advice ? `\n\n${advice}` : "";
  };
  const texts = plan.problems.map((problem) => problemText(problem, lines) + fixText(problem));
  const bound =
    `To stay quick, the search for fixes was cut short for ${countOf(cutShort.length, "problem")}. ` +
    "beanscope fix searches further.";
  return {
    texts: cutShort.length > 0 ? [...texts, bound] : texts,
    fixText,
    ...fixesJsonOf({ fixes, cutShort }),
  };
}

/** Only where the question comes down to one class that is not a bean. */
export async function fixesForClass(
  planned: Planned,
  classes: readonly ClassOutcome[],
): Promise<{ texts: readonly string[]; json: Pick<WhyJson, "fixes" | "fixesCutShort"> }> {
  const [subject, other] = classes;
  if (!subject || other || subject.verdict === "registered" || planned.plan.survey)
    return { texts: [], json: {} };
  const { findFixes } = await import("../fix/fixes.js");
  const { quickBound, Trials } = await import("../fix/trials.js");
  const { fixJson, adviceText } = await import("../fix/fix-text.js");
  const trials = new Trials(planned, quickBound(planned.project));
  const fixes = await contained(() => findFixes(planned, { classId: subject.id }, trials));
  const advice = adviceText(fixes);
  const isCutShort = trials.refusals > 0;
  return {
    texts: [
      ...(advice ? [advice] : []),
      ...(isCutShort ? ["To stay quick, the search for fixes was cut short."] : []),
    ],
    json: { fixes: fixes.map(fixJson), ...(isCutShort && { fixesCutShort: true }) },
  };
}
