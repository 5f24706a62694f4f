// What became of a definition after a condition had looked for it.
import { type Draft, titleOf } from "../draft.js";
import type { Note } from "../plan.js";
import type { Registry } from "../registry.js";

export function arrivalOf({ name, origin, at }: Draft, when: string): Note {
  return { reason: `${name} is registered ${when}, by ${origin}`, at };
}

/** Nothing if the definition is still there. */
export function departureOf(registry: Registry, draft: Draft): Note[] {
  const { name } = draft;
  const departure = registry.departureOf(draft);
  if (!departure) return [];
  const successor = registry.get(name);
  return [
    successor
      ? { reason: `${name} is replaced afterwards, by ${titleOf(successor)}`, at: successor.at }
      : { reason: `${name} is dropped afterwards: ${departure.deciding.reason}`, at: draft.at },
  ];
}
