// A definition while planning may still change it, before it is wired.
import {
  type Annotation,
  findAll,
  findAnnotation,
  flagOf,
  numberOf,
  textOf,
  textsOf,
} from "../model/annotation.js";
import type { Ancestor } from "../model/model.js";
import type { Method, ProjectClass } from "../model/project-class.js";
import type { ExportRef } from "../model/project-code.js";
import { remembered } from "../model/remembered.js";
import type { Type } from "../model/type.js";
import { none } from "../source/none.js";
import type { Position } from "../source/position.js";
import { classTitle } from "./namesakes.js";
import { type Scoping, scopingOf } from "./scopes/scoping.js";

export interface Draft {
  readonly name: string;
  readonly at: Position;
  readonly route: "entry" | "scan" | "import" | "bean-method" | "xml" | "registry";
  /** Completes "the bean comes from …". */
  readonly origin: string;
  readonly source: ClassSource | MethodSource;
  /** On the class or the method. */
  readonly annotations: readonly Annotation[];
  scope: string;
  /** What was declared. A post-processor may change `scope` afterwards. */
  readonly scoping?: Scoping;
  lazy: boolean;
  primary: boolean;
  order?: number;
  qualifiers: readonly string[];
  isCandidate: boolean;
  dependsOn: readonly Named[];
  initMethod?: string;
  destroyMethod?: string;
  infersClose: boolean;
  /** What XML or a post-processor gives. Parameters that get none are injected by type. */
  arguments: readonly GivenArgument[];
  properties: readonly GivenProperty[];
}

export interface ClassSource {
  readonly kind: "class";
  readonly of: ProjectClass;
  /** Where `of` is the factory that a registrar gives for a scanned class: that class. */
  readonly product?: ProjectClass;
}

export interface MethodSource {
  readonly kind: "method";
  readonly method: Method;
  /** The class that declares the method, which `of` may inherit it from. */
  readonly declaredIn: Ancestor;
  readonly of: ProjectClass;
  /** The bean that it is called on. Absent for a static method. */
  readonly bean?: string;
  /** Where a test hands over a finished object: the type that it stands for. Nothing is called then. */
  readonly givenAs?: Type;
}

export interface Named {
  readonly text: string;
  readonly at: Position;
}

export interface GivenArgument {
  readonly name?: string;
  readonly index?: number;
  /** The name of the parameter's type. */
  readonly type?: string;
  readonly value: Given;
}

export interface GivenProperty {
  readonly name: string;
  readonly value: Given;
}

export type Given = { readonly at: Position } &
  /** Its placeholders are resolved, and it is converted to the declared type. */
  (
    | { readonly kind: "text"; readonly text: string }
    | { readonly kind: "data"; readonly value: unknown }
    | { readonly kind: "ref"; readonly name: string }
    /** A class itself, and not a bean of it. */
    | { readonly kind: "class"; readonly name: string; readonly of: ExportRef }
    /** The name itself, once it is known to be that of a bean. */
    | { readonly kind: "idref"; readonly name: string }
    | { readonly kind: "inner"; readonly draft: Draft }
    | { readonly kind: "list"; readonly isSet: boolean; readonly items: readonly Given[] }
    | { readonly kind: "map"; readonly entries: readonly { key: string; value: Given }[] }
  );

const settingsIn = remembered((annotations: readonly Annotation[]) => ({
  scoping: scopingOf(annotations),
  lazy: lazinessOf(annotations),
  primary: findAnnotation(annotations, "Primary") !== undefined,
  order: orderOf(annotations),
  qualifiers: findAll(annotations, "Qualifier").flatMap(
    ({ annotation }) => textOf(annotation) ?? [],
  ),
  dependsOn: textsOf(findAnnotation(annotations, "DependsOn")),
}));

/** A draft with the settings that the annotations ask for. */
export function draftOf(
  identity: Pick<Draft, "name" | "at" | "route" | "origin" | "source" | "annotations">,
  lazyByDefault = false,
): Draft {
  const { scoping, lazy, primary, order, qualifiers, dependsOn } = settingsIn(identity.annotations);
  return {
    scope: scoping?.scope ?? "singleton",
    scoping,
    lazy: lazy ?? lazyByDefault,
    primary,
    order,
    qualifiers,
    isCandidate: true,
    dependsOn,
    infersClose: false,
    arguments: none,
    properties: none,
    ...identity,
  };
}

export function classDraft(
  of: ProjectClass,
  identity: Pick<Draft, "name" | "route" | "origin">,
  lazyByDefault = false,
): Draft {
  const { at, annotations } = of;
  return draftOf({ at, annotations, source: { kind: "class", of }, ...identity }, lazyByDefault);
}

export function lazinessOf(annotations: readonly Annotation[]): boolean | undefined {
  const lazy = findAnnotation(annotations, "Lazy");
  return lazy && (flagOf(lazy) ?? true);
}

export function orderOf(annotations: readonly Annotation[]): number | undefined {
  return numberOf(findAnnotation(annotations, "Order"));
}

/** The class that the container constructs for it, if it constructs one. */
export function constructedClassOf({ source }: Draft): ProjectClass | undefined {
  return source.kind === "class" ? source.of : undefined;
}

/** The scanned class that it is the factory of, if it is one. */
export function scannedProductOf({ source }: Pick<Draft, "source">): ProjectClass | undefined {
  return source.kind === "class" ? source.product : undefined;
}

/** The class that it is the definition of, on which its decisions are recorded. */
export function definedClassOf(draft: Draft): ProjectClass | undefined {
  return scannedProductOf(draft) ?? constructedClassOf(draft);
}

/** The beans that XML declares inside this one, at any depth. */
export function innerDraftsOf(draft: Draft): Draft[] {
  if (draft.arguments.length + draft.properties.length === 0) return [];
  const within = (given: Given): Draft[] => {
    if (given.kind === "inner") return [given.draft, ...innerDraftsOf(given.draft)];
    if (given.kind === "list") return given.items.flatMap(within);
    return given.kind === "map" ? given.entries.flatMap(({ value }) => within(value)) : [];
  };
  return [...draft.arguments, ...draft.properties].flatMap(({ value }) => within(value));
}

/** `Checkout`, or `PayConfig.gateway()`. */
export function titleOf({ source }: Pick<Draft, "source">): string {
  return source.kind === "class"
    ? classTitle(source.product ?? source.of)
    : `${classTitle(source.of)}.${source.method.name}()`;
}
