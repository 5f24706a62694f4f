import { Worker } from "node:worker_threads";
import { fileOf } from "../entry-points.js";

/** The cells of the memory that the two threads share. */
export const SERIAL = 0;
export const ACTIVITY = 1;
export const PROBE = "beanscope.probe";
export const tickMs = 200;

/** A thread that reports work which goes on and on. Telling it of work costs two stores. */
export class Watchdog {
  private readonly cells = new Int32Array(new SharedArrayBuffer(8));

  /** `probe` interrupts such work now and then, and is called on top of its stack. */
  constructor(probe: () => void) {
    Object.defineProperty(globalThis, Symbol.for(PROBE), { value: probe });
    const worker = new Worker(fileOf("watchdog"), { workerData: this.cells, env: {} });
    worker.on("error", () => undefined).unref();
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
