import type { Ancestor } from "../../model/model.js";
import { anyType, globalType } from "../../model/type.js";
import type { Point } from "../blueprint.js";
import { type Given, scannedProductOf, titleOf } from "../draft.js";
import { boundParameters } from "../properties/wire-properties.js";
import { countOf } from "../words.js";
import { autowire } from "./autowire.js";
import { injectGiven } from "./given.js";
import { placeArguments } from "./place-arguments.js";
import { collectionOf, requestOf } from "./request.js";
import { type BeanWiring, pointOf, type Request } from "./wiring.js";

/** The arguments of the constructor or the bean method: those given, and the rest by type. */
export function wireParameters(wiring: BeanWiring): Point[] {
  const { fixed, rest } = parametersOf(wiring);
  const { placed, extra } = placeArguments(wiring, fixed);
  // As in Spring, those with an index are made first, and otherwise they go as they are written.
  const turns = wiring.draft.arguments
    .toSorted((a, b) => Number(a.index === undefined) - Number(b.index === undefined))
    .map(({ value }) => value);
  const givenPoint = (request: Request, given: Given): Point => ({
    ...pointOf({ ...request, at: given.at }, injectGiven(wiring, request, given)),
    order: turns.indexOf(given),
  });
  const bound = boundParameters(
    wiring,
    fixed.filter((request) => !placed.has(request)),
  );
  const points = fixed.map((request) => {
    const given = placed.get(request);
    if (given) return givenPoint(request, given);
    const point = bound.get(request) ?? pointOf(request, autowire(wiring, request));
    return request.fallback ? { ...point, isOptionalParameter: true } : point;
  });
  if (rest && rest.type.kind !== "any" && extra.length === 0 && wiring.draft.route !== "xml") {
    const all = { ...rest, type: globalType("Array", rest.type), mayBeEmpty: true };
    return [...points, { ...pointOf(all, autowire(wiring, all)), isSpread: true }];
  }
  if (rest) return [...points, ...extra.map((given) => givenPoint(rest, given))];
  if (extra[0]) {
    const message = `${titleOf(wiring.draft)} takes ${countOf(fixed.length, "argument")}, and has none left for this one`;
    wiring.report({ code: "invalid-value", message, at: extra[0].at });
  }
  return points;
}

/** `rest` asks for one element of a rest parameter. */
function parametersOf({ model, draft }: BeanWiring): { fixed: Request[]; rest?: Request } {
  const { source, at } = draft;
  const ancestors = model.ancestorsOf(source.of.type);
  const declaredIn: Ancestor | undefined =
    source.kind === "method"
      ? source.declaredIn
      : ancestors.find(({ owner }) => owner.constructorParameters);
  if (!declaredIn) {
    // The constructor of a superclass outside the project may take anything.
    const unseen = { name: "argument", at, type: anyType, mayBeEmpty: false };
    return { fixed: [], rest: ancestors.at(-1)?.owner.facts.superclass && unseen };
  }
  const slots =
    (source.kind === "method"
      ? source.method.parameters
      : declaredIn.owner.constructorParameters) ?? [];
  const fixed = slots
    .filter(({ isRest }) => !isRest)
    .map((slot) => requestOf(model, slot, declaredIn, { mayBeEmpty: true }))
    // What a library's factory lacks is shown at the class that the user wrote.
    .map((request) => (scannedProductOf(draft) ? { ...request, at } : request));
  const rest = slots.find(({ isRest }) => isRest);
  if (!rest) return { fixed };
  const all = requestOf(model, rest, declaredIn);
  return { fixed, rest: { ...all, type: collectionOf(all.type)?.element ?? anyType } };
}
