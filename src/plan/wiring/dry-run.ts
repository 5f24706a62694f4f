import { addTo } from "../../model/multimap.js";
import type { Definition, Point } from "../blueprint.js";
import type { Need, Needs } from "./needs.js";

/**
 * Goes through the motions of making beans, in the container's order, to learn which are made and
 * where that runs into a cycle. Whether a cycle resolves depends on the bean that it is entered by.
 */
export class DryRun {
  /** In the order of completion. */
  readonly made = new Set<string>();
  /** The needs that were followed, but for those that an unfinished singleton could meet. */
  readonly followed = new Set<Need>();
  /** Those of them that closed a cycle. */
  readonly unmet = new Set<Need>();
  private readonly states = new Map<string, "constructing" | "exposed">();
  private readonly dependants = new Map<string, Need[]>();
  private readonly refused = new Set<Point | undefined>();
  private readonly hasDependsOn: boolean;
  private readonly hasDependentPrototype: boolean;
  /** The explicit stack, which lets a chain of any length through. */
  private readonly frames: Iterator<Need>[] = [];

  constructor(private readonly needs: Needs) {
    const depending = needs.definitions.filter(({ dependsOn }) => dependsOn.length > 0);
    this.hasDependsOn = depending.length > 0;
    this.hasDependentPrototype = depending.some(({ scope }) => scope !== "singleton");
  }

  make(name: string): void {
    this.enter(name);
    for (let frame; (frame = this.frames.at(-1));) {
      const next = frame.next();
      if (next.done) this.frames.pop();
      else this.follow(next.value);
    }
  }

  private follow(need: Need): void {
    const state = this.states.get(need.to);
    if (state === "exposed") return;
    this.followed.add(need);
    if (state === "constructing") this.unmet.add(need);
    else this.enter(need.to);
  }

  private enter(name: string): void {
    if (this.made.has(name)) return this.makeAgain(name);
    const definition = this.needs.find(name);
    if (definition) this.frames.push(this.needsOf(definition));
  }

  private *needsOf(from: Definition): Generator<Need> {
    const { name } = from;
    yield* this.needs.ofScope(from);
    for (const need of this.needs.at(from, "depends-on", from.dependsOn)) {
      if (this.refuses(need)) continue;
      addTo(this.dependants, need.to, need);
      yield need;
    }
    // What it depends on may have needed it in turn.
    if (this.made.has(name) || this.states.has(name)) return;

    this.states.set(name, "constructing");
    yield* this.needs.ofOwner(from);
    for (const group of this.needs.ofMaker(from)) yield* this.inject(group);
    if (from.scope === "singleton") this.states.set(name, "exposed");
    for (const group of this.needs.ofMembers(from)) yield* this.inject(group);
    this.states.delete(name);
    this.made.add(name);
  }

  private *inject(needs: readonly Need[]): Generator<Need> {
    yield* needs;
    if (!this.hasDependsOn) return;
    for (const need of needs)
      if (!need.point?.isOptionalParameter) addTo(this.dependants, need.to, need);
  }

  /** By the time that a prototype is made again, what it depends on may have come to need it. */
  private makeAgain(name: string): void {
    const start = this.hasDependentPrototype && this.needs.find(name);
    if (!start) return;
    const reached = new Set([start]);
    for (const each of reached) {
      if (each.scope === "singleton") continue;
      for (const need of this.needs.at(each, "depends-on", each.dependsOn)) this.refuses(need);
      for (const { to } of this.needs.of(each)) {
        const next = this.needs.find(to);
        if (next) reached.add(next);
      }
    }
  }

  /** As in Spring, a bean may not be declared to depend on one that is already known to need it. */
  private refuses(declared: Need): boolean {
    if (this.refused.has(declared.point)) return true;
    const steps = new Map<string, Need | undefined>([[declared.from.name, undefined]]);
    for (const name of steps.keys()) {
      for (const need of this.dependants.get(name) ?? [])
        if (!steps.has(need.from.name)) steps.set(need.from.name, need);
    }
    if (!steps.has(declared.to)) return false;

    for (let step = steps.get(declared.to); step; step = steps.get(step.to))
      this.followed.add(step);
    this.refused.add(declared.point);
    this.followed.add(declared);
    this.unmet.add(declared);
    return true;
  }
}
