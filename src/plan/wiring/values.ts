import { describeProperty, secretBehind, showValue } from "../../environment/property.js";
import { isGlobal, type Type } from "../../model/type.js";
import type { Injection } from "../blueprint.js";
import { titleOf } from "../draft.js";
import { convert } from "./convert.js";
import { collectionOf } from "./request.js";
import { absent, type BeanWiring, type Choice, type Request, unresolved } from "./wiring.js";

/** Resolves the placeholders in `@Value` or XML text, and converts it to the point's type. */
export function injectText(
  wiring: BeanWiring,
  request: Request,
  text: string,
  { mayBeUnset } = { mayBeUnset: false },
): Choice {
  const { environment, model } = wiring;
  const { name, at, type, fallback } = request;
  const owner = titleOf(wiring.draft);
  if (/#\{.*\}/s.test(text)) {
    const message = `${name} of ${owner} has a #{…} expression, and only \${…} placeholders are supported`;
    return unresolved(wiring, {
      code: "invalid-value",
      message,
      at,
      advice: "Compute the value in a @Bean method.",
    });
  }
  const resolved = environment.resolve(text);
  if (!resolved.ok) {
    const { key, reason } = resolved;
    if (mayBeUnset && fallback && !environment.containsProperty(key))
      return absent(request, `optional, and ${key} is not set`);
    const message = `${owner} needs a value for ${name}, and ${reason}`;
    const advice = environment.containsProperty(key)
      ? undefined
      : `Set ${key} in an application file or with -D, or give a default: \${${key}:…}.`;
    return unresolved(
      wiring,
      { code: "unresolved-placeholder", message, at, advice, cause: key },
      reason,
    );
  }

  const { value, used } = resolved;
  const show = (item: string): string => showValue(secretBehind(text, used) ?? name, item);
  const origins = used.map((property) => describeProperty(property.key, property));
  const reason =
    origins.join("; ") || `${text === value ? "the text" : "the default"} ${show(value)}`;
  if (fallback && value.trim() === "" && type.kind !== "any" && !isGlobal(type, "string"))
    return absent(request, reason);

  const failures: string[] = [];
  const converted = (item: string, itemType: Type): Injection => {
    const result = convert(model, item, itemType);
    if (!result.ok) failures.push(`${show(item)} is not ${result.expected}`);
    return { kind: "value", value: result.ok ? result.value : undefined };
  };
  const collection = collectionOf(type);
  const injection: Injection =
    collection?.shape === "array" || collection?.shape === "set"
      ? {
          kind: "collection",
          shape: collection.shape,
          entries: itemsOf(wiring, text, value).map((item, key) => ({
            key,
            injection: converted(item, collection.element),
          })),
        }
      : converted(value, type);
  if (failures.length === 0) return { injection, reason };
  const message = `${owner} cannot take the value for ${name}: ${failures[0]}`;
  return unresolved(
    wiring,
    { code: "invalid-value", message, at, notes: origins.map((each) => ({ reason: each })) },
    failures[0],
  );
}

/** The elements of a YAML or JSON list, which may hold commas. Other text is split on commas. */
function itemsOf({ environment }: BeanWiring, text: string, value: string): string[] {
  const key = /^\$\{([^:${}]+)(:[^${}]*)?\}$/.exec(text)?.[1];
  const elements = key === undefined ? [] : environment.findList(key);
  if (elements.length > 0)
    return elements.map((element) => environment.resolvePlaceholders(element.value));
  return value.trim() === "" ? [] : value.split(",").map((item) => item.trim());
}
