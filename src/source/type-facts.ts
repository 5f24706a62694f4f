// What a file says about types, and about the values whose types follow from declarations.
import type { Position } from "./position.js";

export type TypeSyntax =
  | ({ readonly kind: "reference"; readonly args: readonly TypeSyntax[] } & WrittenName &
      FromOldIndex)
  | { readonly kind: "union" | "intersection"; readonly members: readonly TypeSyntax[] }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | { readonly kind: "any"; /** As against `unknown`. */ readonly isWrittenAny?: boolean }
  | OpaqueSyntax;

interface FromOldIndex {
  /** The first release left out the `readonly` before an array or a tuple. */
  readonly mayBeReadonly?: boolean;
}

export interface WrittenName {
  /** Empty for the whole module, as in `typeof import("./x")`. */
  readonly path: readonly string[];
  /** The specifier of `import("./x").Name`. */
  readonly from?: string;
}

/** A type with no name to be found by, such as a function or an object type. */
export interface OpaqueSyntax extends FromOldIndex {
  readonly kind: "opaque";
  readonly text: string;
  /** Absent in an index of the first release. */
  readonly form?: TypeForm;
  readonly shape?: ShapeFacts;
  readonly signatures?: readonly Signature[];
}

/** A type with all that needs linking taken out of it. `keyof User` is `keyof %` and `User`. */
export interface TypeForm {
  /** Has `%` for each of the `types`, and `@` for each of the `names`. */
  readonly pattern: string;
  readonly types: readonly TypeSyntax[];
  /** Those that stand for a declaration itself, as after `typeof`. */
  readonly names: readonly WrittenName[];
  /** Present where it names something local, so that no type written elsewhere is the same. */
  readonly onlyAt?: Position;
}

export interface TypeParameter {
  readonly name: string;
  readonly fallback?: TypeSyntax;
  readonly bound?: TypeSyntax;
}

/** The fields of an interface or an object type. */
export interface ShapeFacts {
  readonly fields: readonly {
    readonly name: string;
    readonly at: Position;
    readonly type?: TypeSyntax;
    readonly isOptional: boolean;
  }[];
  /** That of the values of its index signature. */
  readonly indexType?: TypeSyntax;
}

/** One way to call a function or a method. */
export interface Signature {
  /** The method's. Absent where the thing itself is called. */
  readonly name?: string;
  readonly isStatic?: boolean;
  readonly isOptional?: boolean;
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters: readonly {
    readonly type?: TypeSyntax;
    readonly isOptional: boolean;
    readonly isRest: boolean;
  }[];
  readonly returnType?: TypeSyntax;
}

/** An expression, as far as it bears on its type. It holds no values. */
export type ValueSyntax =
  | { readonly kind: "typed" | "new"; readonly type: TypeSyntax }
  | { readonly kind: "name"; readonly path: readonly string[] }
  | { readonly kind: "member"; readonly of: ValueSyntax; readonly name: string }
  | { readonly kind: "await"; readonly of: ValueSyntax }
  | { readonly kind: "function"; readonly signature: Signature }
  | { readonly kind: "object"; readonly entries: ReadonlyMap<string, ValueSyntax> }
  | CallSyntax
  | { readonly kind: "unknown" };

export interface CallSyntax {
  readonly kind: "call";
  readonly callee: ValueSyntax;
  readonly typeArgs: readonly TypeSyntax[];
  readonly args: readonly ValueSyntax[];
}
