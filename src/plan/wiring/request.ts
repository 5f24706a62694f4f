import { type Annotation, findAnnotation, textOf } from "../../model/annotation.js";
import { builtInId } from "../../model/built-ins.js";
import type { Ancestor, Model } from "../../model/model.js";
import type { Slot } from "../../model/project-class.js";
import { isGlobal, type Type } from "../../model/type.js";
import { firstArgumentOf, withoutNothing } from "../bean-type.js";
import type { Request } from "./wiring.js";

/** What a parameter or field asks for. `outer` holds the annotations of a setter method. */
export function requestOf(
  model: Model,
  slot: Slot,
  { owner, bindings }: Ancestor,
  { mayBeEmpty = false, outer = [] }: { mayBeEmpty?: boolean; outer?: readonly Annotation[] } = {},
): Request {
  const annotations = [...slot.annotations, ...outer];
  return unwrapped({
    name: slot.name,
    at: slot.typeAt ?? slot.at,
    type: model.types.resolve(slot.type, owner.scope, withBounds(model, { owner, bindings })),
    fallback: slot.isOptional ? "undefined" : undefined,
    qualifier: textOf(findAnnotation(annotations, "Qualifier")),
    expression: textOf(findAnnotation(annotations, "Value")),
    mayBeEmpty,
  });
}

/** A type parameter that nothing binds stands for what it `extends`. */
function withBounds({ types }: Model, { owner, bindings }: Ancestor): Ancestor["bindings"] {
  const open = owner.facts.typeParameters.filter(({ name }) => bindings.get(name)?.kind === "any");
  if (open.length === 0) return bindings;
  return new Map([
    ...bindings,
    ...open.map(({ name, bound }) => [name, types.resolve(bound, owner.scope, bindings)] as const),
  ]);
}

/** Moves what the type says about the request, in `| undefined` and the wrappers, into the request. */
export function unwrapped(request: Request): Request {
  const { type } = request;
  const plain = withoutNothing(type);
  if (plain !== type && type.kind === "union") {
    const takesUndefined = type.members.some((member) => isGlobal(member, "undefined"));
    return unwrapped({
      ...request,
      type: plain,
      fallback: request.fallback ?? (takesUndefined ? "undefined" : "null"),
    });
  }
  if (type.kind !== "named") return request;
  const wrapper = (["Qualifier", "Value"] as const).find((name) => type.id === builtInId(name));
  if (!wrapper) return request;
  const inner = { ...request, type: firstArgumentOf(type) };
  const [, text] = type.args;
  if (text?.kind !== "literal") return { ...inner, unreadable: wrapper };
  return unwrapped({
    ...inner,
    [wrapper === "Value" ? "expression" : "qualifier"]: String(text.value),
  });
}

/** How a type gathers several things, if it does. */
export function collectionOf(
  type: Type,
): { shape: "array" | "set" | "map" | "object"; element: Type } | undefined {
  if (type.kind !== "named") return undefined;
  if (isGlobal(type, "Array")) return { shape: "array", element: firstArgumentOf(type) };
  if (isGlobal(type, "Set")) return { shape: "set", element: firstArgumentOf(type) };
  const [key, element] = type.args;
  if (!key || !element || !isGlobal(key, "string")) return undefined;
  if (isGlobal(type, "Map")) return { shape: "map", element };
  return isGlobal(type, "Record") ? { shape: "object", element } : undefined;
}
