// Node's inspector for the application's process, as `--inspect` and `--inspect-brk` ask for it.
import { createRequire } from "node:module";
import type * as NodeInspector from "node:inspector";
import vm from "node:vm";

export interface Inspector {
  readonly port: number;
  /** Whether the application waits for a debugger, and pauses before the user's code. */
  readonly waits: boolean;
}

export const loopback = "127.0.0.1";

const pause = "// Your code runs next. Set your breakpoints, and go on.\ndebugger;\n";

/** Loaded late, since a build of Node may lack it. */
const inspector = (): typeof NodeInspector => createRequire(import.meta.url)("node:inspector");

/** Node prints the address. Throws if the port cannot be had. */
export function openInspector({ port }: Inspector): void {
  const { open, url, close } = inspector();
  // NODE_OPTIONS may have opened it elsewhere.
  close();
  open(port, loopback);
  if (url() === undefined)
    throw new Error(
      `the inspector cannot listen on port ${port}. Choose another, with --inspect=<port>`,
    );
  // Node would stay until the debugger lets go, and keep the port from the next start.
  process.on("exit", () => close());
}

/** Blocks until a debugger has attached, and pauses there. */
export function awaitDebugger(onAttached?: () => void): void {
  inspector().waitForDebugger();
  onAttached?.();
  vm.runInThisContext(pause, { filename: "beanscope-start.js" });
}
