// The values that properties and constructor arguments are given.
import type { Draft, Given } from "../draft.js";
import type { Problems } from "../problems.js";
import { attributeOf, childrenNamed, type Element } from "./element.js";

export interface ValueReader {
  readonly problems: Problems;
  innerDraft(bean: Element): Draft | undefined;
}

/** The one value of a `<property>`, `<constructor-arg>` or `<entry>`: an attribute or a child. */
export function valueIn(reader: ValueReader, holder: Element): Given | undefined {
  const refKey = holder.name === "entry" ? "value-ref" : "ref";
  const text = holder.attributes.get("value");
  const ref = attributeOf(holder, refKey);
  const children = holder.children.filter(({ name }) => name !== "key");
  const count = [text, ref, ...children].filter(Boolean).length;
  if (count !== 1) {
    reader.problems.error({
      code: "invalid-xml",
      message: `<${holder.written}> needs one value, and has ${count || "none"}`,
      at: holder.at,
      advice: `Give it either value, ${refKey}, or one element such as <list> or <bean>.`,
    });
  }
  if (text) return { kind: "text", text: text.text, at: text.at };
  if (ref) return { kind: "ref", name: ref.text, at: ref.at };
  return children[0] && valueOf(reader, children[0]);
}

function valueOf(reader: ValueReader, element: Element): Given | undefined {
  const { name, at, text, children } = element;
  switch (name) {
    case "value":
      return { kind: "text", text, at };
    case "null":
      return { kind: "data", value: null, at };
    case "ref":
    case "idref": {
      const bean = attributeOf(element, "bean");
      return bean && { kind: name, name: bean.text, at: bean.at };
    }
    case "bean": {
      const draft = reader.innerDraft(element);
      return draft && { kind: "inner", draft, at };
    }
    case "map":
      return { kind: "map", entries: children.flatMap((each) => entryOf(reader, each) ?? []), at };
    case "props":
      return { kind: "map", entries: children.map(propOf), at };
    default: {
      const items = children.flatMap((each) => valueOf(reader, each) ?? []);
      return { kind: "list", isSet: name === "set", items, at };
    }
  }
}

function entryOf(reader: ValueReader, entry: Element): { key: string; value: Given } | undefined {
  const keys = [
    entry.attributes.get("key"),
    ...childrenNamed(entry, "key").flatMap(({ children }) => children),
  ].filter((key) => key !== undefined);
  if (keys.length !== 1) {
    const message = `<${entry.written}> needs one key, and has ${keys.length || "none"}`;
    reader.problems.error({ code: "invalid-xml", message, at: entry.at });
  }
  const value = valueIn(reader, entry);
  return keys[0] && value && { key: keys[0].text, value };
}

/** Unlike a `<value>`, a `<prop>` is trimmed. */
function propOf({ attributes, text, at }: Element): { key: string; value: Given } {
  return { key: attributes.get("key")?.text ?? "", value: { kind: "text", text: text.trim(), at } };
}
