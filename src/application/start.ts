import type { ApplicationContext } from "../annotations/index.js";
import type { Container, ContainerOptions } from "../container/container.js";
import type { ContextOptions, ContextSource } from "./options.js";
import { closeOnSignals, warnOfFailedDestroy } from "./shutdown.js";

async function prepare(
  source: ContextSource,
  options: ContextOptions,
  onEvent: ContainerOptions["onEvent"],
): Promise<Container> {
  const { planFromSource } = await import("./from-source.js");
  const { Container } = await import("../container/container.js");
  const { plan, code } = await planFromSource(source, options);
  return new Container(plan, code, { args: options.args, onEvent });
}

/** Plans and starts an application, and leaves closing it to you. */
export async function createContext(
  source: ContextSource,
  options: ContextOptions = {},
): Promise<ApplicationContext> {
  const container = await prepare(source, options, warnOfFailedDestroy);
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
  const container = await prepare(source, { args: process.argv.slice(2), ...options }, (event) => {
    warnOfFailedDestroy(event);
    if (event.type !== "closed") return;
    stopListening();
    process.off("beforeExit", close);
  });
  const close = (): Promise<void> => container.close();
  const stopListening = closeOnSignals(close, () => process.exit());
  await container.start();
  process.once("beforeExit", close);
  return container.context;
}
