import { ApplicationContextEvent } from "../annotations/index.js";
import { invoke } from "../model/invoke.js";
import { fits } from "../model/type.js";
import type { Listener } from "../plan/blueprint.js";
import { obtain } from "./obtain.js";
import type { Runtime } from "./runtime.js";
import { awaited, type Task } from "./task.js";

export function listenersFor(
  { blueprint, types, singletons, phase }: Runtime,
  event: unknown,
): Listener[] {
  const { listeners } = blueprint.startup;
  const eventTypes = listeners.length > 0 ? types.typesOf(event) : [];
  const isThere = ({ bean }: Listener): boolean =>
    phase !== "destroying" || singletons.instances.has(bean);
  return listeners.filter(
    (listener) => isThere(listener) && fits(eventTypes, listener.event, true),
  );
}

export function* notify(runtime: Runtime, { bean, method }: Listener, event: unknown): Task<void> {
  const definition = runtime.definitions.require(bean).bean;
  const listener = yield* obtain(
    runtime,
    { bean: definition, isFactory: true },
    runtime.tracker.current(),
  );
  yield* awaited(invoke(listener, method, [event]));
}

/** Calls the listeners in order. The first that fails ends it. */
export function* publish(runtime: Runtime, event: unknown): Task<void> {
  const listeners = listenersFor(runtime, event);
  if (!(event instanceof ApplicationContextEvent)) {
    const name: unknown = typeof event === "object" ? event?.constructor?.name : typeof event;
    runtime.emit({
      type: "published",
      event: String(name),
      listeners: listeners.map(({ bean }) => bean),
    });
  }
  for (const listener of listeners) yield* notify(runtime, listener, event);
}
