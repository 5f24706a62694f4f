// In a configuration, a call from one bean method to another gives the container's bean.
import { methodOf } from "../model/invoke.js";
import type { ProxiedMethod } from "../plan/blueprint.js";
import type { Creation } from "./creation.js";
import { dependOn, resolve } from "./injection.js";
import { obtain } from "./obtain.js";
import type { Runtime } from "./runtime.js";
import { driveAsync, driveSync, nested, type Task } from "./task.js";

const originals = new WeakMap<CallableFunction, CallableFunction>();

export function proxyBeanMethods(
  runtime: Runtime,
  configuration: unknown,
  methods: readonly ProxiedMethod[],
): void {
  for (const { method, bean, isAsync } of methods) {
    function* lookUp(args: readonly unknown[]): Task<unknown> {
      const caller = runtime.tracker.current();
      const offer = runtime.definitions.require(bean);
      const result = yield* obtain(runtime, offer, caller, args.length > 0 ? args : undefined);
      if (caller) dependOn(runtime, [offer.bean.name], caller.definition.name);
      return result;
    }
    const complaint = (): string =>
      `making ${bean} has to be awaited, so ${method}() cannot give it: take it as a parameter`;
    const proxy = (...args: unknown[]): unknown =>
      isAsync ? driveAsync(lookUp(args)) : driveSync(lookUp(args), complaint);
    const original = methodOf(configuration, method);
    if (original) originals.set(proxy, original);
    Object.defineProperty(configuration, method, {
      value: proxy,
      writable: true,
      configurable: true,
    });
  }
}

/** Runs the method as the user wrote it. */
export function callBeanMethod(owner: unknown, name: string, args: readonly unknown[]): unknown {
  const method = methodOf(owner, name);
  if (!method) throw new Error(`there is no method ${name}()`);
  return Reflect.apply(originals.get(method) ?? method, owner, args);
}

/** A plain call cannot wait for a singleton's asynchronous init, so such a one is made beforehand. */
export function* makeAwaitedCallees(runtime: Runtime, creation: Creation): Task<void> {
  const { definitions, singletons } = runtime;
  for (const { injection, isConditional } of creation.definition.calls) {
    if (injection.kind !== "bean" || isConditional) continue;
    const { bean } = definitions.require(injection.name);
    if (
      bean.scope === "singleton" &&
      definitions.mayAwait(bean, (name) => singletons.instances.has(name))
    ) {
      yield* nested(resolve(runtime, injection, creation));
    }
  }
}
