import { invoke } from "../model/invoke.js";
import { peekExport } from "../model/project-code.js";
import type { Maker } from "../plan/blueprint.js";
import { callbacksFor } from "./actual-class.js";
import { callBeanMethod, makeAwaitedCallees, proxyBeanMethods } from "./bean-methods.js";
import { bindField } from "./bound.js";
import type { Creation } from "./creation.js";
import { failureOf } from "./errors.js";
import { destroyMethodsOf, initialize, needsInitializing } from "./initialize.js";
import { dependOn, resolvePoints } from "./injection.js";
import { obtainTarget } from "./obtain.js";
import type { Runtime } from "./runtime.js";
import { isScopedProxy } from "./scopes/proxy.js";
import { awaited, nested, type Task } from "./task.js";

/** Makes one bean: constructs, injects and initialises it, and keeps it if it is shared. */
export function* create(
  runtime: Runtime,
  creation: Creation,
  args?: readonly unknown[],
): Task<unknown> {
  const { definition, store } = creation;
  const { name, maker } = definition;
  try {
    if (maker.kind === "given") {
      const instance = peekExport(runtime.code, maker.of);
      store?.add(name, instance, { instance, methods: [] });
      return instance;
    }
    const instance = yield* construct(runtime, creation, maker, args);
    // A bean method may hand a proxy on. The life of what stands behind it is not this bean's.
    if (definition.maker.kind !== "constructor" && isScopedProxy(instance)) {
      store?.add(name, instance, { instance, methods: [] });
      return instance;
    }
    proxyBeanMethods(runtime, instance, definition.proxiedMethods);
    creation.early = { instance, givenTo: [] };
    if (definition.members.length > 0) yield* injectMembers(runtime, creation, instance);

    const callbacks = callbacksFor(runtime, creation, instance);
    const bean = needsInitializing(runtime, definition, callbacks)
      ? yield* initialize(runtime, creation, instance, callbacks)
      : instance;
    const holder = creation.early.givenTo[0];
    if (bean !== instance && holder !== undefined) {
      throw new Error(
        `it was replaced, but ${holder} holds the original already, as they are in a cycle`,
      );
    }
    store?.add(name, bean, {
      instance,
      methods: destroyMethodsOf(definition, instance, callbacks),
    });
    return bean;
  } catch (error) {
    throw failureOf(creation, error);
  } finally {
    runtime.tracker.end(creation);
  }
}

function* construct(
  runtime: Runtime,
  creation: Creation,
  maker: Exclude<Maker, { kind: "given" }>,
  given?: readonly unknown[],
): Task<unknown> {
  const { name, parameters, calls } = creation.definition;
  const owner =
    maker.kind === "method"
      ? yield* nested(obtainTarget(runtime, runtime.definitions.require(maker.bean), creation))
      : peekExport(runtime.code, maker.of);
  if (maker.kind === "method") dependOn(runtime, [maker.bean], name);
  const values = given ?? (yield* resolvePoints(runtime, parameters, creation));
  const args =
    !given && parameters.at(-1)?.isSpread
      ? [...values.slice(0, -1), ...[values.at(-1)].flat()]
      : values;
  if (calls.length > 0) yield* makeAwaitedCallees(runtime, creation);

  const began = runtime.isQuiet ? 0 : performance.now();
  let instance: unknown;
  if (maker.kind === "constructor") {
    instance = runtime.tracker.run(creation, "in its constructor", () => {
      if (typeof owner !== "function")
        throw new Error(`${maker.of.file} does not export ${maker.of.path.join(".")}`);
      return Reflect.construct(owner, args);
    });
  } else {
    instance = yield* awaited(
      runtime.tracker.run(creation, `in ${maker.method}()`, () =>
        callBeanMethod(owner, maker.method, args),
      ),
    );
  }
  creation.isHandedOn = args.includes(instance);
  if (!runtime.isQuiet)
    runtime.emit({ type: "created", bean: name, took: performance.now() - began });
  return instance;
}

function* injectMembers(runtime: Runtime, creation: Creation, instance: unknown): Task<void> {
  if (instance === undefined || instance === null) return;
  for (const { kind, name, points } of creation.definition.members) {
    const first = points[0]?.injection;
    if (kind === "field" && first?.kind === "bound") {
      runtime.tracker.run(creation, `when ${name} was set`, () =>
        bindField(runtime.code, Object(instance), name, first.bound),
      );
      continue;
    }
    const values = yield* resolvePoints(runtime, points, creation);
    for (const { injection } of points) runtime.settledPoints.add(injection);
    if (kind === "method") {
      yield* awaited(
        runtime.tracker.run(creation, `in ${name}()`, () => invoke(instance, name, values)),
      );
    } else if (first?.kind !== "absent") {
      runtime.tracker.run(creation, `when ${name} was set`, () =>
        Object.assign(instance, { [name]: values[0] }),
      );
    }
  }
}
