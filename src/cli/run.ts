import path from "node:path";
import { awaitDebugger, type Inspector, openInspector } from "../application/inspector.js";
import { loaderSetupOf } from "../application/project-loader.js";
import { closeOnSignals, warnOfFailedDestroy } from "../application/shutdown.js";
import { Container, filesToLoad } from "../container/container.js";
import { eventLine } from "../explain/describe-event.js";
import { printable } from "../explain/printable.js";
import { startFailure } from "../explain/start-failure.js";
import { problemText } from "../explain/text.js";
import { mapStackTraces } from "../loader/stack-traces.js";
import { canStart, type Problem } from "../plan/plan.js";
import { messageOf } from "../plan/words.js";
import { enterMain, type WaitingMain } from "./main-file.js";
import { complain } from "./output.js";
import { type Planned, planOnce } from "./plan-once.js";
import { refuseSurvey } from "./refuse-survey.js";
import type { Invocation } from "./shared-options.js";

export async function run(invocation: Invocation): Promise<number> {
  const { flags, operands, inspector } = invocation;
  if (inspector && invocation.mayStart && !beginDebugging(inspector)) return 1;
  const { opened, planOptions, main, failure } = await enterMain(invocation);
  const planned = await planOnce({ ...invocation, planOptions }, opened);
  const { plan, project, lines, loader, transformer } = planned;
  if (plan.survey) return refuseSurvey("run");
  // After a faulty call this is not the plan that main.ts asked for, and its problems would mislead.
  if (!failure?.isOfCall) {
    for (const problem of plan.problems.filter(isToldAtStart))
      complain(`${problemText(problem, lines)}\n`);
    if (!canStart(plan)) return 1;
  }
  if (!invocation.mayStart) return 0;
  if (failure) {
    tell(planned, failure.error);
    return 1;
  }

  process.chdir(path.resolve(project.root, project.layout.modules[0].dir));
  mapStackTraces(loader);
  await transformer.warm(loaderSetupOf(project), filesToLoad(plan));
  await planned.saveCache(plan);
  return runUntilClosed(planned, { flags, operands: main?.args ?? operands }, main);
}

function beginDebugging(inspector: Inspector): boolean {
  try {
    openInspector(inspector);
  } catch (error) {
    complain(`error: ${messageOf(error)}.`);
    return false;
  }
  if (inspector.waits) awaitDebugger();
  return true;
}

/** A deployment's flags and variables are seen by no other command. */
function isToldAtStart({ severity, code }: Problem): boolean {
  return severity === "error" || code === "unused-setting";
}

function tell({ plan, loader, lines }: Planned, error: unknown, code = "start-failed"): void {
  const problem = startFailure(plan, error, (cause) => loader.positionOf(cause));
  complain(problemText({ ...problem, code }, lines));
}

function runUntilClosed(
  planned: Planned,
  { flags, operands }: Pick<Invocation, "flags" | "operands">,
  main: WaitingMain | undefined,
): Promise<number> {
  return new Promise((resolve) => {
    let hasFailed = false;
    const end = (): void => {
      if (!hasFailed) resolve(Number(process.exitCode ?? 0));
    };
    const container = new Container(planned.plan, planned.loader, {
      args: operands,
      onEvent(event) {
        if (flags.events) complain(printable(eventLine(event)));
        else warnOfFailedDestroy(event);
        hasFailed ||= event.type === "failed";
        // A main.ts may close the context itself, and have more to do after that.
        if (event.type === "closed" && !main) end();
      },
    });
    const fail = (error: unknown): void => {
      tell(planned, error);
      resolve(1);
    };
    const abort = (error: unknown, code?: string): void => {
      hasFailed = true;
      process.exitCode = 1;
      tell(planned, error, code);
      void container.close().then(() => resolve(1));
    };
    // Node runs out of work only if start-up or closing awaits something that can never happen.
    const giveUp = (): void => abort(container.stuckError());
    process.once("beforeExit", giveUp);
    process.on("uncaughtException", (error) => {
      const isHandled = process.listenerCount("uncaughtException") > 1;
      if (!isHandled && !hasFailed) abort(error, "application-crashed");
    });
    closeOnSignals(() => container.close(), end);
    async function goOn(): Promise<void> {
      if (!main) return flags.once ? container.close() : stayAlive();
      process.off("beforeExit", giveUp);
      const close = (): void => {
        void container.close().then(end);
        process.once("beforeExit", giveUp);
      };
      process.once("beforeExit", close);
      await main.resume(container.context).catch((error) => abort(error, "application-crashed"));
      if (flags.once) setImmediate(close);
    }
    container.start().then(goOn, fail);
  });
}

function stayAlive(): void {
  setInterval(() => undefined, 2 ** 30);
}
