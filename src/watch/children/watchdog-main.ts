// The watchdog's thread. It counts ticks and reads no clock, so a machine's sleep is no hang.
import fs from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { report } from "./report.js";
import {
  ACTIVITY,
  DEADLINE,
  type LastWords,
  PROBE,
  SERIAL,
  tickMs,
  type WatchdogData,
} from "./watchdog.js";

/** A probe gets no turn while the thread waits in the system, as it does in `execSync`. */
const patienceMs = 2000;

const { cells, isSupervised }: WatchdogData = workerData;
const lastWords = new Map<number, LastWords>();
let lastSerial = 0;
let ticks = 0;
let hasProbed = false;

parentPort?.on("message", ([activity, words]: [number, LastWords]) =>
  lastWords.set(activity, words),
);

setInterval(() => {
  const [serial, activity] = [Atomics.load(cells, SERIAL), Atomics.load(cells, ACTIVITY)];
  const wasBusy = ticks > 0;
  ticks = activity !== 0 && serial === lastSerial ? ticks + 1 : 0;
  lastSerial = serial;
  if (isSupervised && (ticks > 0 || wasBusy))
    report({ type: "busy", activity, ms: ticks * tickMs });
  const deadline = Atomics.load(cells, DEADLINE);
  if (deadline > 0 && ticks * tickMs >= deadline && !hasProbed) probe().catch(() => undefined);
  if (!isSupervised && ticks * tickMs >= deadline + patienceMs) {
    const { stdout = "", stderr = "" } = lastWords.get(activity) ?? {};
    fs.writeSync(1, stdout);
    fs.writeSync(2, stderr);
    process.kill(process.pid, "SIGKILL");
  }
}, tickMs);

/** The inspector can run code in a thread that is in a loop. This opens no port. */
async function probe(): Promise<void> {
  hasProbed = true;
  const { Session } = await import("node:inspector/promises");
  const session = new Session();
  session.connectToMainThread();
  await session.post("Runtime.evaluate", { expression: `globalThis[Symbol.for("${PROBE}")]()` });
}
