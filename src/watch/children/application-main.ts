// The application's process. It waits as a spare, runs one blueprint, and ends.
import path from "node:path";
import { projectLoader } from "../../application/project-loader.js";
import { Container } from "../../container/container.js";
import type { LifecycleEvent } from "../../container/lifecycle-event.js";
import { startFailure } from "../../explain/start-failure.js";
import type { ModuleLoader } from "../../loader/module-loader.js";
import { mapStackTraces } from "../../loader/stack-traces.js";
import { projectPath } from "../../source/files.js";
import type { Position } from "../../source/position.js";
import { applicationFault } from "../faults.js";
import { NO_BEAN, type ToApplication } from "../messages.js";
import { report } from "./report.js";
import { Spare } from "./spare.js";
import { exit, supervise } from "./supervision.js";
import { tickMs, Watchdog } from "./watchdog.js";
import { reportWrites } from "./writes.js";

// Some libraries talk to whichever parent they find.
process.send = undefined;

const spare = new Spare();
let loader: ModuleLoader | undefined;
let container: Container | undefined;
let hasFailed = false;

const positionOf = (error: unknown): Position | undefined => loader?.positionOf(error);
supervise({ positionOf, crash: applicationFault });
const watchdog = new Watchdog();

process.on("message", (message: ToApplication) => {
  if (message.type === "modules") spare.addModules(message.modules);
  else if (message.type === "expect") spare.expect(message);
  else if (message.type === "start") start();
  else void container?.close();
});

function start(): void {
  const { root, blueprint, imports, setup } = spare.take();
  process.chdir(path.resolve(root, imports.modules[0].dir));
  reportWrites(root);
  loader = projectLoader({ ...setup, onImport: importReporter(root) }, spare.transformer);
  mapStackTraces(loader);
  const activities = new Map(blueprint.definitions.map(({ name }, i) => [name, NO_BEAN + 1 + i]));
  const onStep = (bean: string): void => watchdog.begin(activities.get(bean) ?? NO_BEAN);
  const started = (container = new Container(blueprint, loader, { onEvent, onStep }));
  const reportFailure = (error: unknown): void =>
    report({ type: "fault", problem: startFailure(blueprint, error, positionOf) });

  // Node runs out of work only if start-up or closing awaits something that can never happen.
  process.channel?.unref();
  process.on("beforeExit", () => {
    if (hasFailed) exit(1);
    hasFailed = true;
    reportFailure(started.stuckError());
    void started.close().then(() => exit(1));
  });
  watchdog.begin(NO_BEAN);
  started.start().then(stayAlive, (error: unknown) => {
    reportFailure(error);
    exit(1);
  });
}

function onEvent(event: LifecycleEvent): void {
  // A bean may publish an event in the middle of its own step.
  if (event.type !== "published") watchdog.begin(NO_BEAN);
  report({ type: "event", event });
  hasFailed ||= event.type === "failed";
  // The code that awaits `close()` gets its turn first.
  if (event.type === "closed" && !hasFailed) setImmediate(() => exit());
}

/** From here on, the watchdog reports only an event loop that has stopped turning. */
function stayAlive(): void {
  setInterval(() => watchdog.begin(NO_BEAN), tickMs / 2);
}

/** The planner knows of the modules that it sent. */
function importReporter(root: string): (absolute: string) => void {
  const known = new Set(spare.transformer.entries().map(([file]) => file));
  return (absolute) => {
    if (!known.has(absolute)) report({ type: "imported", file: projectPath(root, absolute) });
    known.add(absolute);
  };
}
