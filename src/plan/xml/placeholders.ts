import { readProperties } from "../configuration/property-sources.js";
import type { Named } from "../draft.js";
import type { Planning } from "../planning.js";
import { lateKeyNotes } from "../properties/key-notes.js";
import { attributeOf, type Element, flagOf } from "./element.js";

/** The attribute with its placeholders resolved. Nothing if it is absent, or one is not set. */
export function resolvedAttribute(
  planning: Planning,
  element: Element,
  name: string,
): Named | undefined {
  const { environment, problems } = planning;
  const written = attributeOf(element, name);
  if (!written) return undefined;
  const { text, at } = written;
  const resolved = environment.resolve(text);
  if (resolved.ok) return { text: resolved.value.trim(), at };
  const { key, reason } = resolved;
  problems.error({
    code: "unresolved-placeholder",
    message: `${name}="${text}" cannot be resolved: ${reason}`,
    at,
    notes: lateKeyNotes(planning, key),
    advice: environment.containsProperty(key)
      ? undefined
      : `Set ${key} in a property file or with -D, or give a default: \${${key}:…}.`,
  });
  return undefined;
}

/** As in Spring, the last location of one element wins, but the first of several elements. */
export function addPlaceholderFiles(planning: Planning, element: Element): void {
  const list = resolvedAttribute(planning, element, "location");
  if (!list) return;
  const isOptional = flagOf(element, "ignore-resource-not-found");
  const files = list.text
    .split(",")
    .filter((text) => text.trim() !== "")
    .map((text) => readProperties(planning, { text: text.trim(), at: list.at }, isOptional));
  for (const properties of files.reverse().flat()) planning.environment.addFallback(properties);
}
