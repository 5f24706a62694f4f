import type { Ancestor } from "../../model/model.js";
import type { Slot } from "../../model/project-class.js";
import { anyType } from "../../model/type.js";
import type { Point } from "../blueprint.js";
import { type Given, titleOf } from "../draft.js";
import { countOf } from "../words.js";
import { autowire } from "./autowire.js";
import { injectGiven } from "./given.js";
import { collectionOf, requestOf } from "./request.js";
import { type BeanWiring, pointOf } from "./wiring.js";

/** The arguments of the constructor or the bean method: those given, and the rest by type. */
export function wireParameters(wiring: BeanWiring): Point[] {
  const { model, draft } = wiring;
  const { source } = draft;
  const declaredIn: Ancestor | undefined =
    source.kind === "method"
      ? source.declaredIn
      : model.ancestorsOf(source.of.type).find(({ owner }) => owner.constructorParameters);
  const slots =
    (source.kind === "method"
      ? source.method.parameters
      : declaredIn?.owner.constructorParameters) ?? [];
  const fixed = slots.filter(({ isRest }) => !isRest);
  const { placed, extra } = placeArguments(wiring, fixed);

  const rest = slots.find(({ isRest }) => isRest);
  if (extra[0] && !rest) {
    const message = `${titleOf(draft)} takes ${countOf(fixed.length, "argument")}, and has none left for this one`;
    wiring.report({ code: "invalid-value", message, at: extra[0].at });
  }
  if (!declaredIn) return [];
  const points = fixed.map((slot) => {
    const request = requestOf(model, slot, declaredIn, { mayBeEmpty: true });
    const given = placed.get(slot);
    return given
      ? pointOf({ ...request, at: given.at }, injectGiven(wiring, request, given))
      : pointOf(request, autowire(wiring, request));
  });
  if (!rest) return points;
  const all = requestOf(model, rest, declaredIn);
  const request = { ...all, type: collectionOf(all.type)?.element ?? anyType };
  return [
    ...points,
    ...extra.map((given) => pointOf(request, injectGiven(wiring, request, given))),
  ];
}

/** Arguments with an index or a name take their parameter. The others fill what is left. */
function placeArguments(
  wiring: BeanWiring,
  slots: readonly Slot[],
): { placed: Map<Slot, Given>; extra: Given[] } {
  const placed = new Map<Slot, Given>();
  const loose: Given[] = [];
  for (const { name, index, value } of wiring.draft.arguments) {
    const slot = index === undefined ? slots.find((each) => each.name === name) : slots[index];
    if (slot && !placed.has(slot)) placed.set(slot, value);
    else if (!slot && name === undefined) loose.push(value);
    else {
      const message = `${titleOf(wiring.draft)} ${slot ? `is given ${slot.name} twice` : `has no parameter ${name}`}`;
      const advice = `Its parameters are ${slots.map((each) => each.name).join(", ") || "none"}.`;
      wiring.report({ code: "invalid-value", message, at: value.at, advice });
    }
  }
  for (const slot of slots.filter((each) => !placed.has(each))) {
    const value = loose.shift();
    if (value) placed.set(slot, value);
  }
  return { placed, extra: loose };
}
