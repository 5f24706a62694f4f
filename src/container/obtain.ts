// Gives a bean that exists, waits for one that is being made, or has it made.
import { invoke, methodOf } from "../model/invoke.js";
import type { Definition } from "../plan/blueprint.js";
import type { Offer } from "../plan/type-index.js";
import { create } from "./create.js";
import type { Creation } from "./creation.js";
import { BeanError, showChain } from "./errors.js";
import { postProcess } from "./initialize.js";
import { resolve } from "./injection.js";
import type { Runtime } from "./runtime.js";
import { awaited, nested, type Task } from "./task.js";

/** `args` replace the planned ones, as when one bean method passes its own to another. */
export function* obtain(
  runtime: Runtime,
  { bean, isFactory }: Offer<Definition>,
  asker: Creation | undefined,
  args?: readonly unknown[],
): Task<unknown> {
  const instance = yield* instanceOf(runtime, bean, asker, args);
  return bean.product && !isFactory ? yield* productOf(runtime, bean, instance, asker) : instance;
}

function* instanceOf(
  runtime: Runtime,
  definition: Definition,
  asker: Creation | undefined,
  args?: readonly unknown[],
): Task<unknown> {
  const { singletons, tracker } = runtime;
  const { name, scope } = definition;
  if (singletons.instances.has(name)) return singletons.instances.get(name);
  if (runtime.phase === "closed" || (runtime.phase === "destroying" && scope === "singleton")) {
    throw new Error(`${name} cannot be made: the context is closed`);
  }
  if (definition.dependsOn.length > 0 && !tracker.making.has(name)) {
    if (runtime.definitions.dependsOnItself(definition)) {
      throw new Error(`${name} is declared to depend on a bean that is declared to depend on it`);
    }
    for (const { injection } of definition.dependsOn) {
      if (injection.kind === "bean") singletons.addDependant(injection.name, name);
      yield* nested(resolve(runtime, injection, asker));
    }
  }
  if (scope !== "singleton") {
    if (asker?.lineage().some((each) => each.definition === definition))
      throw cycleError(name, asker);
    return yield* nested(create(runtime, tracker.begin(definition, asker), args));
  }

  // If whoever is making it fails, the next in line tries again, and gets its own error.
  for (let making; (making = tracker.making.get(name));) {
    if (asker && making.dependsOn(asker)) return earlyInstance(making, asker);
    yield* waitFor(making, asker);
  }
  if (singletons.instances.has(name)) return singletons.instances.get(name);
  return yield* nested(create(runtime, tracker.begin(definition, asker, name), args));
}

function* productOf(
  runtime: Runtime,
  definition: Definition,
  factory: unknown,
  asker: Creation | undefined,
): Task<unknown> {
  const { singletons, tracker } = runtime;
  const { name, scope } = definition;
  const key = isSharedProduct(scope, factory) ? `${name}'s product` : undefined;
  for (let making; key !== undefined && (making = tracker.making.get(key));) {
    if (asker && making.dependsOn(asker)) throw cycleError(name, asker);
    yield* waitFor(making, asker);
  }
  if (singletons.products.has(name)) return singletons.products.get(name);

  const creation = tracker.begin(definition, asker, key);
  try {
    const made = yield* awaited(
      tracker.run(creation, "in getObject()", () => invoke(factory, "getObject")),
    );
    const product = yield* postProcess(runtime, creation, "postProcessAfterInitialization", made);
    if (key !== undefined) singletons.products.set(name, product);
    return product;
  } catch (error) {
    throw error instanceof BeanError
      ? error
      : new BeanError(name, creation.chain(), creation.step, error);
  } finally {
    tracker.end(creation);
  }
}

export function isSharedProduct(scope: string, factory: unknown): boolean {
  return (
    scope === "singleton" &&
    (!methodOf(factory, "isSingleton") || invoke(factory, "isSingleton") !== false)
  );
}

function* waitFor(making: Creation, asker: Creation | undefined): Task<void> {
  asker?.awaiting.add(making);
  yield making.finished();
  asker?.awaiting.delete(making);
}

function earlyInstance({ early, definition }: Creation, asker: Creation): unknown {
  if (!early) throw cycleError(definition.name, asker);
  early.givenTo.push(asker.definition.name);
  return early.instance;
}

function cycleError(name: string, asker: Creation): Error {
  const chain = asker.chain();
  return new Error(
    `${name} needs itself before it can exist: ${showChain([...chain.slice(Math.max(0, chain.indexOf(name))), name])}`,
  );
}
