import type { Model } from "../../model/model.js";
import { anyType, isGlobal, showType, type Type } from "../../model/type.js";
import type { Injection } from "../blueprint.js";
import { type Given, titleOf } from "../draft.js";
import { withArticle } from "../words.js";
import { type GivenOf, injectGiven, primitives } from "./given.js";
import { collectionOf } from "./request.js";
import { type BeanWiring, type Choice, type Request, unresolved } from "./wiring.js";

/** A list or a map takes the shape, and its elements the type, that the point declares. */
export function injectCollection(
  wiring: BeanWiring,
  request: Request,
  given: GivenOf<"list" | "map">,
): Choice {
  const { type, at } = request;
  const otherShapes = given.kind === "list" ? ["Map", "Record"] : ["Array", "Set"];
  if (isGlobal(type, ...primitives, ...otherShapes) || isPlainClass(wiring.model, type)) {
    const message = `${titleOf(wiring.draft)} needs ${withArticle(showType(type))} here, and is given a ${given.kind}`;
    return unresolved(wiring, { code: "invalid-value", message, at });
  }
  const inject = (value: Given, wanted: Type = anyType): Injection =>
    injectGiven(wiring, { ...request, type: wanted, fallback: undefined }, value).injection;
  const reason = `the ${given.kind} given`;

  if (given.kind === "list") {
    const collection = collectionOf(type);
    const isSet = collection ? collection.shape === "set" : given.isSet;
    const entries = given.items.map((item, key) => ({
      key,
      injection: inject(item, collection?.element),
    }));
    return { injection: { kind: "collection", shape: isSet ? "set" : "array", entries }, reason };
  }
  const [keyType, valueType] =
    type.kind === "named" && isGlobal(type, "Map", "Record") ? type.args : [];
  const entries = given.entries.map(({ key, value }) => {
    const converted = inject({ kind: "text", text: key, at: value.at }, keyType);
    return converted.kind === "value"
      ? { key: converted.value, injection: inject(value, valueType) }
      : { key, injection: converted };
  });
  const shape = type.kind === "any" || isGlobal(type, "Map") ? "map" : "object";
  return { injection: { kind: "collection", shape, entries }, reason };
}

/** A class of the project that cannot be a collection, as it extends nothing from outside. */
export function isPlainClass(model: Model, type: Type): boolean {
  const root = model.ancestorsOf(type).at(-1);
  return root !== undefined && !root.owner.facts.superclass;
}
