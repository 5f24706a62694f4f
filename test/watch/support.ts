import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { sourceLinesIn } from "../../src/explain/source-lines.js";
import { problemText } from "../../src/explain/text.js";
import type { ApplicationPhase, LiveOptions, LiveState } from "../../src/watch/live-state.js";
import { watchProject } from "../../src/watch/watch-project.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";

export const app = { "src/App.ts": ts`@Application() export class App {}` };

/** A file with the bean `main`. Its body starts on line 3. */
export function main(body: string, head = "") {
  return { "src/Main.ts": ts`${head} @Component() export class Main {${`\n${body}\n`}}` };
}

/** A file with the bean `main`, which prints the value of an expression as it is made. */
export function printing(expression: string, head = "") {
  return main(`constructor() { console.log(${expression}); }`, head);
}

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 60_000, interval: 10 });
}

export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container with no init, a dead orphan stays as a zombie.
    return (
      process.platform !== "linux" || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"))
    );
  } catch {
    return false;
  }
}

/** Watches a real folder with an application and these files, once they are `ageMs` old. */
export function watched(files: Files, options: Partial<LiveOptions> = {}, ageMs = 0) {
  const root = tempProject({ ...app, ...files });
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ageMs);
  const live = watchProject({
    planOptions: {},
    mayStart: true,
    mayExecute: true,
    variables: process.env,
    ...options,
    dir: path.join(root, options.dir ?? ""),
  });
  onTestFinished(() => live.close());

  const lines = () =>
    live
      .state()
      .log.map((entry) => (entry.kind === "event" ? `(${entry.event.type})` : entry.text));
  const messages = () =>
    live
      .state()
      .problems.map((problem) => problemText(problem, sourceLinesIn(live.root)))
      .join("\n\n");
  const until = (holds: (state: LiveState) => unknown) =>
    eventually(() => {
      const state = live.state();
      if (holds(state)) return state;
      throw new Error([state.application, messages(), ...lines().slice(-20)].join("\n"));
    });
  return {
    live,
    root,
    lines,
    messages,
    until,
    save: (changed: Files) => writeFiles(root, changed),
    beans: () => live.state().plan?.definitions.map(({ name }) => name) ?? [],
    runs: () => live.state().log.at(-1)?.run ?? 0,
    reaches: (phase: ApplicationPhase) => until(({ application }) => application === phase),
    /** Waits until the application has printed the line and is ready. */
    prints: (line: string) =>
      until(({ application }) => {
        const index = lines().lastIndexOf(line);
        return index >= 0 && application === "ready" && lines().includes("(ready)", index);
      }),
  };
}

/** The real limit is the whole machine's, so only the system's refusal is imitated. */
export function refuseWatches() {
  const refusal = vi.spyOn(fs, "watch").mockImplementation(() => {
    throw Object.assign(new Error("System limit for number of file watchers reached"), {
      code: "ENOSPC",
    });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    refusal.mockRestore();
    syncBuiltinESMExports();
  });
}
