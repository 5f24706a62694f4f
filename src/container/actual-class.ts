// A bean method may return an instance of a class that its source does not show.
import { simpleNameOf } from "../model/type.js";
import type { Callbacks, KnownClass } from "../plan/blueprint.js";
import { listOf } from "../plan/words.js";
import type { Creation } from "./creation.js";
import type { Runtime } from "./runtime.js";

const noCallbacks: Callbacks = { aware: [], init: [], destroy: [], isDisposableBean: false };

/** The callbacks of the instance's own class. Throws if that class needed more from the plan. */
export function callbacksFor(runtime: Runtime, creation: Creation, instance: unknown): Callbacks {
  if (instance === undefined || instance === null) return noCallbacks;
  const { maker, classId, callbacks } = creation.definition;
  const actual =
    maker.kind === "constructor" ? undefined : runtime.types.classOf(Object(instance).constructor);
  if (!actual || actual.type.id === classId) return callbacks;

  const missed = unplannedMembers(runtime, creation, actual);
  if (missed.length > 0 && !creation.isHandedOn && !runtime.singletons.holds(instance)) {
    const name = simpleNameOf(actual.type);
    throw new Error(
      `the source does not show that its class is ${name}, so ${listOf(missed)} would be left unwired. Declare the return type as ${name}`,
    );
  }
  return actual.callbacks;
}

function unplannedMembers(
  { blueprint }: Runtime,
  { definition }: Creation,
  actual: KnownClass,
): string[] {
  if (actual.plannedMembers.length === 0) return [];
  const { listeners, runners } = blueprint.startup;
  const planned = [
    ...definition.members.map(({ name }) => name),
    ...listeners.filter(({ bean }) => bean === definition.name).map(({ method }) => method),
    ...runners.filter(({ bean }) => bean === definition.name).map(() => "run"),
  ];
  return actual.plannedMembers.filter((name) => !planned.includes(name));
}
