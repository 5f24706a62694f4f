// Follows a name through parameters, constants, enums and objects, to what it stands for.
import {
  declarationOf,
  type DeclaredSymbol,
  type ExternalSymbol,
  type NameScope,
  scopeOf,
} from "../model/linker.js";
import type { Expression } from "../source/facts.js";
import type { Code } from "./code.js";
import { unlessEndless } from "./endless.js";

export interface Scope extends NameScope {
  readonly code: Code;
  /** The names that functions around declare. One with no value is known only at run time. */
  readonly locals?: ReadonlyMap<string, Value | undefined>;
  readonly outer?: Scope;
}

/** An expression, and where its names are looked up. */
export interface Value {
  readonly expression: Expression;
  readonly scope: Scope;
}

export type Meaning =
  /** A class, a function, or something whose value the source does not show. */
  | { readonly kind: "declared"; readonly symbol: DeclaredSymbol; readonly rest: readonly string[] }
  | ExternalSymbol
  /** An expression that is neither a name nor a member. */
  | ({ readonly kind: "written" } & Value)
  | { readonly kind: "hidden" };

const hidden: Meaning = { kind: "hidden" };

export function meaningOf(value: Value): Meaning {
  return unlessEndless(value, hidden, () => follow(value));
}

function follow({ expression, scope }: Value): Meaning {
  if (expression.kind === "name") return named(expression.path, scope);
  if (expression.kind === "member") {
    const key = textOf({ expression: expression.key, scope });
    const holder = meaningOf({ expression: expression.of, scope });
    return key === undefined ? hidden : memberOf(holder, key);
  }
  const isFrozen = expression.kind === "call" && expression.callee.join(".") === "Object.freeze";
  if (isFrozen && expression.args[0]) return meaningOf({ expression: expression.args[0], scope });
  return { kind: "written", expression, scope };
}

function named(path: readonly string[], scope: Scope): Meaning {
  const [first = "", ...members] = path;
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
    if (!inner.locals?.has(first)) continue;
    const local = inner.locals.get(first);
    return members.reduce(memberOf, local ? meaningOf(local) : hidden);
  }
  const { symbol, rest } = scope.code.linker.resolve(path, scope);
  if (symbol.kind !== "declared") return symbol.kind === "external" ? symbol : hidden;

  const variable = declarationOf(symbol, "variable");
  const enumeration = declarationOf(symbol, "enum");
  const expression =
    variable?.value ?? enumeration?.members.find(({ name }) => name === rest[0])?.value;
  const holder = variable ?? enumeration;
  if (expression && holder) {
    const value = meaningOf({ expression, scope: { ...scopeOf(holder), code: scope.code } });
    const meaning = (variable ? rest : rest.slice(1)).reduce(memberOf, value);
    if (meaning.kind !== "hidden") return meaning;
  }
  return { kind: "declared", symbol, rest };
}

function memberOf(holder: Meaning, key: string): Meaning {
  if (holder.kind === "external") return { ...holder, path: [...holder.path, key] };
  if (holder.kind === "declared") return { ...holder, rest: [...holder.rest, key] };
  const member = holder.kind === "written" ? entryOf(holder, key) : undefined;
  return member ? meaningOf(member) : hidden;
}

/** A property of an object, also one that is spread into it. */
export function propertyOf(object: Value | undefined, key: string): Value | undefined {
  const meaning = object && meaningOf(object);
  return meaning?.kind === "written" ? entryOf(meaning, key) : undefined;
}

function entryOf(object: Value, key: string): Value | undefined {
  const { expression, scope } = object;
  if (expression.kind !== "object") return undefined;
  return unlessEndless(object, undefined, () => {
    for (const entry of expression.entries.toReversed()) {
      const value = { expression: entry.value, scope };
      const isIt = entry.key && textOf({ expression: entry.key, scope }) === key;
      const found = isIt ? value : !entry.key && propertyOf(value, key);
      if (found) return found;
    }
    return undefined;
  });
}

/** A literal as text, also where it is put together from constants and the names of classes. */
export function textOf(value: Value | undefined): string | undefined {
  const meaning = value && meaningOf(value);
  if (meaning?.kind === "declared") {
    const isName = meaning.rest.join(".") === "name";
    return isName ? declarationOf(meaning.symbol, "class")?.name : undefined;
  }
  if (meaning?.kind !== "written") return undefined;
  const { expression, scope } = meaning;
  if (expression.kind === "literal") return expression.value?.toString();
  const parts =
    expression.kind === "template"
      ? expression.parts
      : expression.kind === "arithmetic" && expression.operator === "+"
        ? [expression.left, expression.right]
        : undefined;
  const texts = unlessEndless(meaning, undefined, () =>
    parts?.map((part) => textOf({ expression: part, scope })),
  );
  return texts?.includes(undefined) ? undefined : texts?.join("");
}
