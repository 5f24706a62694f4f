import { onTestFinished } from "vitest";
import { Container } from "../../src/container/container.js";
import type { LifecycleEvent } from "../../src/container/lifecycle-event.js";
import { canStart } from "../../src/plan/plan.js";
import { planned } from "./plan.js";
import type { Files } from "./project.js";

type Options = Parameters<typeof planned>[1] & { args?: string[] };

/**
 * A container for a project made of these files, not yet started.
 * The project's code can call `log(...)`, which appends to `logged`.
 */
export async function prepared(files: Files, options: Options = {}) {
  const logged: unknown[] = [];
  Object.assign(globalThis, { log: (entry: unknown) => void logged.push(entry) });
  const result = await planned(files, options);
  if (!canStart(result.plan)) throw new Error(result.messages);

  const events: LifecycleEvent[] = [];
  // The copy proves that a plan is plain data, as it has to be to reach another process.
  const container = new Container(structuredClone(result.plan), result.loader, {
    args: options.args,
    onEvent: (event) => events.push(event),
  });
  onTestFinished(() => container.close());
  return { ...result, container, context: container.context, logged, events };
}

export async function started(files: Files, options: Options = {}) {
  const application = await prepared(files, options);
  await application.container.start();
  return application;
}
