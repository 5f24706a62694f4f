import { limits, showLimit } from "../source/limits.js";
import { type NamedType, typeKey } from "./type.js";

/** The types and all above them, depth first. With `excess`, only those found before the limit. */
export function closureOf(
  start: readonly NamedType[],
  parentsOf: (type: NamedType) => readonly NamedType[],
): { types: NamedType[]; excess?: string } {
  const found = new Map<string, NamedType>();
  const below = new Set<string>();
  let characters = 0;
  let excess: string | undefined;

  function visit(type: NamedType): void {
    if (excess !== undefined || below.has(type.id)) return;
    const key = typeKey(type);
    if (found.has(key)) return;
    found.set(key, type);
    characters += key.length;
    if (below.size >= limits.sourceDepth) {
      excess = `inherits through more than ${showLimit("sourceDepth")} levels`;
    } else if (found.size > limits.supertypes || characters > limits.sourceBytes) {
      excess = `has more than ${showLimit("supertypes")} supertypes, or vast ones`;
    }
    below.add(type.id);
    parentsOf(type).forEach(visit);
    below.delete(type.id);
  }
  start.forEach(visit);
  return { types: [...found.values()], excess };
}
