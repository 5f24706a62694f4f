// The properties as a tree, for binding: `a.b[0].c`, `a.b.0.c` and `A_B_0_C` lead to one place.
import { addTo } from "../model/multimap.js";
import type { ProjectEnvironment } from "./environment.js";
import type { Property } from "./property.js";
import { looksSecret } from "./secrets.js";
import { uniform } from "./sources.js";

export interface TreeEntry {
  readonly property: Property;
  /** Of its source. The lowest wins. */
  readonly rank: number;
  readonly isVariable: boolean;
  /** The parts of its key that lie below the node. */
  readonly rest: readonly string[];
}

export function propertyTree(environment: ProjectEnvironment): PropertyNode {
  const entries = environment.layers().flatMap(({ properties, kind }, rank) =>
    // Within one source, the last of a key wins.
    [...new Map(properties.map((each) => [each.key, each])).values()].map((property) => {
      const { key } = property;
      const isVariable = kind === "variables";
      const rest = isVariable ? (key.toLowerCase().match(/[^_.]+/g) ?? []) : partsOf(key);
      return { property, rank, isVariable, rest };
    }),
  );
  return new PropertyNode("", entries, false);
}

function partsOf(key: string): string[] {
  return [...key.matchAll(/\[([^\]]*)\]|[^.[\]]+/g)].map(
    ([part, inBrackets]) => inBrackets ?? part,
  );
}

export class PropertyNode {
  constructor(
    /** As the documentation would spell it: `mail.servers[0].max-size`. */
    readonly key: string,
    /** The winner first. */
    readonly entries: readonly TreeEntry[],
    /** Whether its name, or one above it, looks like that of a secret. */
    readonly isSecret: boolean,
  ) {}

  /** The value of this very key. */
  get own(): TreeEntry | undefined {
    return this.entries.find(({ rest }) => rest.length === 0);
  }

  get below(): TreeEntry[] {
    return this.entries.filter(({ rest }) => rest.length > 0);
  }

  at(prefix: string): PropertyNode {
    const { key, entries } = partsOf(prefix).reduce<PropertyNode>(
      (node, name) => node.child(name),
      this,
    );
    // A prefix such as `auth` does not make secrets of all that is below it.
    return new PropertyNode(key, entries, false);
  }

  /** However it is spelled. In a variable, an underscore may part either names or words. */
  child(name: string): PropertyNode {
    const wanted = uniform(name);
    const entries = this.entries.flatMap((entry) => {
      const { rest, isVariable } = entry;
      let spelled = "";
      const end = rest
        .slice(0, isVariable ? undefined : 1)
        .findIndex((part) => (spelled += uniform(part)) === wanted);
      return end < 0 ? [] : { ...entry, rest: rest.slice(end + 1) };
    });
    return this.node(name.replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase(), entries);
  }

  /** What the first source that has this list says. Lists are never merged. */
  asList(): PropertyNode {
    const inList = this.entries.filter(
      ({ rest: [first] }) => first === undefined || isIndex(first),
    );
    const entries = inList.filter(({ rank }) => rank === inList[0]?.rank);
    return new PropertyNode(this.key, entries, this.isSecret);
  }

  /** By index, in order. */
  elements(): [index: number, node: PropertyNode][] {
    const indexed = this.below.filter(({ rest }) => isIndex(rest[0] ?? ""));
    return [...grouped(indexed, (index) => String(Number(index)))]
      .sort(([a], [b]) => Number(a) - Number(b))
      .map(([index, entries]) => [
        Number(index),
        new PropertyNode(`${this.key}[${index}]`, entries, this.isSecret),
      ]);
  }

  /** By the next part of each key as it is written or, for a map of plain values, by all the rest. */
  keyed(takes: "next" | "all"): [key: string, node: PropertyNode][] {
    const length = takes === "next" ? 1 : Infinity;
    const keyOf = (rest: readonly string[]): string => rest.slice(0, length).join(".");
    // A variable cannot spell most keys, so it stands for a written one that reads the same.
    const letters = (key: string): string => uniform(key).replaceAll(".", "");
    const written = this.below
      .filter(({ isVariable }) => !isVariable)
      .map(({ rest }) => keyOf(rest));
    const spellings = new Map(written.map((key) => [letters(key), key]));
    const entries = this.below.map((entry) => {
      const key = keyOf(entry.rest);
      const spelled = (entry.isVariable && spellings.get(letters(key))) || key;
      return { ...entry, rest: [spelled, ...entry.rest.slice(length)] };
    });
    return [...grouped(entries, (key) => key)].map(([key, all]) => [key, this.node(key, all)]);
  }

  private node(name: string, entries: readonly TreeEntry[]): PropertyNode {
    const key = this.key === "" ? name : `${this.key}.${name}`;
    return new PropertyNode(key, entries, this.isSecret || looksSecret(name));
  }
}

export function isIndex(part: string): boolean {
  return /^\d+$/.test(part);
}

function grouped(
  entries: readonly TreeEntry[],
  keyOf: (first: string) => string,
): Map<string, TreeEntry[]> {
  const groups = new Map<string, TreeEntry[]>();
  for (const {
    rest: [first = "", ...rest],
    ...entry
  } of entries)
    addTo(groups, keyOf(first), { ...entry, rest });
  return groups;
}
