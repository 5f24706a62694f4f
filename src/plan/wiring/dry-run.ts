import { addTo } from "../../model/multimap.js";
import { beansNeededBy, byOrder, type Definition, type Point } from "../blueprint.js";

/** One bean needing another. */
export interface Need {
  readonly from: Definition;
  readonly to: string;
  readonly how: "depends-on" | "owner" | "parameter" | "call" | "member";
  readonly point?: Point;
}

/**
 * Goes through the motions of making beans, in the container's order, to learn which are made and
 * where that runs into a cycle. Whether a cycle resolves depends on the bean that it is entered by.
 */
export class DryRun {
  /** In the order of completion. */
  readonly made = new Set<string>();
  private readonly states = new Map<string, "constructing" | "exposed">();
  private readonly dependants = new Map<string, string[]>();
  /** The explicit stack, which lets a chain of any length through. */
  private readonly frames: { needs: Iterator<Need>; current?: Need }[] = [];

  constructor(
    private readonly definitions: ReadonlyMap<string, Definition>,
    private readonly onCycle: (cycle: readonly Need[]) => void,
  ) {}

  make(name: string): void {
    this.enter(name);
    for (let frame; (frame = this.frames.at(-1));) {
      const next = frame.needs.next();
      frame.current = next.done ? undefined : next.value;
      if (frame.current) this.enter(frame.current.to);
      else this.frames.pop();
    }
  }

  private enter(name: string): void {
    const definition = this.definitions.get(name);
    if (!definition || this.made.has(name)) return;
    const state = this.states.get(name);
    if (state === "constructing") this.reportCycleTo(name);
    else if (!state) this.frames.push({ needs: this.needsOf(definition) });
  }

  private *needsOf(from: Definition): Generator<Need> {
    const { name, maker } = from;
    const needs = (how: Need["how"], points: readonly Point[]): Need[] =>
      points.flatMap((point) =>
        beansNeededBy(point.injection).map((to) => ({ from, to, how, point })),
      );

    for (const need of needs("depends-on", from.dependsOn)) {
      if (this.waitsFor(need.to, name)) {
        this.reportCycleTo(need.to, need);
        continue;
      }
      addTo(this.dependants, need.to, name);
      yield need;
    }
    // What it depends on may have needed it in turn.
    if (this.made.has(name) || this.states.has(name)) return;

    this.states.set(name, "constructing");
    if (maker.kind === "method") yield { from, to: maker.bean, how: "owner" };
    yield* needs("parameter", byOrder(from.parameters));
    yield* needs(
      "call",
      from.calls.filter(({ isConditional }) => !isConditional),
    );
    if (from.scope === "singleton") this.states.set(name, "exposed");
    yield* needs(
      "member",
      from.members.flatMap(({ points }) => points),
    );
    this.states.delete(name);
    this.made.add(name);
  }

  /** Whether `waiter` is `name`, or has been seen to depend on it through `@DependsOn` alone. */
  private waitsFor(waiter: string, name: string): boolean {
    const reached = new Set([name]);
    for (const each of reached)
      for (const next of this.dependants.get(each) ?? []) reached.add(next);
    return reached.has(waiter);
  }

  private reportCycleTo(name: string, closing?: Need): void {
    const path = this.frames.flatMap(({ current }, index) =>
      closing && index === this.frames.length - 1 ? [closing] : current ? [current] : [],
    );
    this.onCycle(
      path.slice(
        Math.max(
          0,
          path.findLastIndex(({ from }) => from.name === name),
        ),
      ),
    );
  }
}
