import { Worker } from "node:worker_threads";
import { fileOf } from "../entry-points.js";

/** The cells of the memory that the two threads share. */
export const SERIAL = 0;
export const ACTIVITY = 1;
export const DEADLINE = 2;
export const PROBE = "beanscope.probe";
export const tickMs = 200;

export interface WatchdogData {
  readonly cells: Int32Array;
  readonly isSupervised: boolean;
}

export interface LastWords {
  readonly stdout: string;
  readonly stderr: string;
}

/** A thread that reports work which goes on and on. Telling it of work costs two stores. */
export class Watchdog {
  private readonly cells = new Int32Array(new SharedArrayBuffer(12));
  private readonly worker: Worker;

  /** With no explorer to report to, it kills a process that its probe has not ended. */
  constructor({ isSupervised } = { isSupervised: true }) {
    const workerData: WatchdogData = { cells: this.cells, isSupervised };
    this.worker = new Worker(fileOf("watchdog"), { workerData, env: {}, execArgv: [] });
    this.worker.on("error", () => undefined).unref();
  }

  /** What it prints if it has to kill the process during this activity. */
  setLastWords(activity: number, words: LastWords): void {
    this.worker.postMessage([activity, words]);
  }

  /**
   * Has `probe` interrupt work that lasts this long, and run on top of its stack. That can corrupt
   * the heap on Node 20, so it is only for a process that is about to be killed.
   */
  probeAfter(ms: number, probe: () => void): void {
    Reflect.set(globalThis, Symbol.for(PROBE), probe);
    Atomics.store(this.cells, DEADLINE, ms);
  }

  /** `activity` is a number above 0, which comes back in the reports. */
  begin(activity: number): void {
    Atomics.store(this.cells, ACTIVITY, activity);
    Atomics.add(this.cells, SERIAL, 1);
  }

  end(): void {
    this.begin(0);
  }
}
