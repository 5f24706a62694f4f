import type { ApplicationContext } from "../annotations/index.js";
import type { Container, ContainerOptions } from "../container/container.js";
import type { LifecycleEvent } from "../container/lifecycle-event.js";
/** @internal */
import "../model/own-exports.js";
import { contextOptions, refuseUnknownOptions } from "./known-options.js";
import type { ContextOptions, ContextSource } from "./options.js";
import { type Origin, originOf } from "./origin.js";
import { closeOnSignals, warnOfFailedDestroy } from "./shutdown.js";

async function prepare(
  source: ContextSource,
  options: ContextOptions,
  host: { origin: Origin; onEvent: ContainerOptions["onEvent"]; args?: readonly string[] },
): Promise<Container> {
  await refuseUnknownOptions("an application", options, contextOptions);
  const { containerFor } = await import("./container-for.js");
  return containerFor(source, { args: host.args, ...options }, host);
}

/** Plans and starts an application, and leaves closing it to you. */
export function createContext(
  source: ContextSource,
  options: ContextOptions = {},
): Promise<ApplicationContext> {
  return createContextFor(originOf(createContext), source, options);
}

/** @internal */
export async function createContextFor(
  origin: Origin,
  source: ContextSource,
  options: ContextOptions = {},
): Promise<ApplicationContext> {
  const container = await prepare(source, options, { origin, onEvent: warnOfFailedDestroy });
  await container.start();
  return container.context;
}

/**
 * Starts an application as the process's main one. Its runners get the command line, and it is
 * closed on SIGINT, on SIGTERM, and when the process has nothing left to do.
 */
export async function run(
  source: ContextSource,
  options: ContextOptions = {},
): Promise<ApplicationContext> {
  const container = await prepare(source, options, {
    origin: originOf(run),
    onEvent,
    args: process.argv.slice(2),
  });
  function onEvent(event: LifecycleEvent): void {
    warnOfFailedDestroy(event);
    if (event.type !== "closed") return;
    stopListening();
    process.off("beforeExit", close);
  }
  const close = (): Promise<void> => container.close();
  const stopListening = closeOnSignals(close, () => process.exit());
  await container.start();
  process.once("beforeExit", close);
  return container.context;
}
