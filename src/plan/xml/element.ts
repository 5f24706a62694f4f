import type { Position } from "../../source/position.js";
import type { Named } from "../draft.js";

/** Names carry Spring's usual prefixes, whichever the file uses: `bean`, `context:component-scan`. */
export interface Element {
  readonly name: string;
  /** The name as the file spells it. */
  readonly written: string;
  readonly at: Position;
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly children: readonly Element[];
  readonly text: string;
}

/** `text` and `at` are those of its value. */
export interface Attribute extends Named {
  readonly written: Named;
}

/** As in Spring, a blank attribute counts as absent. */
export function attributeOf({ attributes }: Element, name: string): Named | undefined {
  const attribute = attributes.get(name);
  const text = attribute?.text.trim();
  return attribute && text ? { text, at: attribute.at } : undefined;
}

/** Nothing where it is absent or says `default`. */
export function flagOf(element: Element, name: string): boolean | undefined {
  const text = attributeOf(element, name)?.text ?? "default";
  return text === "default" ? undefined : text === "true";
}

export function childrenNamed({ children }: Element, name: string): Element[] {
  return children.filter((child) => child.name === name);
}

/** The names in a list that is split by commas, semicolons or white space. */
export function namesIn(list: Named | undefined): Named[] {
  return list?.text.match(/[^,;\s]+/g)?.map((text) => ({ text, at: list.at })) ?? [];
}
