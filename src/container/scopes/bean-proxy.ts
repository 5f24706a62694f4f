import { peekExport } from "../../model/project-code.js";
import type { Definition } from "../../plan/blueprint.js";
import type { ScopedProxy } from "../../plan/scopes/blueprint.js";
import { InactiveScopeError } from "../errors.js";
import { obtainTarget } from "../obtain.js";
import type { Runtime } from "../runtime.js";
import { drive, driveSync, type Task } from "../task.js";
import { proxyOf } from "./proxy.js";

/** The one proxy that all who ask for the bean get. */
export function proxyOfBean(runtime: Runtime, bean: Definition, planned: ScopedProxy): object {
  const { name, scope } = bean;
  const known = runtime.proxies.get(name);
  if (known) return known;

  function* find(): Task<object> {
    const found = yield* obtainTarget(
      runtime,
      { bean, isFactory: false },
      runtime.tracker.current(),
    );
    if (typeof found === "object" && found !== null) return found;
    const what = found === undefined || found === null ? String(found) : `a ${typeof found}`;
    throw new Error(
      `${name} is ${what}, and a proxy can only stand for an object: inject a Provider<T>`,
    );
  }
  const complaint = (): string =>
    scope === "prototype"
      ? `making ${name} has to be awaited, so only its async methods work through its proxy`
      : `making ${name} has to be awaited: first call one of its async methods, or await getBeanAsync("${name}")`;
  const type = planned.of && peekExport(runtime.code, planned.of);
  const proxy = proxyOf({
    title: `the ${scope} bean ${name}`,
    get: () => driveSync(find(), complaint),
    prototype: typeof type === "function" ? type.prototype : undefined,
    waiting: { methods: planned.asyncMethods, get: () => drive(find()) },
    isAlwaysNew: scope === "prototype",
  });
  runtime.proxies.set(name, proxy);
  return proxy;
}

/** Whoever awaits a proxied bean can use it at once: its instance is made now, if it can be. */
export function* prepareTarget(runtime: Runtime, bean: Definition): Task<void> {
  if (!bean.proxy || bean.scope === "prototype") return;
  try {
    yield* obtainTarget(runtime, { bean, isFactory: false }, runtime.tracker.current());
  } catch (error) {
    if (!(error instanceof InactiveScopeError)) throw error;
  }
}
