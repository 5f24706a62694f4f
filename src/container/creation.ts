import { AsyncLocalStorage } from "node:async_hooks";
import type { Definition } from "../plan/blueprint.js";
import type { BeanStore } from "./bean-store.js";
import { cycleError } from "./errors.js";

/** How long an end waits for beans that are still being made. One may never finish. */
const graceMs = 3000;

/** One bean on its way into being. */
export class Creation {
  /** Completes "the bean failed …". */
  step = "while being made";
  isDone = false;
  /** Whether its bean method returned one of its own arguments. */
  isHandedOn = false;
  /** The instance, once it exists, for the beans in a cycle with it. */
  early?: { readonly instance: unknown; readonly givenTo: string[] };
  /** The creations that this one cannot go on without. */
  private awaiting?: Set<Creation>;
  private waiters?: (() => void)[];

  constructor(
    readonly definition: Definition,
    readonly parent: Creation | undefined,
    /** Where the result is kept, if it is shared. */
    readonly store: BeanStore | undefined,
    readonly key: string | undefined,
  ) {
    parent?.await(this);
  }

  await(other: Creation): void {
    (this.awaiting ??= new Set()).add(other);
  }

  stopAwaiting(other: Creation): void {
    this.awaiting?.delete(other);
  }

  /** Throws if the bean is among those that led to this one. */
  refuseCycle(definition: Definition): void {
    let above = this.parent;
    while (above && above.definition !== definition) above = above.parent;
    if (above || this.definition === definition) throw cycleError(definition.name, this);
  }

  /** The beans that led to this one, and this one last. */
  chain(): string[] {
    const names = [this.definition.name];
    for (let above = this.parent; above; above = above.parent) names.push(above.definition.name);
    return names.reverse();
  }

  /** Whether this one can only finish after `other`, so that `other` must not wait for it. */
  dependsOn(other: Creation): boolean {
    const reached = new Set<Creation>([this]);
    for (const each of reached) for (const next of each.awaiting ?? []) reached.add(next);
    return reached.has(other);
  }

  /** Resolves when it has succeeded or failed. */
  finished(): Promise<void> {
    return this.isDone
      ? Promise.resolve()
      : new Promise((resolve) => (this.waiters ??= []).push(resolve));
  }

  finish(): void {
    this.isDone = true;
    this.parent?.stopAwaiting(this);
    this.waiters?.forEach((wake) => wake());
  }
}

/** Knows which creation the user's code is running for, when that code calls back into the container. */
export class CreationTracker {
  private readonly inFlight = new Set<Creation>();
  /** The creations whose result is shared, so that a second asker must wait for the first. */
  readonly making = new Map<string, Creation>();
  /** The one whose step is on the call stack. Whoever calls `enter` puts it back. */
  running?: Creation;
  private readonly storage = new AsyncLocalStorage<Creation>();

  constructor(private readonly onStep?: (bean: string) => void) {}

  current(): Creation | undefined {
    const creation = this.running ?? (this.inFlight.size > 0 ? this.storage.getStore() : undefined);
    return creation?.isDone ? undefined : creation;
  }

  /** The innermost of the creations under way. */
  latest(): Creation | undefined {
    return [...this.inFlight].at(-1);
  }

  begin(
    definition: Definition,
    parent: Creation | undefined,
    store?: BeanStore,
    key?: string,
  ): Creation {
    const creation = new Creation(definition, parent, store, key);
    if (key !== undefined) this.making.set(key, creation);
    this.inFlight.add(creation);
    return creation;
  }

  end(creation: Creation): void {
    creation.finish();
    this.inFlight.delete(creation);
    if (creation.key !== undefined) this.making.delete(creation.key);
    // While it is on, it slows every promise in the process.
    if (this.inFlight.size === 0) this.storage.disable();
  }

  /** Resolves when the creations under way have ended, all or those for one store, or after a while. */
  async idle(store?: BeanStore): Promise<void> {
    const awaited = [...this.inFlight].filter((creation) => !store || creation.store === store);
    if (awaited.length === 0) return;
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([
      Promise.all(awaited.map((creation) => creation.finished())),
      new Promise((resolve) => (timer = setTimeout(resolve, graceMs))),
    ]);
    clearTimeout(timer);
  }

  enter(creation: Creation, step: string): void {
    this.running = creation;
    creation.step = step;
    this.onStep?.(creation.definition.name);
  }

  /** Runs the user's code as a step of the creation. */
  run<T>(creation: Creation, step: string, work: () => T): T {
    const outer = this.running;
    this.enter(creation, step);
    try {
      return creation.definition.isAsync ? this.storage.run(creation, work) : work();
    } finally {
      this.running = outer;
    }
  }
}
