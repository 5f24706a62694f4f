// An object that stands for another, which it finds anew at each use.
import { inspect, types } from "node:util";
import { invoke } from "../../model/invoke.js";
import { InactiveScopeError } from "../errors.js";
import type { Outcome } from "../task.js";

export interface ProxyTarget {
  /** Completes "a proxy of …". */
  readonly title: string;
  /** The object of the moment. Throws an `InactiveScopeError` where there is none. */
  get(): object;
  /** That of its class, where the class is known before any instance exists. */
  readonly prototype?: object;
  /** The methods that give a promise, and so can wait for an object that is still being made. */
  readonly waiting?: {
    readonly methods: readonly string[];
    get(): Outcome<object>;
  };
  /** Whether `get` gives a new object each time, so that a chain of calls has to stay on one. */
  readonly isAlwaysNew?: boolean;
}

const showingMethods = new Set<PropertyKey>(["toString", "valueOf", "toJSON"]);
const proxies = new WeakSet<object>();

export function isScopedProxy(value: unknown): boolean {
  return proxies.has(Object(value));
}

export function proxyOf(target: ProxyTarget): object {
  const { title, prototype, waiting, isAlwaysNew } = target;
  const describe = (): string => `[a proxy of ${title}]`;
  const methods = new Map<PropertyKey, CallableFunction>();

  /** Looking an object over, as loggers and test runners do, works where there is none too. */
  function ifActive(): object | undefined {
    try {
      return target.get();
    } catch (error) {
      if (error instanceof InactiveScopeError) return undefined;
      throw error;
    }
  }

  /** The object itself is `this`, for its `#private` fields, but does not get out by `return this`. */
  function callOn(object: object, key: PropertyKey, args: unknown[]): unknown {
    const result = invoke(object, key, args);
    return result === object && !isAlwaysNew ? proxy : result;
  }

  /** It finds its object when it is called, so it may be taken from the proxy at any time. */
  function methodNamed(key: PropertyKey): CallableFunction {
    const method =
      methods.get(key) ??
      (waiting?.methods.some((name) => name === key) &&
      !types.isGeneratorFunction(Reflect.get(prototype ?? {}, key))
        ? async (...args: unknown[]): Promise<unknown> => {
            const found = waiting.get();
            return callOn((found instanceof Promise ? await found : found).value, key, args);
          }
        : (...args: unknown[]): unknown => callOn(target.get(), key, args));
    methods.set(key, method);
    return method;
  }

  function read(key: PropertyKey): unknown {
    if (key === "constructor") return (prototype ?? ifActive() ?? {}).constructor;
    // To `await` a proxy, or to return it from an async function, is not to use it.
    if (key === "then" && !(prototype && key in prototype)) return undefined;
    if (showingMethods.has(key) && (isAlwaysNew ? !overrides(prototype, key) : !ifActive()))
      return describe;
    if (isMethodOf(prototype, key)) return methodNamed(key);
    // Symbols are mostly probed for, which is no reason to fail, or to make a prototype.
    if (typeof key === "symbol" && isAlwaysNew && prototype) return Reflect.get(prototype, key);
    const object = typeof key === "symbol" ? ifActive() : target.get();
    if (!object) return undefined;
    // A function in a field is a value like any other, and keeps its identity.
    if (Object.hasOwn(object, key) || !isMethodOf(object, key)) return Reflect.get(object, key);
    return isAlwaysNew
      ? (...args: unknown[]): unknown => callOn(object, key, args)
      : methodNamed(key);
  }

  // Node's `inspect` goes around the traps, straight to this.
  const shell = { [inspect.custom]: describe };
  const proxy: object = new Proxy(shell, {
    get: (_, key) => read(key),
    set: (_, key, value) => Reflect.set(target.get(), key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(target.get(), key),
    defineProperty: (_, key, property) => Reflect.defineProperty(target.get(), key, property),
    has: (_, key) => (prototype !== undefined && key in prototype) || key in (ifActive() ?? {}),
    ownKeys: () => Reflect.ownKeys(ifActive() ?? {}),
    getOwnPropertyDescriptor(_, key) {
      const property = Reflect.getOwnPropertyDescriptor(ifActive() ?? {}, key);
      // A proxy may not call a property fixed that its shell does not have.
      return property && { ...property, configurable: true };
    },
    getPrototypeOf: () => prototype ?? Reflect.getPrototypeOf(ifActive() ?? {}),
    setPrototypeOf: () => false,
    preventExtensions: () => false,
  });
  proxies.add(proxy);
  return proxy;
}

/** Runs no getter. */
function isMethodOf(object: object | undefined, key: PropertyKey): boolean {
  for (let holder = object ?? null; holder; holder = Reflect.getPrototypeOf(holder)) {
    const property = Reflect.getOwnPropertyDescriptor(holder, key);
    if (property) return typeof property.value === "function";
  }
  return false;
}

function overrides(prototype: object | undefined, key: PropertyKey): boolean {
  return Reflect.get(prototype ?? {}, key) !== Reflect.get({}, key);
}
