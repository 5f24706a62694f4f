import { BeanStore } from "./bean-store.js";
import type { Dependants } from "./dependants.js";
import { dispose } from "./disposal.js";
import type { Emit } from "./lifecycle-event.js";

/** Destroys every instance of the bean, if it has a scope of which there are many. */
type DestroyScoped = (name: string) => Promise<void> | undefined;

/** The singletons that exist, and how to destroy them. */
export class Singletons extends BeanStore {
  private readonly visited = new Set<string>();

  constructor(
    private readonly emit: Emit,
    private readonly dependants: Dependants,
  ) {
    super();
  }

  keyOf(name: string): string {
    return name;
  }

  holds(instance: unknown): boolean {
    return [...this.instances.values(), ...this.products.values()].includes(instance);
  }

  /** The last made goes first, but never before a bean that needs it, of whatever scope. */
  async destroyAll(destroyScoped: DestroyScoped): Promise<void> {
    for (const name of [...this.disposals.keys()].reverse())
      await this.destroy(name, destroyScoped);
    this.forgetAll();
  }

  private async destroy(name: string, destroyScoped: DestroyScoped): Promise<void> {
    if (this.visited.has(name)) return;
    this.visited.add(name);
    // Awaiting first unwinds the stack, however long the chain of dependants is.
    await Promise.resolve();
    for (const dependant of this.dependants.of(name)) await this.destroy(dependant, destroyScoped);
    const disposal = this.disposals.get(name);
    await (disposal ? dispose(this.emit, name, disposal) : destroyScoped(name));
    this.forget(name);
  }
}
