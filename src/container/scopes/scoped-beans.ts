import { BeanStore } from "../bean-store.js";
import { type Disposal, dispose } from "../disposal.js";
import type { Runtime } from "../runtime.js";
import type { Exchange } from "./exchange.js";

type Shared = Pick<Runtime, "emit" | "dependants" | "tracker">;

/** The beans of one request, one session, or one key of a custom scope. */
export class ScopedBeans extends BeanStore {
  /** From here on no bean is made. Those that exist serve each other's destroy methods. */
  isEnding = false;
  /** Whether all of them have been destroyed. */
  isOver = false;
  private takesMore = true;
  private destroying: Promise<void> = Promise.resolve();

  constructor(
    readonly scope: string,
    /** For the beans of a request. */
    readonly exchange: Exchange | undefined,
    private readonly serial: number,
    private readonly shared: Shared,
  ) {
    super();
  }

  keyOf(name: string): string {
    return `${this.serial}\0${name}`;
  }

  override add(name: string, bean: unknown, disposal: Disposal): void {
    super.add(name, bean, disposal);
    // Its making took longer than the end would wait.
    if (!this.takesMore) void this.destroy([name]);
  }

  async end(): Promise<void> {
    this.isEnding = true;
    await this.shared.tracker.idle(this);
    this.takesMore = false;
    await this.destroy([...this.disposals.keys()].reverse());
    this.forgetAll();
    this.isOver = true;
  }

  /** Destroys the beans in turn, each after those that need it, and after what is under way. */
  destroy(names: readonly string[]): Promise<void> {
    return (this.destroying = this.destroying.then(async () => {
      for (const name of names) await this.destroyOne(name);
    }));
  }

  private async destroyOne(name: string): Promise<void> {
    const { dependants, emit } = this.shared;
    const disposal = this.disposals.get(name);
    if (!disposal) return;
    this.disposals.delete(name);
    for (const other of [...this.disposals.keys()].reverse())
      if (dependants.needs(other, name)) await this.destroyOne(other);
    await dispose(emit, name, disposal);
    this.forget(name);
  }
}
