// What extension points are told about the source. Nothing that it describes has been loaded.
import type { Decorator } from "./define.js";

/** Lines and columns count from 1. */
export interface SourcePosition {
  /** Relative to the project's folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type AnnotationAttributes = Readonly<Record<string, unknown>>;

export interface AnnotationMetadata {
  /** Qualified. */
  readonly name: string;
  /**
   * Its options. An argument that is not an object stands under `value`. Classes and types are
   * given by their qualified names.
   */
  readonly attributes: AnnotationAttributes;
  readonly at: SourcePosition;
}

/** An annotation is given as itself, or by its simple or qualified name. */
export interface AnnotatedMetadata {
  /** The annotations that are written on it. */
  readonly annotations: readonly AnnotationMetadata[];
  /** Of its name. */
  readonly at: SourcePosition;
  /** Directly or through a meta-annotation. */
  isAnnotated(annotation: Decorator | string): boolean;
  /** Each use of the annotation, directly or through a meta-annotation, nearest first. */
  getAnnotations(annotation: Decorator | string): AnnotationMetadata[];
  /** The attributes of the nearest such annotation. */
  getAnnotationAttributes(annotation: Decorator | string): AnnotationAttributes | undefined;
}

export interface ClassMetadata extends AnnotatedMetadata {
  /** Qualified: `com.example.dao.BookDao`. */
  readonly className: string;
  readonly simpleName: string;
  readonly packageName: string;
  /** Relative to the project's folder. */
  readonly file: string;
  readonly isAbstract: boolean;
  readonly superClassName: string | undefined;
  /** What the class itself `implements`. */
  readonly interfaceNames: readonly string[];
  /** The methods of an instance, abstract or not: its own, then those that it inherits. */
  getMethods(): MethodMetadata[];
}

export interface MethodMetadata extends AnnotatedMetadata {
  readonly methodName: string;
  readonly declaringClassName: string;
  readonly parameters: readonly ParameterMetadata[];
  /** As declared. */
  readonly returnType: TypeMetadata;
}

export interface ParameterMetadata {
  readonly name: string;
  readonly type: TypeMetadata;
  readonly isRest: boolean;
  /** The fields of its type, where the source shows all of them. */
  readonly fieldNames: readonly string[] | undefined;
}

/** A type, with aliases and type parameters replaced. An enum is the union of its values. */
export type TypeMetadata =
  | {
      readonly kind: "named";
      /** Qualified. `T[]` is an `Array`. A type with no name, such as `{ id: number }`, has its text. */
      readonly name: string;
      readonly typeArguments: readonly TypeMetadata[];
    }
  | { readonly kind: "union" | "intersection"; readonly members: readonly TypeMetadata[] }
  | { readonly kind: "literal"; readonly value: unknown }
  /** `any`, `unknown`, or no declared type. */
  | { readonly kind: "unknown" };
