import { limits, showLimit } from "../source/limits.js";
import type { Property } from "./property.js";
import { randomForms, randomValue, type Seeds } from "./random.js";
import { type PropertySource, uniform } from "./sources.js";

export type Resolution =
  | {
      ok: true;
      value: string;
      /** The value with YAML's numbers and booleans spelled plainly, if that makes it another. */
      meaning?: string;
      used: Property[];
      /** The keys that are not set, so that their defaults were taken. */
      unset: string[];
    }
  | { ok: false; key: string; reason: string };

/**
 * Replaces each `${key}` and `${key:default}` in a text, or in the value of a property. Keys,
 * defaults and values may hold more.
 */
export function resolvePlaceholders(
  subject: string | Property,
  find: PropertySource,
  seeds: Seeds,
): Resolution {
  const expansion = new Expansion(find, seeds);
  try {
    const { value, meaning } =
      typeof subject === "string" ? expansion.expand(subject, 0) : expansion.inside(subject, 0);
    const used = [...expansion.used.values()];
    const unset = [...expansion.unset];
    return meaning === value
      ? { ok: true, value, used, unset }
      : { ok: true, value, meaning, used, unset };
  } catch (error) {
    if (!(error instanceof Unresolved)) throw error;
    return { ok: false, key: error.key, reason: error.message };
  }
}

/** The keys that it looked for, up to the one that failed. */
export function keysAskedBy(resolution: Resolution): string[] {
  return resolution.ok
    ? [...resolution.used.map(({ key }) => key), ...resolution.unset]
    : [resolution.key];
}

/** The text that resolves to this one. */
export function escapePlaceholders(text: string): string {
  return text.replace(
    /(?<!\\)(\\*)\$\{/g,
    (_, backslashes: string) => `${backslashes.repeat(2)}\\\${`,
  );
}

/** Splits a list at each comma that is in no placeholder. */
export function splitOutsidePlaceholders(text: string): string[] {
  const items: string[] = [];
  let [start, open] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(/\$\{|[},]/g)) {
    if (sign !== ",") open = Math.max(0, open + (sign === "}" ? -1 : 1));
    else if (open === 0) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, text.slice(start)];
}

class Unresolved extends Error {
  constructor(
    readonly key: string,
    reason: string,
  ) {
    super(reason);
  }
}

interface Expanded {
  readonly value: string;
  readonly meaning: string;
}

/** A text in which random values are being drawn. */
interface Draws {
  seed?: string;
  count: number;
}

class Expansion {
  readonly used = new Map<string, Property>();
  readonly unset = new Set<string>();
  /** The properties whose values are being expanded, outermost first. */
  private readonly chain: Property[] = [];
  private draws: Draws = { count: 0 };
  private placeholders = 0;
  private characters = 0;

  constructor(
    private readonly find: PropertySource,
    private readonly seeds: Seeds,
  ) {}

  expand(text: string, depth: number): Expanded {
    let [value, meaning, done] = ["", "", 0];
    const add = (plain: string, replaced?: Expanded): void => {
      value += plain + (replaced?.value ?? "");
      meaning += plain + (replaced?.meaning ?? "");
    };
    for (let start = text.indexOf("${"); start >= 0; start = text.indexOf("${", done)) {
      // Before `${`, a backslash makes it plain text, and two stand for one backslash.
      let backslashes = 0;
      while (text[start - 1 - backslashes] === "\\") backslashes += 1;
      const before = text.slice(done, start - Math.ceil(backslashes / 2));
      if (backslashes % 2 === 1) {
        add(`${before}\${`);
        done = start + 2;
        continue;
      }
      const end = indexOutsideBraces(text, "}", start + 2);
      // As in Spring, a placeholder that is never closed is plain text.
      if (end < 0) break;
      add(before, this.replace(text.slice(start + 2, end), depth + 1));
      done = end + 1;
    }
    add(text.slice(done));
    return { value, meaning };
  }

  inside(property: Property, depth: number): Expanded {
    if (property.isRandom) return this.draw(property.key);
    const outer = this.draws;
    this.draws = { count: 0 };
    this.chain.push(property);
    const { value, meaning } = this.expand(property.value, depth);
    this.chain.pop();
    this.draws = outer;
    const isPlain = value === property.value;
    return { value, meaning: isPlain ? (property.meaning ?? value) : meaning };
  }

  private replace(content: string, depth: number): Expanded {
    const colon = indexOutsideBraces(content, ":", 0);
    const written = colon < 0 ? content : content.slice(0, colon);
    this.placeholders += 1;
    this.spend(written, content.length, depth);

    const key = this.expand(written, depth).value;
    const found = this.find(key);
    if (found) return this.valueOf(key, found, depth);
    if (colon >= 0) {
      this.unset.add(key);
      return this.expand(content.slice(colon + 1), depth);
    }
    // At the first level, the caller knows whose value it is.
    const user = depth > 1 ? this.chain.at(-1) : undefined;
    const missing = key === "" ? "${} names no property" : `${key} is not set`;
    const reason = user ? `${missing}, and ${named(user)} needs it` : missing;
    const hint = key.startsWith("random.") ? `. The random values are ${randomForms}` : "";
    throw new Unresolved(key, reason + hint);
  }

  private valueOf(key: string, found: Property, depth: number): Expanded {
    const earlier = this.chain.findIndex((property) => property.key === found.key);
    if (earlier >= 0) {
      const circle = [...this.chain.slice(earlier).map(named), key].join(" → ");
      throw new Unresolved(key, `${key} refers to itself: ${circle}`);
    }
    this.spend(key, found.value.length, depth);
    this.used.set(found.key, found);
    return this.inside(found, depth);
  }

  private draw(key: string): Expanded {
    const holder = this.chain.at(-1);
    const seed = (this.draws.seed ??= holder ? this.seeds.ofProperties() : this.seeds.next());
    const drawn = randomValue(key, `${seed} ${uniform(holder?.key ?? "")} ${this.draws.count++}`);
    if ("value" in drawn) return { value: drawn.value, meaning: drawn.value };
    throw new Unresolved(key, `${key}${holder ? ` in ${named(holder)}` : ""} ${drawn.complaint}`);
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
