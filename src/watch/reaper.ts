import { type ChildProcess, spawn } from "node:child_process";
import { fileOf } from "./entry-points.js";
import { killGroup } from "./process-group.js";

/**
 * Keeps a process that kills our children's groups if we die first. Nobody else could: SIGKILL
 * runs no handler of ours, and a child in a busy loop does not notice that we have gone.
 */
export class Reaper {
  private readonly process: ChildProcess;
  private readonly ended: Promise<unknown>;

  constructor() {
    this.process = spawn(process.execPath, [fileOf("reaper")], {
      stdio: ["pipe", "ignore", "ignore"],
      // The terminal's signals must not reach it.
      detached: true,
      windowsHide: true,
      env: { ...process.env, NODE_OPTIONS: undefined },
    });
    this.process.stdin?.on("error", () => undefined);
    this.ended = new Promise((resolve) => this.process.on("exit", resolve).on("error", resolve));
  }

  add(leader: number): void {
    this.process.stdin?.write(`add ${leader}\n`);
  }

  /** Once a group has gone, its number can be given to a stranger. */
  forget(leader: number): void {
    this.process.stdin?.write(`forget ${leader}\n`);
  }

  kill(leader: number): void {
    killGroup(leader);
    this.forget(leader);
  }

  async close(): Promise<void> {
    this.process.stdin?.end();
    await this.ended;
  }
}
