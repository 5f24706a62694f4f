// Annotations as they stand in the source, with their arguments evaluated, and how to query them.
import type { Literal } from "../source/facts.js";
import type { Fault } from "../source/fault.js";
import type { Position } from "../source/position.js";
import { type BuiltInAnnotation, builtInId } from "./built-ins.js";
import type { ExportRef } from "./project-code.js";
import { type NamedType, simpleNameOf, type Type } from "./type.js";

export interface AnnotationType {
  readonly id: string;
  /** Qualified. Ours are `beanscope.Service` and so on. */
  readonly name: string;
  /** A `foreign` one is any other decorator. Filters can match it, but it means nothing to us. */
  readonly origin: "built-in" | "defined" | "foreign";
  readonly meta: readonly Annotation[];
  /** The ids of `meta`, and of all that those carry. */
  readonly carriedIds: ReadonlySet<string>;
  readonly exportRef?: ExportRef;
}

export interface Annotation {
  readonly type: AnnotationType;
  readonly attributes: ReadonlyMap<string, Constant>;
  readonly at: Position;
  /** Where its second argument stands, if it has one. None is read but the first. */
  readonly surplusAt?: Position;
  /** What is wrong with its arguments, or with those of its meta-annotations. */
  readonly faults: readonly Fault[];
}

export type Constant = { readonly at: Position } & (
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "regex"; readonly source: string; readonly flags: string }
  | { readonly kind: "array"; readonly items: readonly Constant[] }
  | { readonly kind: "object"; readonly entries: ReadonlyMap<string, Constant> }
  /** A class, a `typeOf<T>()`, an annotation or a function. */
  | { readonly kind: "reference"; readonly type: Type; readonly asAnnotation?: AnnotationType }
  | { readonly kind: "applied"; readonly annotation: Annotation }
  /** `what` completes "… is not a constant". Past a limit it completes "this value …". */
  | {
      readonly kind: "invalid";
      readonly what: string;
      readonly advice?: string;
      readonly isPastLimit?: true;
      /** The id of the variable that it comes from, which all its uses share. */
      readonly cause?: string;
    }
);

/** An annotation, and those that lead to it: none if it is written directly. */
export interface Carried {
  readonly annotation: Annotation;
  readonly through: readonly Annotation[];
}

const noIds: ReadonlySet<string> = new Set();

export function idsCarriedBy(meta: readonly Annotation[]): ReadonlySet<string> {
  return meta.length === 0
    ? noIds
    : new Set(meta.flatMap(({ type }) => [type.id, ...type.carriedIds]));
}

/** Whether it is among the annotations or their meta-annotations. Mostly it is not, so this is quick. */
export function carries(annotations: readonly Annotation[], id: string): boolean {
  for (const { type } of annotations) if (type.id === id || type.carriedIds.has(id)) return true;
  return false;
}

/** The annotations and all their meta-annotations, nearest first. */
export function allCarried(annotations: readonly Annotation[]): readonly Carried[] {
  if (annotations.length === 0) return [];
  const all: Carried[] = annotations.map((annotation) => ({ annotation, through: [] }));
  const expanded = new Set<string>();
  for (const { annotation, through } of all) {
    if (annotation.type.meta.length === 0 || expanded.has(annotation.type.id)) continue;
    expanded.add(annotation.type.id);
    for (const meta of annotation.type.meta)
      all.push({ annotation: meta, through: [...through, annotation] });
  }
  return all;
}

export function findCarried(annotations: readonly Annotation[], id: string): Carried | undefined {
  if (!carries(annotations, id)) return undefined;
  return allCarried(annotations).find(({ annotation }) => annotation.type.id === id);
}

export function findAnnotation(
  annotations: readonly Annotation[],
  name: BuiltInAnnotation,
): Annotation | undefined {
  return findCarried(annotations, builtInId(name))?.annotation;
}

export function findAll(annotations: readonly Annotation[], name: BuiltInAnnotation): Carried[] {
  if (!carries(annotations, builtInId(name))) return [];
  return allCarried(annotations).filter(({ annotation }) => is(annotation, name));
}

export function is(annotation: Annotation, name: BuiltInAnnotation): boolean {
  return annotation.type.id === builtInId(name);
}

/** Where it stands on the annotated element: the place of the outermost annotation. */
export function writtenAt({ annotation, through }: Carried): Position {
  return (through[0] ?? annotation).at;
}

/** `@Service`, or `@Service through @UseCase`. */
export function showCarried({ annotation, through }: Carried): string {
  const name = `@${simpleNameOf(annotation.type)}`;
  return through[0] ? `${name} through @${simpleNameOf(through[0].type)}` : name;
}

/** An attribute that takes one value or many, as a list. */
export function itemsOf(annotation: Annotation | undefined, key = "value"): readonly Constant[] {
  const value = annotation?.attributes.get(key);
  return value === undefined ? [] : value.kind === "array" ? value.items : [value];
}

export function textsOf(
  annotation: Annotation | undefined,
  key = "value",
): { text: string; at: Position }[] {
  return itemsOf(annotation, key).flatMap((item) =>
    item.kind === "literal" && typeof item.value === "string"
      ? [{ text: item.value, at: item.at }]
      : [],
  );
}

export function textOf(annotation: Annotation | undefined, key = "value"): string | undefined {
  return textsOf(annotation, key)[0]?.text;
}

export function flagOf(annotation: Annotation | undefined, key = "value"): boolean | undefined {
  const [item] = itemsOf(annotation, key);
  return item?.kind === "literal" && typeof item.value === "boolean" ? item.value : undefined;
}

export function numberOf(annotation: Annotation | undefined, key = "value"): number | undefined {
  const [item] = itemsOf(annotation, key);
  return item?.kind === "literal" && typeof item.value === "number" ? item.value : undefined;
}

export function typesOf(
  annotation: Annotation | undefined,
  key = "value",
): { type: NamedType; at: Position }[] {
  return itemsOf(annotation, key).flatMap((item) =>
    item.kind === "reference" && item.type.kind === "named"
      ? [{ type: item.type, at: item.at }]
      : [],
  );
}

/** The filters of a scan, or the scans of `@ComponentScans`. */
export function nestedOf(annotation: Annotation | undefined, key = "value"): Annotation[] {
  return itemsOf(annotation, key).flatMap((item) =>
    item.kind === "applied" ? [item.annotation] : [],
  );
}
