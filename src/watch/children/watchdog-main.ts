// The watchdog's thread. It counts ticks and reads no clock, so a machine's sleep is no hang.
import { workerData } from "node:worker_threads";
import { report } from "./report.js";
import { ACTIVITY, DEADLINE, PROBE, SERIAL, tickMs } from "./watchdog.js";

const cells: Int32Array = workerData;
let lastSerial = 0;
let ticks = 0;
let hasProbed = false;

setInterval(() => {
  const [serial, activity] = [Atomics.load(cells, SERIAL), Atomics.load(cells, ACTIVITY)];
  const wasBusy = ticks > 0;
  ticks = activity !== 0 && serial === lastSerial ? ticks + 1 : 0;
  lastSerial = serial;
  if (ticks > 0 || wasBusy) report({ type: "busy", activity, ms: ticks * tickMs });
  const deadline = Atomics.load(cells, DEADLINE);
  if (deadline > 0 && ticks * tickMs >= deadline && !hasProbed) probe().catch(() => undefined);
}, tickMs);

/** The inspector can run code in a thread that is in a loop. This opens no port. */
async function probe(): Promise<void> {
  hasProbed = true;
  const { Session } = await import("node:inspector/promises");
  const session = new Session();
  session.connectToMainThread();
  await session.post("Runtime.evaluate", { expression: `globalThis[Symbol.for("${PROBE}")]()` });
}
