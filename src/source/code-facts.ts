// What a file's functions and statements say. Only a survey asks, and only of the files that need it.
import type { Expression } from "./facts.js";
import type { Position } from "./position.js";

export interface CodeFacts {
  /** What lies behind an `other` expression or a function declaration, by `formKey` of its place. */
  readonly forms: ReadonlyMap<string, Form>;
  /** Every object literal, and every call that no further call is chained to. */
  readonly sites: readonly Site[];
}

export interface Site {
  readonly expression: Expression;
  readonly namespaces: readonly string[];
  /** The functions around it, outermost first. */
  readonly within: readonly FunctionForm[];
}

export type Form =
  | FunctionForm
  | { readonly kind: "new"; readonly of: Expression; readonly args: readonly Expression[] }
  /** `of.method(args)` or, with no method, `of(args)`, where `of` is more than a dotted name. */
  | {
      readonly kind: "chain";
      readonly of: Expression;
      readonly method?: string;
      readonly args: readonly Expression[];
    }
  /** `a ? b : c`, `a ?? b` or `a || b`. */
  | { readonly kind: "choice"; readonly options: readonly Expression[] };

/** None of it takes in what nested functions do. */
export interface FunctionForm {
  readonly kind: "function";
  readonly parameters: readonly Parameter[];
  /** The other names that it declares. Only a plain `const` has a value. */
  readonly locals: ReadonlyMap<string, Expression | undefined>;
  readonly results: readonly Expression[];
  /** The calls that stand as statements. */
  readonly effects: readonly Expression[];
}

export interface Parameter {
  /** Empty for a pattern. */
  readonly name: string;
  readonly isRest: boolean;
  readonly fallback?: Expression;
}

/** The calls of a chain all start at one place, and differ in length. */
export function formKey({ line, column, length }: Position): string {
  return `${line}:${column}+${length}`;
}
