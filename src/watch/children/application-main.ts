// The application's process. It waits as a spare, runs one blueprint, and ends.
import path from "node:path";
import { awaitDebugger, openInspector } from "../../application/inspector.js";
import { MainEntrance } from "../../application/main/enter-main.js";
import { projectLoader } from "../../application/project-loader.js";
import { Container } from "../../container/container.js";
import type { LifecycleEvent } from "../../container/lifecycle-event.js";
import { setVariables } from "../../environment/with-variables.js";
import { startFailure } from "../../explain/start-failure.js";
import type { ModuleLoader } from "../../loader/module-loader.js";
import { mapStackTraces } from "../../loader/stack-traces.js";
import { messageOf } from "../../plan/words.js";
import { projectPath } from "../../source/files.js";
import type { Position } from "../../source/position.js";
import { applicationFault } from "../faults.js";
import { NO_BEAN, type ToApplication } from "../messages.js";
import { report } from "./report.js";
import { Spare } from "./spare.js";
import { exit, supervise } from "./supervision.js";
import { reachRun } from "./through-main.js";
import { tickMs, Watchdog } from "./watchdog.js";
import { reportWrites } from "./writes.js";

// Some libraries talk to whichever parent they find.
process.send = undefined;

const spare = new Spare();
const entrance = new MainEntrance();
let loader: ModuleLoader | undefined;
let container: Container | undefined;
let proceed: (() => void) | undefined;
let heartbeat: NodeJS.Timeout | undefined;
let hasFailed = false;
let isClosed = false;

const positionOf = (error: unknown): Position | undefined => loader?.positionOf(error);
supervise({ positionOf, crash: applicationFault });
const watchdog = new Watchdog();

process.on("message", (message: ToApplication) => {
  if (message.type === "modules") spare.addModules(message.modules);
  else if (message.type === "expect") spare.expect(message);
  else if (message.type === "start") start().catch((error: unknown) => failToStart(error));
  else if (message.type === "proceed") proceed?.();
  else if (container) void container.close().then(exitSoon);
  else exit();
});

async function start(): Promise<void> {
  const expected = spare.take();
  const { root, imports, setup, launch, inspector, isBlocked } = expected;
  process.chdir(path.resolve(root, imports.modules[0].dir));
  setVariables(launch.variables);
  reportWrites(root);
  const onImport = importReporter(root);
  const code = (loader = projectLoader({ ...setup, onImport }, spare.transformer, entrance.onRun));
  mapStackTraces(code);
  if (inspector) openInspector(inspector);
  if (inspector?.waits && !isBlocked) awaitDebugger(() => report({ type: "attached" }));

  process.channel?.unref();
  watchdog.begin(NO_BEAN);
  const main = setup.main === undefined ? undefined : { path: setup.main, entrance, loader: code };
  const args = main && (await reachRun(expected, main, replanned));
  if (inspector?.waits && isBlocked) awaitDebugger(() => report({ type: "attached" }));
  const { context } = await startContainer(code, args);
  stayAlive();
  entrance.resume(context).catch(crash);
}

async function replanned(): Promise<void> {
  process.channel?.ref();
  await new Promise<void>((resolve) => (proceed = resolve));
  process.channel?.unref();
}

async function startContainer(code: ModuleLoader, args?: readonly string[]): Promise<Container> {
  const { blueprint } = spare.take();
  const activities = new Map(blueprint.definitions.map(({ name }, i) => [name, NO_BEAN + 1 + i]));
  const onStep = (bean: string): void => watchdog.begin(activities.get(bean) ?? NO_BEAN);
  const started = (container = new Container(blueprint, code, { args, onEvent, onStep }));
  // Node runs out of work only if start-up or closing awaits something that can never happen.
  process.on("beforeExit", () => {
    if (hasFailed || isClosed) exit(hasFailed ? 1 : undefined);
    hasFailed = true;
    reportFailure(started.stuckError());
    void started.close().then(() => exit(1));
  });
  await started.start();
  return started;
}

function reportFailure(error: unknown): void {
  report({ type: "fault", problem: startFailure(spare.take().blueprint, error, positionOf) });
}

function failToStart(error: unknown): void {
  reportFailure(error);
  exit(1);
}

/** The rest of the main file has thrown. Its beans are closed, as under `beanscope run`. */
function crash(error: unknown): void {
  console.error(error);
  const problem = applicationFault(`crashed: ${messageOf(error)}`, positionOf(error));
  report({ type: "fault", problem });
  hasFailed = true;
  void container?.close().then(() => exit(1));
}

function onEvent(event: LifecycleEvent): void {
  // A bean may publish an event in the middle of its own step.
  if (event.type !== "published") watchdog.begin(NO_BEAN);
  report({ type: "event", event });
  hasFailed ||= event.type === "failed";
  if (event.type !== "closed") return;
  isClosed = true;
  // A main file may close the context itself, and have more to do after that.
  if (entrance.call) heartbeat?.unref();
  else exitSoon();
}

/** The code that awaits `close()` gets its turn first. */
function exitSoon(): void {
  if (!hasFailed) setImmediate(() => exit());
}

/** From here on, the watchdog reports only an event loop that has stopped turning. */
function stayAlive(): void {
  heartbeat = setInterval(() => watchdog.begin(NO_BEAN), tickMs / 2);
  if (isClosed) heartbeat.unref();
}

/** The planner knows of the modules that it sent. */
function importReporter(root: string): (absolute: string) => void {
  const known = new Set(spare.transformer.entries().map(([file]) => file));
  return (absolute) => {
    if (!known.has(absolute)) report({ type: "imported", file: projectPath(root, absolute) });
    known.add(absolute);
  };
}
