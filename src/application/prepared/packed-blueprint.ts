// A blueprint as it is stored: without its environment, its values, and all that only explains.
import type { ExportRef } from "../../model/project-code.js";
import type { NamedType, Type } from "../../model/type.js";
import type { Blueprint, Definition, Injection, KnownClass, Point } from "../../plan/blueprint.js";
import type { Course, LateText, Part } from "./format.js";
import type { PackedOutline } from "./packed-outline.js";

/** The last line of the file. */
export interface PreparedPlans {
  readonly outline: PackedOutline;
  readonly entry: ExportRef;
  readonly courses: readonly Course<Part<PackedBlueprint>>[];
}

type Whole = "startup" | "scopes" | "knownAnnotations" | "typeCalls";

export type PackedBlueprint = { readonly [Key in Whole]: Part<Blueprint[Key]> } & {
  readonly definitions: readonly Part<PackedDefinition>[];
  readonly innerDefinitions: readonly Part<PackedDefinition>[];
  readonly knownClasses: Part<PackedClass[]>;
  readonly texts: readonly Part<LateText>[];
};

type WithPoints = "parameters" | "dependsOn" | "calls" | "members";

/** What is as in `usualDefinition` is left out. With no `maker`, it is its type's constructor. */
export interface PackedDefinition extends Partial<
  Omit<Definition, "type" | "supertypes" | "annotationIds" | WithPoints>
> {
  readonly name: string;
  readonly type: Part<PackedType<Type>>;
  readonly supertypes: readonly Part<PackedType>[];
  readonly annotationIds: Part<readonly string[]>;
  readonly parameters?: readonly PackedPoint[];
  readonly dependsOn?: readonly PackedPoint[];
  readonly calls?: readonly (readonly [PackedPoint, isConditional: boolean])[];
  readonly members?: readonly (readonly [kind: "field" | "method", name: string, PackedPoint[]])[];
}

export type PackedPoint = readonly [
  name: string,
  injection: PackedInjection,
  rest?: Pick<Point, "order" | "isOptionalParameter" | "isSpread">,
];

/** A string is the name of a bean. */
export type PackedInjection =
  | string
  | Injection
  | { readonly kind: "text"; readonly text: Part<LateText> }
  | { readonly kind: "provider of"; readonly target: PackedInjection };

export type PackedClass = readonly [
  type: Part<PackedType>,
  supertypes: readonly Part<PackedType>[],
  rest: Part<Omit<KnownClass, "type" | "supertypes" | "exportRef">>,
  /** Left out where it is the usual one, and `null` for none. */
  exportRef?: ExportRef | null,
];

export type PackedType<T = NamedType> = T | [id: string, name: string];

/** Most classes are exported under their own names. */
export function usualExport(id: string): ExportRef {
  const mark = id.lastIndexOf("#");
  return { file: id.slice(0, mark), path: [id.slice(mark + 1)] };
}

/** The container reads none of these. */
export const unexplained = { file: "", line: 0, column: 0 };

export const usualDefinition = {
  at: unexplained,
  origin: "",
  aliases: [],
  scope: "singleton",
  lazy: false,
  primary: false,
  qualifiers: [],
  isCandidate: true,
  callbacks: { aware: [], init: [], destroy: [], isDisposableBean: false },
  infersClose: false,
  proxiedMethods: [],
  isAsync: false,
} satisfies Partial<Definition>;
