import type { Disposal } from "./disposal.js";

/** Beans that are made once and then shared: the singletons, or those of one request. */
export abstract class BeanStore {
  readonly instances = new Map<string, unknown>();
  /** The products that its factories share. */
  readonly products = new Map<string, unknown>();
  /** In the order of creation. */
  protected readonly disposals = new Map<string, Disposal>();

  /** Tells the making of a bean for this store from the making of that bean for another. */
  abstract keyOf(name: string): string;

  add(name: string, bean: unknown, disposal: Disposal): void {
    this.instances.set(name, bean);
    if (disposal.methods.length > 0) this.disposals.set(name, disposal);
  }

  protected forget(name: string): void {
    this.instances.delete(name);
    this.products.delete(name);
  }

  protected forgetAll(): void {
    this.instances.clear();
    this.products.clear();
  }
}
