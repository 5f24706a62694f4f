// Where the time of one start-up went.
import type { LifecycleEvent } from "../../src/container/lifecycle-event.js";
import { type Explanation, explanation, headed, type Line } from "../../src/explain/explanation.js";
import { indexOf } from "../../src/explain/plan-index.js";
import { allPointsOf, beansNeededBy } from "../../src/plan/blueprint.js";
import type { Plan } from "../../src/plan/plan.js";

interface Timing {
  readonly bean: string;
  readonly start: number;
  /** In its own constructor and callbacks. */
  readonly took: number;
}

const slowestShown = 5;
const barWidth = 10;

/** `events` are those of one start, up to the one that ends it. */
export function explainStartUp(plan: Plan, events: readonly LifecycleEvent[]): Explanation {
  const end = events.at(-1);
  const total = end?.time ?? 0;
  const timings = timingsOf(events);
  const line = (timing: Timing): Line => ({
    text: `${bar(timing, total)} ${String(Math.round(timing.took)).padStart(3)} ms ${timing.bean}`,
    link: { kind: "bean", name: timing.bean },
  });
  const slowest = timings.toSorted((a, b) => b.took - a.took).slice(0, slowestShown);
  const state = end?.type === "ready" ? "Ready" : "All singletons made";
  return explanation({
    title: "start-up timeline",
    headline: { text: `${state} after ${Math.round(total)} ms`, mark: "passed" },
    sections: [
      headed("Slowest beans", slowest.map(line)),
      headed("Critical path, each needed by the next", criticalPath(plan, timings).map(line)),
    ],
  });
}

/** In the order in which the beans were finished, so each comes after those that it needs. */
function timingsOf(events: readonly LifecycleEvent[]): Timing[] {
  const timings = new Map<string, Timing>();
  for (const event of events) {
    if (event.type !== "created" && event.type !== "initialized") continue;
    const { bean, time, took } = event;
    const earlier = timings.get(bean);
    timings.delete(bean);
    timings.set(bean, {
      bean,
      start: earlier?.start ?? time - took,
      took: (earlier?.took ?? 0) + took,
    });
  }
  return [...timings.values()];
}

interface Chain {
  readonly last: Timing;
  readonly before?: Chain;
  readonly took: number;
}

/** The chain of dependencies whose own times add up to the most. */
function criticalPath(plan: Plan, timings: readonly Timing[]): Timing[] {
  const chains = new Map<string, Chain>();
  const longest = (all: readonly Chain[]): Chain | undefined =>
    all.reduce<Chain | undefined>(
      (best, each) => (best && best.took > each.took ? best : each),
      undefined,
    );
  for (const last of timings) {
    const bean = indexOf(plan).beans.get(last.bean);
    const needed = (bean ? allPointsOf(bean) : []).flatMap((point) =>
      beansNeededBy(point.injection),
    );
    const before = longest(needed.flatMap((name) => chains.get(name) ?? []));
    chains.set(last.bean, { last, before, took: last.took + (before?.took ?? 0) });
  }
  const path: Timing[] = [];
  for (let chain = longest([...chains.values()]); chain; chain = chain.before)
    path.push(chain.last);
  return path.reverse();
}

function bar({ start, took }: Timing, total: number): string {
  const cells = (time: number): number => (time / Math.max(total, 1)) * barWidth;
  const from = Math.max(0, Math.min(barWidth - 1, Math.floor(cells(start))));
  const length = Math.max(1, Math.min(barWidth - from, Math.round(cells(took))));
  return ("·".repeat(from) + "█".repeat(length)).padEnd(barWidth, "·");
}
