import { Worker } from "node:worker_threads";
import { fileOf } from "../entry-points.js";

/** The cells of the memory that the two threads share. */
export const SERIAL = 0;
export const ACTIVITY = 1;
export const DEADLINE = 2;
export const PROBE = "beanscope.probe";
export const tickMs = 200;

/** A thread that reports work which goes on and on. Telling it of work costs two stores. */
export class Watchdog {
  private readonly cells = new Int32Array(new SharedArrayBuffer(12));

  constructor() {
    const worker = new Worker(fileOf("watchdog"), { workerData: this.cells, env: {} });
    worker.on("error", () => undefined).unref();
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
