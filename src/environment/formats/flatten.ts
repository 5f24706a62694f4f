import { type Alias, type Document, isAlias, isMap, isNode, isScalar, isSeq, visit } from "yaml";
import type { Node, Scalar, YAMLMap } from "yaml";
import type { Fault } from "../../source/fault.js";
import { limits, showLimit } from "../../source/limits.js";
import type { Position } from "../../source/position.js";
import { type Property, propertyAt } from "../property.js";
import { meaningOf } from "./yaml-scalars.js";

export const noBreakSpace = 'A no-break space follows ":". Type a plain space';

/** Whether a key whose value is null is set, to nothing, or is not set. */
export type Nulls = "empty" | "unset";

/** A value, and the node that a message about it points at. */
interface Entry {
  readonly value: unknown;
  readonly place: unknown;
}

export class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

/** Turns the documents of one file into `a.b[0].c` keys, and bounds what aliases can multiply. */
export class Flattener {
  private readonly targets = new Map<Alias, Node | undefined>();
  private properties: Property[] = [];
  private steps = 0;
  private characters = 0;

  constructor(
    private readonly locate: (offset: number, length?: number) => Position,
    private readonly nulls: Nulls,
  ) {}

  flatten(document: Document): Property[] {
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    const root = document.contents;
    this.properties = [];
    if (isMap(root)) this.add("", { value: root, place: root }, 0);
    else if (root && !(isScalar(root) && root.value === null)) {
      this.refuse(root, "syntax-error", 'Expected keys with values, such as "port": 8080');
    }
    return this.properties;
  }

  private add(key: string, { value, place }: Entry, depth: number): void {
    const node = this.follow(value);
    // The source text, not the parsed value: 1.10 and 007 are not numbers until a bean says so.
    const isNull = isScalar(node) && (node.value === null || tagOf(node) === "null");
    const text = isScalar(node) && !isNull ? (node.source ?? "") : "";
    this.spend(place, depth, key.length + text.length);
    if (isScalar(node) && node.type === "PLAIN" && /^[\w.-]+:\u00a0/.test(text)) {
      // Pasted from a web page, a key and its value would silently become one text.
      this.refuse(node, "syntax-error", noBreakSpace);
    }
    if (isMap(node)) {
      for (const [name, entry] of this.entries(node, depth)) {
        this.add(
          key === "" || name.startsWith("[") ? key + name : `${key}.${name}`,
          entry,
          depth + 1,
        );
      }
    } else if (isSeq(node) && node.items.length > 0) {
      node.items.forEach((item, index) =>
        this.add(`${key}[${index}]`, { value: item, place: item }, depth + 1),
      );
    } else if (!isNull || this.nulls === "empty" || key.endsWith("]")) {
      const property = propertyAt(key, text, this.positionOf(place));
      const meaning = isScalar(node) && mayBeTyped(node) ? meaningOf(text) : undefined;
      this.properties.push(meaning === undefined ? property : { meaning, ...property });
    }
  }

  /** A map's own keys beat merged ones, and an earlier merged map beats a later one. */
  private entries(map: YAMLMap, depth: number): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const merged: unknown[] = [];
    for (const { key: place, value } of map.items) {
      this.spend(place, depth);
      const key = this.follow(place);
      if (!isScalar(key)) this.refuse(place, "syntax-error", "A key must be plain text");
      const name = key.source ?? "";
      if (name === "<<" && key.type === "PLAIN") merged.push(this.follow(value));
      else if (!entries.has(name)) entries.set(name, { value, place });
      else this.refuse(place, "syntax-error", `The key "${name}" is given twice`);
    }
    for (const item of merged.flatMap((node) => (isSeq(node) ? node.items : [node]))) {
      this.spend(item, depth);
      const other = this.follow(item);
      if (!isMap(other)) this.refuse(item, "syntax-error", "Only a map can be merged with <<");
      for (const [name, entry] of this.entries(other, depth + 1)) {
        if (!entries.has(name)) entries.set(name, entry);
      }
    }
    return entries;
  }

  private follow(node: unknown): unknown {
    if (!isAlias(node)) return node;
    const message = "No anchor comes before this alias. Put text that starts with * in quotes";
    return this.targets.get(node) ?? this.refuse(node, "syntax-error", message);
  }

  private spend(place: unknown, depth: number, characters = 0): void {
    this.steps += 1;
    this.characters += characters;
    if (depth > limits.depth) {
      this.refuse(place, "limit-exceeded", `The values nest more than ${limits.depth} deep`);
    }
    if (this.steps > limits.yamlValues || this.characters > limits.yamlCharacters) {
      const message = `The file expands to over ${showLimit("yamlValues")} keys and values or ${showLimit("yamlCharacters")} characters`;
      this.refuse(place, "limit-exceeded", message);
    }
  }

  private positionOf(node: unknown): Position {
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    return this.locate(start, isScalar(node) || isAlias(node) ? end - start : 1);
  }

  private refuse(place: unknown, code: string, message: string): never {
    throw new Refusal({ code, message, at: this.positionOf(place) });
  }
}

function tagOf({ tag }: Scalar): string | undefined {
  return tag?.replace("tag:yaml.org,2002:", "");
}

function mayBeTyped(node: Scalar): boolean {
  const tag = tagOf(node);
  return tag === undefined ? node.type === "PLAIN" : tag !== "str";
}
