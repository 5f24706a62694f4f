import type { ModuleLoader } from "./module-loader.js";

type Formatter = (error: Error, frames: NodeJS.CallSite[]) => unknown;

let current: ModuleLoader | undefined;
/** Node's own, which alone knows how to head its errors with their code. */
let original: Formatter | undefined;

/** Makes the stacks of this process show the user's TypeScript. A later call replaces the loader. */
export function mapStackTraces(loader: ModuleLoader): void {
  current = loader;
  original ??= Error.prepareStackTrace ?? formatPlain;
  Error.prepareStackTrace = formatMapped;
}

function formatMapped(error: Error, frames: NodeJS.CallSite[]): unknown {
  const stack = original?.(error, frames);
  return typeof stack === "string" && current ? current.mapStack(stack) : stack;
}

function formatPlain(error: Error, frames: NodeJS.CallSite[]): string {
  return [Error.prototype.toString.call(error), ...frames].join("\n    at ");
}
