// Decides what kind of thing an injection point asks for, and gets it.
import { builtInId } from "../../model/built-ins.js";
import { showType } from "../../model/type.js";
import { firstArgumentOf, orderOfBean } from "../bean-type.js";
import { titleOf } from "../draft.js";
import { countOf } from "../words.js";
import { chooseOne, eligible, inject } from "./candidates.js";
import { reportMissing } from "./missing-bean.js";
import { collectionOf, unwrapped } from "./request.js";
import { injectText } from "./values.js";
import { absent, type BeanWiring, type Choice, type Request, unresolved } from "./wiring.js";

const containerObjects = new Map<string, "context" | "environment">([
  [builtInId("ApplicationContext"), "context"],
  [builtInId("ApplicationEventPublisher"), "context"],
  [builtInId("Environment"), "environment"],
]);

export function autowire(wiring: BeanWiring, request: Request): Choice {
  const { type, expression } = request;
  if (expression !== undefined)
    return injectText(wiring, request, expression, { mayBeUnset: true });
  if (type.kind === "any") return untyped(wiring, request);
  const object = type.kind === "named" ? containerObjects.get(type.id) : undefined;
  if (object)
    return {
      injection: { kind: "container", object },
      reason: `the container's own ${showType(type)}`,
    };
  if (type.kind === "named" && type.id === builtInId("Provider")) {
    const target = autowire(
      wiring,
      unwrapped({
        ...request,
        type: firstArgumentOf(type),
        fallback: undefined,
        mayBeEmpty: true,
        isDeferred: true,
      }),
    );
    return { ...target, injection: { kind: "provider", target: target.injection } };
  }
  return gather(wiring, request) ?? chooseOne(wiring, request);
}

function untyped(wiring: BeanWiring, request: Request): Choice {
  const { name, at, qualifier } = request;
  if (qualifier !== undefined) return chooseOne(wiring, request);
  if (request.fallback) return absent(request);
  const message = `${titleOf(wiring.draft)} gives no type for ${name}, so there is nothing to choose a bean by`;
  const advice = "Declare it with a class or an interface.";
  return unresolved(wiring, { code: "missing-bean", message, at, advice }, "it has no type");
}

function gather(wiring: BeanWiring, request: Request): Choice | undefined {
  const collection = collectionOf(request.type);
  if (!collection) return undefined;
  const { shape, element } = collection;
  wiring.outsiders.noteUse(element, wiring.draft, request);
  const offers = eligible(wiring, { ...request, type: element }, false);
  if (offers.length === 0) {
    // A bean may itself be an array, a set or a map.
    if (eligible(wiring, request, false).length > 0) return undefined;
    if (request.fallback) return absent(request);
    if (!request.mayBeEmpty) return reportMissing(wiring, { ...request, type: element });
  }
  const entries = offers.map((offer) => ({
    key: offer.bean.draft.name,
    order: shape === "array" ? orderOfBean(offer.bean.draft, wiring.model) : undefined,
    injection: inject(offer),
  }));
  const reason = `every ${showType(element)}: ${countOf(offers.length, "bean")}`;
  return { injection: { kind: "collection", shape, entries }, reason };
}
