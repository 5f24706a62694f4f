import { invoke } from "../model/invoke.js";
import { messageOf } from "../plan/words.js";
import type { Emit } from "./lifecycle-event.js";

export interface Disposal {
  readonly instance: unknown;
  readonly methods: readonly PropertyKey[];
}

/** The singletons that exist, who needs whom, and how to destroy them. */
export class Singletons {
  readonly instances = new Map<string, unknown>();
  /** The products of singleton factories. */
  readonly products = new Map<string, unknown>();
  private readonly disposals = new Map<string, Disposal>();
  private readonly dependants = new Map<string, Set<string>>();

  constructor(private readonly emit: Emit) {}

  add(name: string, bean: unknown, disposal: Disposal): void {
    this.instances.set(name, bean);
    if (disposal.methods.length > 0) this.disposals.set(name, disposal);
  }

  holds(instance: unknown): boolean {
    return [...this.instances.values(), ...this.products.values()].includes(instance);
  }

  addDependant(name: string, dependant: string): void {
    const known = this.dependants.get(name);
    if (known) known.add(dependant);
    else this.dependants.set(name, new Set([dependant]));
  }

  /** The last made goes first, but never before a bean that needs it. */
  async destroyAll(): Promise<void> {
    for (const name of [...this.disposals.keys()].reverse()) await this.destroy(name);
    this.instances.clear();
    this.products.clear();
  }

  private async destroy(name: string): Promise<void> {
    const disposal = this.disposals.get(name);
    const dependants = this.dependants.get(name) ?? [];
    this.disposals.delete(name);
    this.dependants.delete(name);
    // Awaiting first unwinds the stack, however long the chain of dependants is.
    await Promise.resolve();
    for (const dependant of dependants) await this.destroy(dependant);
    if (disposal) await this.dispose(name, disposal);
    this.instances.delete(name);
    this.products.delete(name);
  }

  private async dispose(name: string, disposal: Disposal): Promise<void> {
    const began = performance.now();
    for (const method of disposal.methods) {
      try {
        await invoke(disposal.instance, method);
      } catch (error) {
        const shown =
          typeof method === "symbol"
            ? `[${method === Symbol.dispose ? "Symbol.dispose" : "Symbol.asyncDispose"}]`
            : String(method);
        this.emit({ type: "destroy-failed", bean: name, method: shown, message: messageOf(error) });
      }
    }
    this.emit({ type: "destroyed", bean: name, took: performance.now() - began });
  }
}
