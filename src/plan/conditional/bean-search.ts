// What a bean condition looks for, and which definitions fit.
import { type Annotation, findCarried, itemsOf, textsOf, typesOf } from "../../model/annotation.js";
import { type NamedType, simpleNameOf, type Type } from "../../model/type.js";
import { beanTypeOf, firstArgumentOf } from "../bean-type.js";
import type { Draft } from "../draft.js";
import { typeTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import type { Guarded } from "../user-condition.js";
import { typedOf } from "../wiring/bean-index.js";

export interface Sought {
  /** `Mailer`, `"mailer"`, `@Audited`. */
  readonly title: string;
  /** Completes "a bean …". */
  readonly words: string;
  matches(draft: Draft): boolean;
}

/** With no type, name or annotation, a bean method's condition is about its return type. */
export function soughtBy(planning: Planning, written: Annotation, guarded: Guarded): Sought[] {
  const containers = typesOf(written, "parameterizedContainer").map(({ type }) => type);
  const byType = (key: string, nameKey: string): Sought[] => [
    ...referencesOf(written, key).map((type) => ofType(planning, type, containers)),
    ...textsOf(written, nameKey).map(({ text }) => ofTypeNamed(planning, text, containers)),
  ];
  const stated = [
    ...byType("value", "type"),
    ...textsOf(written, "name").map(({ text }) => named(planning, text)),
    ...typesOf(written, "annotation").map(({ type }) => annotated(planning, type)),
  ];
  const ignored = byType("ignored", "ignoredType");
  return (stated.length > 0 ? stated : ofReturnType(planning, guarded, containers)).map((each) => ({
    ...each,
    matches: (draft) => each.matches(draft) && !ignored.some(({ matches }) => matches(draft)),
  }));
}

function referencesOf(written: Annotation, key: string): Type[] {
  return itemsOf(written, key).flatMap((item) => (item.kind === "reference" ? item.type : []));
}

function ofReturnType(planning: Planning, source: Guarded, containers: NamedType[]): Sought[] {
  if (source.kind === "class") return [];
  const { declared } = beanTypeOf({ source }, planning.model);
  const container = planning.model.hierarchy
    .supertypesOf(declared)
    .find((type) => containers.some(({ id }) => id === type.id));
  const type = container ? firstArgumentOf(container) : declared;
  return type.kind === "any" ? [] : [ofType(planning, type, containers)];
}

function ofType(planning: Planning, type: Type, containers: NamedType[]): Sought {
  const members = [type, ...containers.map((each) => ({ ...each, args: [type] }))];
  const wanted: Type = containers.length > 0 ? { kind: "union", members } : type;
  const title = typeTitle(planning.model, type);
  return {
    title,
    words: `of type ${title}`,
    matches: (draft) => planning.model.packages.fits(typesOfBean(planning, draft), wanted, true),
  };
}

function ofTypeNamed(planning: Planning, name: string, containers: NamedType[]): Sought {
  const isNamed = (type: Type): boolean => type.kind === "named" && type.name === name;
  const holds = (type: NamedType): boolean =>
    containers.some(({ id }) => id === type.id) && isNamed(firstArgumentOf(type));
  return {
    title: name,
    words: `of type ${name}`,
    matches: (draft) => typesOfBean(planning, draft).some((type) => isNamed(type) || holds(type)),
  };
}

function named({ registry }: Planning, name: string): Sought {
  return {
    title: JSON.stringify(name),
    words: `named ${name}`,
    matches: (draft) => draft.name === registry.canonical(name),
  };
}

function annotated({ model }: Planning, annotation: NamedType): Sought {
  const title = `@${simpleNameOf(annotation)}`;
  return {
    title,
    words: `that carries ${title}`,
    matches: (draft) =>
      [draft, model.classOf(beanTypeOf(draft, model).declared)].some(
        (each) => each && findCarried(each.annotations, annotation.id),
      ),
  };
}

const knownTypes = new WeakMap<Draft, readonly NamedType[]>();

/** Those of a factory's product count too. Every bean condition goes through every definition. */
function typesOfBean({ model }: Planning, draft: Draft): readonly NamedType[] {
  let types = knownTypes.get(draft);
  if (!types) {
    const { supertypes, product } = typedOf(model, draft);
    types = product ? [...supertypes, ...product.supertypes] : supertypes;
    knownTypes.set(draft, types);
  }
  return types;
}
