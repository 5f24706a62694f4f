import { printable } from "../explain/printable.js";
import { problemCounts } from "../explain/text.js";
import { applyFix, FixRefused } from "../fix/apply.js";
import { isGuesswork } from "../fix/faults.js";
import type { Fix } from "../fix/fix.js";
import { diffText, fixText } from "../fix/fix-text.js";
import { contextWith, planRepair, type Repair } from "../fix/repair.js";
import { firstOfEach } from "../model/multimap.js";
import type { Plan, Problem } from "../plan/plan.js";
import { countOf } from "../plan/words.js";
import { fileAndLine } from "../source/position.js";
import { contained } from "./in-process.js";
import { complain, print } from "./output.js";
import { planOnce } from "./plan-once.js";
import { refuseSurvey } from "./refuse-survey.js";
import type { Invocation } from "./shared-options.js";

const mostOthersShown = 3;

interface Choice {
  readonly problem: Problem;
  readonly fix: Fix;
}

export async function fix(invocation: Invocation): Promise<number> {
  const { write = false, choose } = invocation.flags;
  if (choose !== undefined && !write) return usageError("--choose needs --write.");
  const planned = await planOnce(invocation);
  if (planned.plan.survey) return refuseSurvey("fix");
  const repair = await contained(() => planRepair(planned));
  const choices = numbered(repair);
  const chosen = choose === undefined ? undefined : choices[choose - 1];
  if (choose !== undefined && !chosen) {
    const listed = choices.length > 0 ? countOf(choices.length, "choice") : "none";
    return usageError(
      `there is no choice ${choose}: beanscope fix lists ${listed}. Nothing was written.`,
    );
  }

  const isDone = (each: Fix): boolean => !write || isApplied(planned.project.root, each);
  for (const { problem, fixes } of repair.steps) {
    const [best, ...others] = fixes;
    if (!isDone(best)) return 1;
    const also = others.slice(0, mostOthersShown).map(({ title }) => `   or: ${printable(title)}.`);
    print([headline(problem), fixText(best), ...also, "", diffText(best), ""].join("\n"));
  }
  if (!chosen) {
    const diffs = choices.map((each) => diffText(each.fix));
    for (const problem of repair.end.plan.problems) print(choicesText(problem, repair, diffs));
    print(summary(repair, choices.length, write));
    return write ? statusOf(repair.end.plan) : 0;
  }

  const { plan } = await contained(() => contextWith(repair.end, chosen.fix));
  if (!isDone(chosen.fix)) return 1;
  print(
    [headline(chosen.problem), fixText(chosen.fix, choose), "", diffText(chosen.fix), ""].join(
      "\n",
    ),
  );
  const steps =
    repair.steps.length > 0 ? `${countOf(repair.steps.length, "fix", "fixes")} and ` : "";
  if (plan.problems.length > 0) print("beanscope fix lists what is left, with new numbers.");
  print(`Applied ${steps}choice ${choose} · ${problemsIn(plan)} left`);
  return statusOf(plan);
}

function usageError(message: string): number {
  complain(`error: ${message}`);
  return 2;
}

function isApplied(root: string, each: Fix): boolean {
  try {
    applyFix(root, each);
    return true;
  } catch (error) {
    if (!(error instanceof FixRefused)) throw error;
    complain(printable(`error: cannot ${each.title}: ${error.message}.`));
    return false;
  }
}

/**
 * They are found on top of the safe fixes, so the numbers are the same whether or not those have
 * been written. An error and the warning that explains it share a choice, and its number.
 */
function numbered({ choices }: Repair): Choice[] {
  const all = [...choices].flatMap(([problem, fixes]) => fixes.map((fix) => ({ problem, fix })));
  return firstOfEach(all, (each) => diffText(each.fix));
}

/** `diffs` are those of all choices, in the order of their numbers. */
function choicesText(problem: Problem, repair: Repair, diffs: readonly string[]): string {
  const texts = (repair.choices.get(problem) ?? []).map((each) =>
    fixText(each, diffs.indexOf(diffText(each)) + 1),
  );
  return [headline(problem), ...(texts.length > 0 ? texts : ["  No verified fix."]), ""].join("\n");
}

function headline({ severity, code, message, at }: Problem): string {
  return printable(`${severity} ${code}: ${message} (${fileAndLine(at)})`);
}

function problemsIn({ problems }: Plan): string {
  return problemCounts(problems) || "no problems";
}

function statusOf({ problems }: Plan): number {
  return problems.some(({ severity }) => severity === "error") ? 1 : 0;
}

function summary({ steps, end, isCutShort }: Repair, choices: number, isWritten: boolean): string {
  const left = problemsIn(end.plan);
  const count = countOf(steps.length, "fix", "fixes");
  const outcome =
    steps.length === 0
      ? `Nothing ${choices > 0 ? "safe " : ""}to apply · ${left}`
      : isWritten
        ? `Applied ${count} · ${left} left`
        : `beanscope fix --write would apply ${count} · ${left} left`;
  return [
    ...(isGuesswork(end.plan)
      ? ["No fix can be verified while code of the project fails or is not run."]
      : []),
    ...(isCutShort ? ["The search for fixes reached its bound, and left some untried."] : []),
    ...(choices > 0 ? ["To apply a choice, run this command with --write --choose <n>."] : []),
    outcome,
  ].join("\n");
}
