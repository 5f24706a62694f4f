// The ways in which the explorer stops or ends. Each gives the terminal back first.
import os from "node:os";
import type { Screen } from "./screen.js";

export interface Ending {
  readonly status: number;
  /** A fault of our own. */
  readonly error?: unknown;
}

export class Lifetime {
  readonly ended: Promise<Ending>;
  isOver = false;
  private resolve: (ending: Ending) => void = () => {};
  private isLent = false;

  constructor(private readonly screen: Screen) {
    this.ended = new Promise((resolve) => (this.resolve = resolve));
    for (const signal of ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"] as const) {
      process.on(signal, () => this.onSignal(signal));
    }
    process.on("SIGTSTP", this.onStop);
    process.on("uncaughtException", this.crash);
    process.on("exit", () => screen.release());
    process.stdin
      .on("end", () => this.onSignal("SIGHUP"))
      .on("error", () => this.onSignal("SIGHUP"));
  }

  end(ending: Ending): void {
    this.isOver = true;
    this.resolve(ending);
    this.screen.release();
  }

  readonly crash = (error: unknown): void => this.end({ status: 1, error });

  /** Ctrl-Z. The whole job is stopped, or a parent such as npm would keep the shell waiting. */
  suspend(): void {
    if (process.platform !== "win32") this.stop(0);
  }

  /** Gives the terminal to another program until `work` is done. */
  async lend<T>(work: () => Promise<T>): Promise<T> {
    this.isLent = true;
    this.screen.release();
    try {
      return await work();
    } finally {
      this.isLent = false;
      if (!this.isOver) this.resume();
    }
  }

  private onSignal(signal: NodeJS.Signals): void {
    const isFromKeyboard = signal === "SIGINT" || signal === "SIGQUIT";
    if (this.isLent && isFromKeyboard) return;
    const status = 128 + os.constants.signals[signal];
    // A second Ctrl-C does not wait for an application that is slow to close.
    if (this.isOver && isFromKeyboard) process.exit(status);
    this.end({ status });
  }

  private readonly onStop = (): void => this.stop(process.pid);

  private stop(pid: number): void {
    const wasTaken = this.screen.isTaken;
    this.screen.release();
    process.off("SIGTSTP", this.onStop);
    // This returns when the job is continued.
    process.kill(pid, "SIGTSTP");
    process.on("SIGTSTP", this.onStop);
    if (wasTaken) this.resume();
  }

  private resume(): void {
    this.screen.take();
    // A job in the background is not told that the window changed. This makes Node look again.
    if (process.platform !== "win32") process.kill(process.pid, "SIGWINCH");
  }
}
