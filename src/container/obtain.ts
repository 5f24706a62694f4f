// Gives a bean that exists, waits for one that is being made, or has it made.
import { invoke, methodOf } from "../model/invoke.js";
import type { Definition } from "../plan/blueprint.js";
import type { Offer } from "../plan/type-index.js";
import type { BeanStore } from "./bean-store.js";
import { create } from "./create.js";
import type { Creation } from "./creation.js";
import { cycleError, failureOf } from "./errors.js";
import { postProcess } from "./initialize.js";
import { resolve } from "./injection.js";
import { follow } from "./recipes.js";
import type { Runtime } from "./runtime.js";
import { proxyOfBean } from "./scopes/bean-proxy.js";
import { currentBeans, refuseIfEnding } from "./scopes/current-beans.js";
import { awaited, done, nested, type Task } from "./task.js";

/**
 * The bean as its holders get it, which may be a proxy. `args` replace the planned ones, as when
 * one bean method passes its own to another.
 */
export function obtain(
  runtime: Runtime,
  offer: Offer<Definition>,
  asker: Creation | undefined,
  args?: readonly unknown[],
): Task<unknown> {
  const { bean, isFactory } = offer;
  return bean.proxy && !isFactory
    ? done(proxyOfBean(runtime, bean, bean.proxy))
    : obtainTarget(runtime, offer, asker, args);
}

/** The instance itself, of the request or the session that the running code is in. */
export function* obtainTarget(
  runtime: Runtime,
  { bean, isFactory }: Offer<Definition>,
  asker: Creation | undefined,
  args?: readonly unknown[],
): Task<unknown> {
  const { name, scope } = bean;
  if (runtime.phase === "closed") throw closedError(name);
  const store =
    scope === "singleton"
      ? runtime.singletons
      : scope === "prototype"
        ? undefined
        : yield* currentBeans(runtime, bean, asker);
  const instance = store?.instances.has(name)
    ? store.instances.get(name)
    : yield* makeInstance(runtime, bean, store, asker, args);
  if (!bean.product || isFactory) return instance;
  return yield* productOf(
    runtime,
    bean,
    instance,
    store && isSharedProduct(instance) ? store : undefined,
    asker,
  );
}

function* makeInstance(
  runtime: Runtime,
  definition: Definition,
  store: BeanStore | undefined,
  asker: Creation | undefined,
  args?: readonly unknown[],
): Task<unknown> {
  const { tracker } = runtime;
  const { name, scope } = definition;
  if (runtime.phase === "destroying" && scope === "singleton") throw closedError(name);
  if (definition.dependsOn.length > 0 && !(store && tracker.making.has(store.keyOf(name)))) {
    if (runtime.definitions.dependsOnItself(definition)) {
      throw new Error(`${name} is declared to depend on a bean that is declared to depend on it`);
    }
    for (const { injection } of definition.dependsOn) {
      if (injection.kind === "bean") runtime.dependants.add(injection.name, name);
      yield* nested(resolve(runtime, injection, asker));
    }
  }
  if (!store) {
    const recipe = !args && runtime.phase === "running" && runtime.recipes.for(definition);
    if (recipe) return follow(runtime, recipe, asker);
    asker?.refuseCycle(definition);
    return yield create(runtime, tracker.begin(definition, asker), args);
  }

  // If whoever is making it fails, the next in line tries again, and gets its own error.
  const key = store.keyOf(name);
  for (let making; (making = tracker.making.get(key));) {
    if (asker && making.dependsOn(asker)) return earlyInstance(making, asker);
    yield* waitFor(making, asker);
  }
  refuseIfEnding(store, definition);
  if (store.instances.has(name)) return store.instances.get(name);
  const made = yield create(runtime, tracker.begin(definition, asker, store, key), args);
  refuseIfEnding(store, definition);
  return made;
}

function* productOf(
  runtime: Runtime,
  definition: Definition,
  factory: unknown,
  store: BeanStore | undefined,
  asker: Creation | undefined,
): Task<unknown> {
  const { tracker } = runtime;
  const { name } = definition;
  const key = store?.keyOf(`${name}'s product`);
  for (let making; key !== undefined && (making = tracker.making.get(key));) {
    if (asker && making.dependsOn(asker)) throw cycleError(name, asker);
    yield* waitFor(making, asker);
  }
  if (store?.products.has(name)) return store.products.get(name);

  const creation = tracker.begin(definition, asker, store, key);
  try {
    const made = yield* awaited(
      tracker.run(creation, "in getObject()", () => invoke(factory, "getObject")),
    );
    const product = yield* postProcess(runtime, creation, "postProcessAfterInitialization", made);
    store?.products.set(name, product);
    return product;
  } catch (error) {
    throw failureOf(creation, error);
  } finally {
    tracker.end(creation);
  }
}

export function isSharedProduct(factory: unknown): boolean {
  return !methodOf(factory, "isSingleton") || invoke(factory, "isSingleton") !== false;
}

function* waitFor(making: Creation, asker: Creation | undefined): Task<void> {
  asker?.await(making);
  yield making.finished();
  asker?.stopAwaiting(making);
}

function earlyInstance({ early, definition }: Creation, asker: Creation): unknown {
  if (!early || definition.scope !== "singleton") throw cycleError(definition.name, asker);
  early.givenTo.push(asker.definition.name);
  return early.instance;
}

function closedError(name: string): Error {
  return new Error(`${name} cannot be made: the context is closed`);
}
