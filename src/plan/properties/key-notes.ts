// What a reason has to add about a key, to be true in the finished plan.
import { findAnnotation, textOf } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import type { Type } from "../../model/type.js";
import { beanTypeOf } from "../bean-type.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { classTitle } from "../namesakes.js";
import { nearKeys, partsOf } from "./near-keys.js";
import { shapeOf } from "./shape.js";

type Context = Pick<Planning, "environment" | "findInactive" | "model" | "registry">;

/** Call it when the keys are read, and call the result once the properties are final. */
export function watchKeys(planning: Context, keys: Iterable<string>, onDefault = ""): () => Note[] {
  const { environment } = planning;
  const data = environment.toData();
  const before = [...new Set(keys)].map((key) => ({ key, was: environment.find(key) }));
  return () =>
    before.flatMap(({ key, was }) => {
      const now = environment.toData() === data ? was : environment.find(key);
      if (!now) return unsetNotes(planning, key, onDefault);
      if (now.value === was?.value) return [];
      const what = was ? "gets another value" : "is set only";
      const reason = `${key} ${what} later, when a @PropertySource or XML adds ${now.at?.file ?? now.origin}`;
      return [{ reason, at: now.at }];
    });
}

/** The notes of an error about a key that is read while files may still be added. */
export function lateKeyNotes(planning: Planning, key: string): Note[] {
  const notes: Note[] = [];
  planning.hindsight.complete(notes, watchKeys(planning, [key]));
  return notes;
}

/** `onDefault` is added to the note on a default. */
export function unsetNotes(planning: Context, key: string, onDefault = ""): Note[] {
  const parts = partsOf(key);
  const defaults = boundTypesOf(planning).flatMap(({ prefix, type }) =>
    prefix.every((part, i) => part === parts[i])
      ? defaultIn(planning.model, type, parts.slice(prefix.length))
      : [],
  );
  return [
    ...nearKeys(planning, key).map((reason) => ({ reason })),
    ...defaults.slice(0, 1).map(({ reason, at }) => ({ reason: reason + onDefault, at })),
  ];
}

interface BoundType {
  readonly prefix: readonly string[];
  readonly type: Type;
}

/** A registry belongs to one plan, and is final by the time that this is asked. */
const boundTypes = new WeakMap<Context["registry"], readonly BoundType[]>();

function boundTypesOf({ model, registry }: Context): readonly BoundType[] {
  const known = boundTypes.get(registry);
  if (known) return known;
  const classes = model.classes.filter(({ usage }) =>
    usage.annotations.has("ConfigurationProperties"),
  );
  const methods = registry.all().filter(({ source }) => source.kind === "method");
  const found = [...classes, ...methods].flatMap((each) => {
    const written = findAnnotation(each.annotations, "ConfigurationProperties");
    if (!written) return [];
    const type = "source" in each ? beanTypeOf(each, model).actual : each.type;
    return { prefix: partsOf(textOf(written, "prefix") ?? ""), type };
  });
  boundTypes.set(registry, found);
  return found;
}

function defaultIn(model: Model, type: Type, [name, ...rest]: readonly string[]): Note[] {
  const isNamed = (each: { name: string }): boolean => partsOf(each.name).join() === name;
  if (rest.length > 0) {
    const shape = shapeOf(model, type);
    const inner = shape.kind === "object" && [...shape.parameters, ...shape.fields].find(isNamed);
    return inner && inner.type ? defaultIn(model, inner.type, rest) : [];
  }
  return model.ancestorsOf(type).flatMap(({ owner }) =>
    [...owner.fields, ...(owner.constructorParameters ?? [])]
      .filter((slot) => isNamed(slot) && slot.initial !== undefined)
      .map(({ name, at }) => ({
        reason: `the default of ${classTitle(owner)}.${name} is no property, and does not count here`,
        at,
      })),
  );
}
