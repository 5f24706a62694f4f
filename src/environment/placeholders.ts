import { limits, showLimit } from "../source/limits.js";
import type { Property } from "./property.js";
import type { PropertySource } from "./sources.js";

export type Resolution =
  { ok: true; value: string; used: Property[] } | { ok: false; key: string; reason: string };

/** Replaces each `${key}` and `${key:default}`. Keys, defaults and values may hold more. */
export function resolvePlaceholders(text: string, find: PropertySource): Resolution {
  const expansion = new Expansion(find);
  try {
    return { ok: true, value: expansion.expand(text, 0), used: [...expansion.used.values()] };
  } catch (error) {
    if (!(error instanceof Unresolved)) throw error;
    return { ok: false, key: error.key, reason: error.message };
  }
}

class Unresolved extends Error {
  constructor(
    readonly key: string,
    reason: string,
  ) {
    super(reason);
  }
}

class Expansion {
  readonly used = new Map<string, Property>();
  /** The properties whose values are being expanded, outermost first. */
  private readonly chain: Property[] = [];
  private placeholders = 0;
  private characters = 0;

  constructor(private readonly find: PropertySource) {}

  expand(text: string, depth: number): string {
    let result = "";
    let done = 0;
    for (let start = text.indexOf("${"); start >= 0; start = text.indexOf("${", done)) {
      const end = indexOutsideBraces(text, "}", start + 2);
      // As in Spring, a placeholder that is never closed is plain text.
      if (end < 0) break;
      result += text.slice(done, start) + this.replace(text.slice(start + 2, end), depth + 1);
      done = end + 1;
    }
    return result + text.slice(done);
  }

  private replace(content: string, depth: number): string {
    const colon = indexOutsideBraces(content, ":", 0);
    const written = colon < 0 ? content : content.slice(0, colon);
    this.placeholders += 1;
    this.spend(written, content.length, depth);

    const key = this.expand(written, depth);
    const found = this.find(key);
    if (found) return this.valueOf(key, found, depth);
    if (colon >= 0) return this.expand(content.slice(colon + 1), depth);
    const user = this.chain.at(-1);
    const missing = key === "" ? "${} names no property" : `${key} is not set`;
    throw new Unresolved(key, user ? `${missing}, and ${named(user)} needs it` : missing);
  }

  private valueOf(key: string, found: Property, depth: number): string {
    const earlier = this.chain.findIndex((property) => property.key === found.key);
    if (earlier >= 0) {
      const circle = [...this.chain.slice(earlier).map(named), key].join(" → ");
      throw new Unresolved(key, `${key} refers to itself: ${circle}`);
    }
    this.spend(key, found.value.length, depth);
    this.used.set(found.key, found);
    this.chain.push(found);
    const value = this.expand(found.value, depth);
    this.chain.pop();
    return value;
  }

  private spend(current: string, characters: number, depth: number): void {
    this.characters += characters;
    const refuse = (excess: string): never => {
      const key = this.chain[0]?.key ?? current.slice(0, 100);
      throw new Unresolved(key, `${key} ${excess}`);
    };
    if (depth > limits.depth) refuse(`nests placeholders more than ${limits.depth} deep`);
    if (this.placeholders > limits.placeholders)
      refuse(`needs more than ${showLimit("placeholders")} placeholders`);
    if (this.characters > limits.placeholderCharacters)
      refuse(`expands to more than ${showLimit("placeholderCharacters")} characters`);
  }
}

function named(property: Property): string {
  return `${property.key} (${property.origin})`;
}

function indexOutsideBraces(text: string, wanted: string, from: number): number {
  let open = 0;
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (open === 0 && character === wanted) return index;
    if (character === "{") open += 1;
    else if (character === "}") open -= 1;
  }
  return -1;
}
