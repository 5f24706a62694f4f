// The constructor arguments and properties of a <bean>, as elements or as c: and p: attributes.
import type { Given, GivenArgument, GivenProperty } from "../draft.js";
import { attributeOf, childrenNamed, type Element } from "./element.js";
import { valueIn, type ValueReader } from "./values.js";

/** `lineage` is a bean and its parents, the furthest first. A child's value replaces a parent's. */
export function propertiesOf(reader: ValueReader, lineage: readonly Element[]): GivenProperty[] {
  return merged(
    reader,
    lineage.map((bean) => [
      ...childrenNamed(bean, "property").flatMap((property) => {
        const value = valueIn(reader, property);
        return value ? [{ name: attributeOf(property, "name")?.text ?? "", value }] : [];
      }),
      ...shorthandsOf(bean, "p:"),
    ]),
    ({ name }) => `the property ${name}`,
  );
}

/** An argument with neither an index nor a name replaces none, and comes after the parent's. */
export function argumentsOf(reader: ValueReader, lineage: readonly Element[]): GivenArgument[] {
  return merged<GivenArgument>(
    reader,
    lineage.map((bean) => [
      ...childrenNamed(bean, "constructor-arg").flatMap((each) => argumentOf(reader, each) ?? []),
      ...shorthandsOf(bean, "c:").map(({ name, value }) =>
        /^_\d+$/.test(name) ? { index: Number(name.slice(1)), value } : { name, value },
      ),
    ]),
    ({ index, name }) =>
      (index ?? name) === undefined ? undefined : `the argument ${index ?? name}`,
  );
}

function argumentOf(reader: ValueReader, element: Element): GivenArgument | undefined {
  const index = attributeOf(element, "index");
  if (index && !/^\d+$/.test(index.text)) {
    const message = `the index "${index.text}" is not a whole number from 0 up`;
    reader.problems.error({ code: "invalid-xml", message, at: index.at });
    return undefined;
  }
  const value = valueIn(reader, element);
  const [name, type] = ["name", "type"].map((key) => attributeOf(element, key)?.text);
  return value && { index: index && Number(index.text), name, type, value };
}

/** `p:first-name="Ann"` sets `firstName`, and `p:spouse-ref="bob"` refers to a bean. */
function shorthandsOf({ attributes }: Element, prefix: string): GivenProperty[] {
  return [...attributes]
    .filter(([key]) => key.startsWith(prefix))
    .map(([key, { text, at }]) => ({
      name: key
        .slice(prefix.length)
        .replace(/-ref$/, "")
        .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      value: key.endsWith("-ref")
        ? { kind: "ref", name: text.trim(), at }
        : { kind: "text", text, at },
    }));
}

function merged<Member extends { value: Given }>(
  { problems }: ValueReader,
  generations: readonly Member[][],
  titleOf: (member: Member) => string | undefined,
): Member[] {
  const all = new Map<string | Member, Member>();
  for (const members of generations) {
    const own = new Map<string | Member, Member>();
    for (const member of members) {
      const key = titleOf(member) ?? member;
      const first = own.get(key);
      if (first) {
        const notes = [{ reason: "Its first value", at: first.value.at }];
        const message = `${titleOf(member)} is given twice`;
        problems.error({ code: "invalid-xml", message, at: member.value.at, notes });
      }
      own.set(key, member);
      all.set(key, member);
    }
  }
  return [...all.values()];
}
