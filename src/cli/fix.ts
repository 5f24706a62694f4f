import { printable } from "../explain/printable.js";
import { problemCounts } from "../explain/text.js";
import { applyFix, FixRefused } from "../fix/apply.js";
import { isGuesswork } from "../fix/faults.js";
import { diffText, fixSentence } from "../fix/fix-text.js";
import { planRepair, type Repair } from "../fix/repair.js";
import type { Problem } from "../plan/plan.js";
import { countOf } from "../plan/words.js";
import { fileAndLine } from "../source/position.js";
import { contained } from "./in-process.js";
import { complain, print } from "./output.js";
import { planOnce } from "./plan-once.js";
import { refuseSurvey } from "./refuse-survey.js";
import type { Invocation } from "./shared-options.js";

const mostOthersShown = 3;

export async function fix(invocation: Invocation): Promise<number> {
  const planned = await planOnce(invocation);
  if (planned.plan.survey) return refuseSurvey("fix");
  const { write = false } = invocation.flags;
  const repair = await contained(() => planRepair(planned));

  for (const { problem, fixes } of repair.steps) {
    const [best, ...others] = fixes;
    try {
      if (write) applyFix(planned.project.root, best);
    } catch (error) {
      if (!(error instanceof FixRefused)) throw error;
      complain(printable(`error: cannot ${best.title}: ${error.message}.`));
      return 1;
    }
    const choices = others
      .slice(0, mostOthersShown)
      .map(({ title }) => `   or: ${printable(title)}.`);
    print(
      [headline(problem), `  ${fixSentence(best)}`, ...choices, "", diffText(best), ""].join("\n"),
    );
  }
  for (const problem of repair.plan.problems) print(`${headline(problem)}\n  No verified fix.\n`);
  print(summary(repair, write));
  return write && repair.plan.problems.some(({ severity }) => severity === "error") ? 1 : 0;
}

function headline({ severity, code, message, at }: Problem): string {
  return printable(`${severity} ${code}: ${message} (${fileAndLine(at)})`);
}

function summary({ steps, plan, isCutShort }: Repair, isWritten: boolean): string {
  const left = problemCounts(plan.problems) || "no problems";
  const count = countOf(steps.length, "fix", "fixes");
  const outcome =
    steps.length === 0
      ? `Nothing to apply · ${left}`
      : isWritten
        ? `Applied ${count} · ${left} left`
        : `beanscope fix --write would apply ${count} · ${left} left`;
  return [
    ...(isGuesswork(plan)
      ? ["No fix can be verified while code of the project fails or is not run."]
      : []),
    ...(isCutShort ? ["The search for fixes reached its bound, and left some untried."] : []),
    outcome,
  ].join("\n");
}
