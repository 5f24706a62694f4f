import path from "node:path";
import { loaderSetupOf } from "../application/project-loader.js";
import { closeOnSignals, warnOfFailedDestroy } from "../application/shutdown.js";
import { Container, filesToLoad } from "../container/container.js";
import { eventLine } from "../explain/describe-event.js";
import { printable } from "../explain/printable.js";
import { startFailure } from "../explain/start-failure.js";
import { problemText } from "../explain/text.js";
import { mapStackTraces } from "../loader/stack-traces.js";
import { canStart } from "../plan/plan.js";
import { complain } from "./output.js";
import { type Planned, planOnce } from "./plan-once.js";
import { refuseSurvey } from "./refuse-survey.js";
import type { Invocation } from "./shared-options.js";

export async function run(invocation: Invocation): Promise<number> {
  const planned = await planOnce(invocation);
  const { plan, project, lines, loader, transformer } = planned;
  if (plan.survey) return refuseSurvey("run");
  for (const problem of plan.problems.filter(({ severity }) => severity === "error"))
    complain(`${problemText(problem, lines)}\n`);
  if (!canStart(plan)) return 1;
  if (!invocation.mayStart) return 0;

  process.chdir(path.resolve(project.root, project.layout.modules[0].dir));
  mapStackTraces(loader);
  await transformer.warm(loaderSetupOf(project), filesToLoad(plan));
  return runUntilClosed(planned, invocation);
}

function runUntilClosed(
  { plan, loader, lines }: Planned,
  { flags, operands }: Invocation,
): Promise<number> {
  return new Promise((resolve) => {
    let hasFailed = false;
    const container = new Container(plan, loader, {
      args: operands,
      onEvent(event) {
        if (flags.events) complain(printable(eventLine(event)));
        else warnOfFailedDestroy(event);
        hasFailed ||= event.type === "failed";
        if (event.type === "closed" && !hasFailed) resolve(Number(process.exitCode ?? 0));
      },
    });
    const tell = (error: unknown, code = "start-failed"): void => {
      const problem = startFailure(plan, error, (cause) => loader.positionOf(cause));
      complain(problemText({ ...problem, code }, lines));
    };
    const fail = (error: unknown): void => {
      tell(error);
      resolve(1);
    };
    const abort = (error: unknown, code?: string): void => {
      hasFailed = true;
      process.exitCode = 1;
      tell(error, code);
      void container.close().then(() => resolve(1));
    };
    // Node runs out of work only if start-up or closing awaits something that can never happen.
    process.once("beforeExit", () => abort(container.stuckError()));
    process.on("uncaughtException", (error) => {
      const isHandled = process.listenerCount("uncaughtException") > 1;
      if (!isHandled && !hasFailed) abort(error, "application-crashed");
    });
    closeOnSignals(
      () => container.close(),
      () => undefined,
    );
    container.start().then(() => (flags.once ? container.close() : stayAlive()), fail);
  });
}

function stayAlive(): void {
  setInterval(() => undefined, 2 ** 30);
}
