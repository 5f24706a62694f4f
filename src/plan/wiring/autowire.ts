// Decides what kind of thing an injection point asks for, and gets it.
import { builtInId } from "../../model/built-ins.js";
import { showType } from "../../model/type.js";
import { firstArgumentOf } from "../bean-type.js";
import { titleOf } from "../draft.js";
import { chooseOne } from "./candidates.js";
import { gather, isProvider } from "./gather.js";
import { httpObjectFor } from "./http-objects.js";
import { unwrapped } from "./request.js";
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

function untyped(wiring: BeanWiring, request: Request): Choice {
  const { name, at, qualifier } = request;
  if (qualifier !== undefined) return chooseOne(wiring, request);
  if (request.fallback) return absent(request);
  const message = `${titleOf(wiring.draft)} gives no type for ${name}, so there is nothing to choose a bean by`;
  const advice = "Declare it with a class or an interface.";
  return unresolved(wiring, { code: "missing-bean", message, at, advice }, "it has no type");
}
