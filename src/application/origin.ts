// Who asks for an application. It has to be noted at the call, before anything is awaited.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { recentlyDecorated } from "../annotations/decorated.js";
import type { PlanningCode } from "../plan/extensions/extensions.js";

export interface Origin {
  /** The absolute paths of the files on the call stack, innermost first. None is beanscope's. */
  readonly callers: readonly string[];
  /** Whether beanscope's own code and its caller's are one file. */
  readonly isInBundle: boolean;
  readonly decorated: readonly object[];
  /** Where the caller is itself evaluated by beanscope's loader. */
  readonly loader?: PlanningCode;
}

/** `called` is the public function that is running. */
export function originOf(called: (...args: never[]) => unknown): Origin {
  const [own] = filesOnStack(filesOnStack);
  const callers = filesOnStack(called);
  return { callers, isInBundle: own === callers[0], decorated: recentlyDecorated() };
}

/** The files that are running, whatever their source maps say. */
function filesOnStack(above: (...args: never[]) => unknown): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.prepareStackTrace = (_, sites) => sites;
    Error.stackTraceLimit = 50;
    Error.captureStackTrace(holder, above);
    const files = (holder.stack ?? []).map((site) => pathOf(site.getFileName() ?? ""));
    return [...new Set(files.filter((file) => path.isAbsolute(file)))];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function pathOf(name: string): string {
  return name.startsWith("file:") ? fileURLToPath(name) : name.replace(/\?[\w=&-]*$/, "");
}

/** A framework that calls `run` for its user lies in node_modules. So may a whole application. */
export function callerOf({ callers }: Origin): string | undefined {
  return callers.find((file) => !file.split(/[/\\]/).includes("node_modules")) ?? callers[0];
}
