import type { LifecycleEvent } from "../container/lifecycle-event.js";
import { printable } from "../explain/printable.js";

/** A signal that comes this long after the first gives up on a destroy callback that hangs. */
const patienceMs = 2000;

/** Closes once on SIGINT and SIGTERM, and then calls `closed`. Gives a function that stops listening. */
export function closeOnSignals(close: () => Promise<void>, closed: () => void): () => void {
  let firstAt: number | undefined;
  function onSignal(signal: NodeJS.Signals): void {
    if (firstAt === undefined) {
      firstAt = performance.now();
      void close().then(closed);
    } else if (performance.now() - firstAt > patienceMs) {
      stop();
      process.kill(process.pid, signal);
    }
  }
  function stop(): void {
    process.off("SIGINT", onSignal).off("SIGTERM", onSignal);
  }
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  return stop;
}

export function warnOfFailedDestroy(event: LifecycleEvent): void {
  if (event.type !== "destroy-failed") return;
  console.error(
    printable(
      `warning: the bean ${event.bean} failed in ${event.method}() while being destroyed: ${event.message}`,
    ),
  );
}
