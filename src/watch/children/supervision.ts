import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import type { Problem } from "../../plan/plan.js";
import { messageOf } from "../../plan/words.js";
import { conditionFlags } from "../../source/modules/conditions.js";
import type { Position } from "../../source/position.js";
import { groupExists } from "../process-group.js";
import { mergeOutput, report } from "./report.js";

export interface Supervised {
  positionOf(error: unknown): Position | undefined;
  /** `what` completes "it …". */
  crash(what: string, at: Position | undefined): Problem;
}

/** The user's code may replace it. */
export const exit = process.exit.bind(process);

/** Makes this process tell the explorer what it prints, what it starts and how it ends. */
export function supervise(subject: Supervised): void {
  // Our flags are not for the processes and threads that the user's code starts. The user's are.
  process.execArgv = [...conditionFlags];
  mergeOutput();
  reportDetachedChildren();
  process.on("disconnect", () => exit(1));
  process.on("exit", () => report({ type: "exiting", at: subject.positionOf(stackHere()) }));
  process.on("uncaughtException", (error, origin) => {
    const isHandledByUser = process.listenerCount("uncaughtException") > 1;
    if (isHandledByUser) return;
    const kind = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
    const what = `crashed on an ${kind}: ${messageOf(error)}`;
    console.error(error);
    report({ type: "fault", problem: subject.crash(what, subject.positionOf(error)) });
    exit(1);
  });
}

/** Deep enough to reach the user's code from inside a library. */
export function stackHere(): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 100;
  const error = new Error();
  Error.stackTraceLimit = limit;
  return error;
}

/** A detached child leads a group of its own, which killing ours would not reach. */
function reportDetachedChildren(): void {
  subscribe("child_process", (message) => {
    const { process: child } = message as { process: ChildProcess };
    child.once("spawn", () => {
      const leader = child.pid;
      if (leader === undefined || !groupExists(leader)) return;
      report({ type: "group", leader, exists: true });
      child.once("exit", () => report({ type: "group", leader, exists: groupExists(leader) }));
    });
  });
}
