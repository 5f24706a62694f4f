// Decides what kind of thing an injection point asks for, and gets it.
import { builtInId } from "../../model/built-ins.js";
import { showType, type Type } from "../../model/type.js";
import { firstArgumentOf, orderOfBean } from "../bean-type.js";
import { titleOf } from "../draft.js";
import { countOf } from "../words.js";
import { chooseOne, eligible, inject } from "./candidates.js";
import { httpObjectFor } from "./http-objects.js";
import { reportMissing } from "./missing-bean.js";
import { collectionOf, unwrapped } from "./request.js";
import { injectText } from "./values.js";
import { absent, type BeanWiring, type Choice, type Request, unresolved } from "./wiring.js";

const containerObjects = new Map<string, "context" | "environment" | "web scopes">([
  [builtInId("ApplicationContext"), "context"],
  [builtInId("ApplicationEventPublisher"), "context"],
  [builtInId("Environment"), "environment"],
  [builtInId("WebScopes"), "web scopes"],
]);

export function autowire(wiring: BeanWiring, request: Request): Choice {
  const { type, expression } = request;
  if (request.unreadable !== undefined) {
    const message = `the second argument of ${request.unreadable}<…> has to be a string literal`;
    return unresolved(wiring, {
      code: "not-constant",
      message,
      at: request.at,
      advice: "Write the text out.",
    });
  }
  if (expression !== undefined)
    return injectText(wiring, request, expression, { mayBeUnset: true });
  if (type.kind === "any") return untyped(wiring, request);
  const object = type.kind === "named" ? containerObjects.get(type.id) : undefined;
  if (object)
    return {
      injection: { kind: "container", object },
      reason: `the container's own ${showType(type)}`,
    };
  if (isProvider(type)) {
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
  return httpObjectFor(wiring, request) ?? gather(wiring, request) ?? chooseOne(wiring, request);
}

function isProvider(type: Type): boolean {
  return type.kind === "named" && type.id === builtInId("Provider");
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
  const { shape } = collection;
  const isDeferred = isProvider(collection.element);
  const element = isDeferred ? firstArgumentOf(collection.element) : collection.element;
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
    injection: isDeferred ? ({ kind: "provider", target: inject(offer) } as const) : inject(offer),
  }));
  const reason = `every ${showType(element)}: ${countOf(offers.length, "bean")}`;
  return { injection: { kind: "collection", shape, entries }, reason };
}
