// Binds the properties at and below one key to a declared type. Nothing means that none is set.
import { isIndex } from "../../environment/property-tree.js";
import { splitOnCommas } from "../../environment/settings.js";
import { anyType, globalType, showType, type Type } from "../../model/type.js";
import { withoutNothing } from "../bean-type.js";
import { convert } from "../wiring/convert.js";
import { withArticle } from "../words.js";
import { bindObject } from "./bind-object.js";
import type { Binding, Place } from "./binding.js";
import type { Bound } from "./blueprint.js";
import { convertSetting } from "./convert-setting.js";
import { isReadFromText, type Shape, shapeOf } from "./shape.js";

export const deepestBinding = 100;

export function bind(binding: Binding, outer: Place, declared: Type): Bound | undefined {
  const [first] = outer.node.entries;
  if (!first) return undefined;
  if (outer.depth > deepestBinding)
    return binding.fail(outer, first, `it is nested more than ${deepestBinding} levels deep`);
  const place = { ...outer, depth: outer.depth + 1 };
  const type = withoutNothing(declared);
  const shape = shapeOf(binding.planning.model, type);
  const { own } = place.node;
  // An empty value is what YAML makes of `pool:` with nothing below it.
  if ((shape.kind === "map" || shape.kind === "object") && own?.property.value && !own.isVariable)
    return binding.fail(
      place,
      own,
      `${withArticle(showType(type))} is made of the keys below it, not of one value`,
    );

  switch (shape.kind) {
    case "text":
      return bindText(binding, place, type);
    case "any":
      return bind(binding, place, typeLike(place));
    case "list":
      return bindList(binding, place, shape);
    case "map":
      return bindMap(binding, place, shape);
    case "object":
      return bindObject(binding, place, shape);
    case "choice":
      return bindChoice(binding, place, shape.members);
  }
}

/** Where any type will do, the value takes the form that the properties have. */
function typeLike({ node }: Place): Type {
  const {
    entries: [first],
    below,
  } = node;
  if (first?.rest.length === 0) return globalType("string");
  const isList = below.every(({ rest }) => isIndex(rest[0] ?? ""));
  return isList ? globalType("Array", anyType) : globalType("Record", anyType, anyType);
}

function bindText(binding: Binding, place: Place, type: Type): Bound | undefined {
  const { own, below } = place.node;
  const stray = below.find(({ isVariable }) => !isVariable);
  if (!own && stray) {
    const form = isIndex(stray.rest[0] ?? "") ? "is a list" : "has keys below it";
    const why = isReadFromText(binding.planning.model, type)
      ? `${withArticle(showType(type))} is read from one value`
      : `the project's source does not show the fields of ${showType(type)}`;
    return binding.fail(place, stray, `it ${form}, and ${why}`);
  }
  binding.passOver(below);
  const read = own && binding.read(place, own);
  if (!read) return undefined;
  const result = convertSetting(binding.planning.model, read, type);
  if (result.ok) return { kind: "value", value: result.value };
  // A blank is no number, but it is a way to leave one unset.
  if (read.value.trim() === "") return undefined;
  return binding.fail(place, own, `${read.show(read.value)} is not ${result.expected}`);
}

function bindList(
  binding: Binding,
  place: Place,
  { isSet, element }: Shape & { kind: "list" },
): Bound | undefined {
  const node = place.node.asList();
  const strays = place.node.below.filter(
    ({ rest, isVariable }) => !isVariable && !isIndex(rest[0] ?? ""),
  );
  binding.passOver(strays);
  const { own } = node;
  if (own) {
    const read = binding.read(place, own);
    if (!read) return undefined;
    const meanings = splitOnCommas(read.meaning ?? "");
    const items = splitOnCommas(read.value).flatMap((text, index): Bound | [] => {
      const item = { value: text, meaning: meanings[index] };
      const result = convertSetting(binding.planning.model, item, element);
      if (result.ok) return { kind: "value", value: result.value };
      return binding.fail(place, own, `${read.show(text)} is not ${result.expected}`) ?? [];
    });
    return { kind: "list", isSet, items };
  }
  if (node.entries.length === 0)
    return (
      strays[0] && binding.fail(place, strays[0], "it has keys below it, and a list is wanted")
    );

  const items: Bound[] = [];
  for (const [expected, [index, each]] of node.elements().entries()) {
    const inner = { ...place, node: each, isFresh: true };
    if (index !== expected && each.entries[0])
      return binding.fail(inner, each.entries[0], `the list has no element ${expected}`, {
        advice: "A list comes whole from one source, numbered from 0.",
      });
    const item = bind(binding, inner, element);
    if (item) items.push(item);
  }
  return { kind: "list", isSet, items };
}

function bindMap(
  binding: Binding,
  place: Place,
  { isRecord, key, element }: Shape & { kind: "map" },
): Bound | undefined {
  const { model } = binding.planning;
  const takes = shapeOf(model, element).kind === "text" ? "all" : "next";
  const entries = place.node.keyed(takes).flatMap(([text, node]): [[unknown, Bound]] | [] => {
    const inner = { ...place, node };
    const name = convert(model, text, key);
    const [first] = node.entries;
    if (!name.ok && first && !first.isVariable)
      binding.fail(inner, first, `the key ${JSON.stringify(text)} is not ${name.expected}`);
    const value = name.ok && bind(binding, inner, element);
    return value ? [[name.value, value]] : [];
  });
  if (entries.length === 0 && !place.node.own) return undefined;
  return isRecord
    ? { kind: "object", args: [], fields: entries.map(([name, value]) => [String(name), value]) }
    : { kind: "map", entries };
}

/** The first member that fits. If none does, the faults are those of the one that came nearest. */
function bindChoice(binding: Binding, place: Place, members: readonly Type[]): Bound | undefined {
  const attempts = members.map((member) => {
    const trial = binding.trial();
    return { trial, bound: bind(trial, place, member) };
  });
  const distance = ({ trial, bound }: (typeof attempts)[number]): number =>
    (bound ? 0 : 1_000_000) + trial.faults.length * 1000 + trial.unknown.size;
  const [best] = attempts.toSorted((a, b) => distance(a) - distance(b));
  if (best) binding.adopt(best.trial);
  return best?.bound;
}
