import { AsyncLocalStorage } from "node:async_hooks";
import { invoke } from "../../model/invoke.js";
import type { Runtime } from "../runtime.js";
import type { Exchange } from "./exchange.js";
import { ScopedBeans } from "./scoped-beans.js";

/** What the running code is part of. */
interface Frame {
  readonly exchange?: Exchange;
  /** The beans whose destroy methods it is running. */
  readonly destroying?: ScopedBeans;
}

/** Every request, session and key of a custom scope that has beans, from its first to its end. */
export class Scopes {
  readonly frames = new AsyncLocalStorage<Frame>();
  /** With its end, once that has begun. */
  private readonly live = new Map<ScopedBeans, Promise<void> | undefined>();
  private readonly custom = new Map<string, Map<unknown, ScopedBeans>>();
  private count = 0;

  constructor(private readonly runtime: () => Runtime) {}

  begin(scope: string, exchange?: Exchange): ScopedBeans {
    const beans = new ScopedBeans(scope, exchange, ++this.count, this.runtime());
    this.live.set(beans, undefined);
    return beans;
  }

  end(beans: ScopedBeans): Promise<void> {
    if (beans.isEnding) return this.live.get(beans) ?? Promise.resolve();
    const ending = this.destroying(beans, () => beans.end()).finally(() => this.live.delete(beans));
    this.live.set(beans, ending);
    return ending;
  }

  /** The beans of a custom scope's current key. */
  ofCustom(scope: string, definer: unknown): ScopedBeans | undefined {
    const key = invoke(definer, "currentKey");
    if (key === undefined || key === null) return undefined;
    if (key instanceof Promise)
      throw new Error(`currentKey() of the scope "${scope}" has to answer at once`);
    const byKey = this.custom.get(scope) ?? new Map<unknown, ScopedBeans>();
    const beans = byKey.get(key) ?? this.begin(scope);
    this.custom.set(scope, byKey.set(key, beans));
    return beans;
  }

  async endCustom(scope: string, key: unknown): Promise<void> {
    const names = this.runtime().blueprint.scopes.custom.map(({ name }) => name);
    if (!names.includes(scope))
      throw new Error(
        `the scope "${scope}" cannot be ended: no bean has @DefinesScope("${scope}")`,
      );
    const beans = this.custom.get(scope)?.get(key);
    this.custom.get(scope)?.delete(key);
    if (beans) await this.end(beans);
  }

  /** While the context closes: destroys each instance of a bean, before a singleton that it needs. */
  destroyEverywhere(name: string): Promise<void> | undefined {
    const scope = this.runtime().definitions.find(name)?.bean.scope;
    if (scope === "singleton" || scope === "prototype") return undefined;
    const all = [...this.live]
      .filter(([beans]) => beans.instances.has(name))
      .map(([beans, ending]) => ending ?? this.destroying(beans, () => beans.destroy([name])));
    return Promise.all(all).then(() => undefined);
  }

  /** Requests go first, since their beans may use those of any other scope. */
  async endAll(): Promise<void> {
    const requests = [...this.live.keys()].filter(({ scope }) => scope === "request");
    await Promise.all(requests.map((beans) => this.end(beans)));
    while (this.live.size > 0)
      await Promise.all([...this.live.keys()].map((beans) => this.end(beans)));
    this.custom.clear();
    this.frames.disable();
  }

  /** Destroy methods see their own request or none: a session may be evicted during a stranger's. */
  private destroying(beans: ScopedBeans, work: () => Promise<void>): Promise<void> {
    return this.frames.run({ exchange: beans.exchange, destroying: beans }, work);
  }
}
