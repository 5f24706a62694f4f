import type { Provider } from "../annotations/index.js";
import { peekExport } from "../model/project-code.js";
import {
  beansGivenBy,
  beansNeededBy,
  byOrder,
  type Injection,
  type Point,
} from "../plan/blueprint.js";
import { build } from "./bound.js";
import type { Creation } from "./creation.js";
import { obtain, obtainTarget } from "./obtain.js";
import type { Runtime } from "./runtime.js";
import { prepareTarget } from "./scopes/bean-proxy.js";
import { driveAsync, driveSync, nested, type Task } from "./task.js";

/** The values for some points. Their beans are from now on destroyed after the asker. */
export function* resolvePoints(
  runtime: Runtime,
  points: readonly Point[],
  asker: Creation,
): Task<unknown[]> {
  const values: unknown[] = [];
  for (const point of points.some(hasOrder) ? byOrder(points) : points) {
    asker.step = `at ${point.name}`;
    const bean = runtime.definitions.givenAsItIs(point.injection);
    values[points.indexOf(point)] = bean
      ? (runtime.singletons.instances.get(bean.name) ??
        (yield obtainTarget(runtime, { bean, isFactory: false }, asker)))
      : yield resolve(runtime, point.injection, asker);
  }
  dependOnPoints(runtime, points, asker.definition.name);
  return values;
}

function hasOrder({ order }: Point): boolean {
  return order !== undefined;
}

export function dependOnPoints(runtime: Runtime, points: readonly Point[], holder: string): void {
  for (const { injection, isOptionalParameter } of points)
    if (!isOptionalParameter) dependOn(runtime, beansNeededBy(injection), holder);
}

export function* resolve(
  runtime: Runtime,
  injection: Injection,
  asker: Creation | undefined,
): Task<unknown> {
  switch (injection.kind) {
    case "bean":
      return yield* choose(runtime, injection, asker);
    case "collection":
      return yield* gather(runtime, injection, asker);
    case "provider":
      return providerOf(runtime, injection.target, asker?.definition.name);
    case "value":
      return typeof injection.value === "object"
        ? structuredClone(injection.value)
        : injection.value;
    case "bound":
      return injection.bound && build(runtime.code, injection.bound);
    case "class":
      return peekExport(runtime.code, injection.of);
    case "container":
      return injection.object === "context" || injection.object === "environment"
        ? runtime[injection.object]
        : runtime.web.inject(injection.object, asker?.definition.scope);
    case "absent":
      return undefined;
    case "unresolved":
      throw new Error(injection.message);
  }
}

/** As in Spring, a factory that exists makes its product even for a point where that loses. */
function* choose(
  runtime: Runtime,
  injection: Injection & { kind: "bean" },
  asker: Creation | undefined,
): Task<unknown> {
  const { definitions, singletons } = runtime;
  const { name, isFactory, consulted = [] } = injection;
  const products = new Map<string, unknown>();
  for (const factory of runtime.settledPoints.has(injection) ? [] : consulted) {
    if (!singletons.instances.has(factory)) continue;
    products.set(factory, yield* obtain(runtime, definitions.require(factory), asker));
  }
  if (products.has(name)) return products.get(name);
  return yield* obtain(runtime, { bean: definitions.require(name).bean, isFactory }, asker);
}

function* gather(
  runtime: Runtime,
  { shape, entries }: Injection & { kind: "collection" },
  asker: Creation | undefined,
): Task<unknown> {
  const made: { key: unknown; order?: number; value: unknown }[] = [];
  for (const { key, order, injection } of entries)
    made.push({ key, order, value: yield* nested(resolve(runtime, injection, asker)) });
  const pairs = byOrder(made).map(({ key, value }) => [key, value] as const);
  if (shape === "map") return new Map(pairs);
  if (shape === "object") return Object.fromEntries(pairs);
  const values = pairs.map(([, value]) => value);
  return shape === "set" ? new Set(values) : values;
}

function providerOf(
  runtime: Runtime,
  target: Injection,
  holder: string | undefined,
): Provider<unknown> {
  function* provide(): Task<unknown> {
    const value = yield* resolve(runtime, target, runtime.tracker.current());
    if (holder !== undefined) dependOn(runtime, beansNeededBy(target), holder);
    return value;
  }
  function* provideReady(): Task<unknown> {
    for (const name of beansNeededBy(target))
      yield* prepareTarget(runtime, runtime.definitions.require(name).bean);
    return yield* provide();
  }
  const complaint = (): string =>
    `making ${beansGivenBy(target).join(", ")} has to be awaited: use the provider's getAsync()`;
  return { get: () => driveSync(provide(), complaint), getAsync: () => driveAsync(provideReady()) };
}

export function dependOn(
  { dependants }: Runtime,
  names: readonly string[],
  dependant: string,
): void {
  for (const name of names) dependants.add(name, dependant);
}
