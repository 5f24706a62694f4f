import { createRequire } from "node:module";

export type EntryPoint = "planner" | "application" | "reaper" | "watchdog";

/** The built program of a child process or thread. The build has the same names. */
export function fileOf(entry: EntryPoint): string {
  return createRequire(import.meta.url).resolve(`#dist/${entry}.js`);
}
