// What the resolver works out of unions and of TypeScript's own utility types.
import type { Signature } from "../source/type-facts.js";
import { declarationOf, type DeclaredSymbol, type NameScope, scopeOf } from "./linker.js";
import { globalType, isGlobal, type NamedType, type Type, typeKey } from "./type.js";

const mutableNames = new Map([
  ["#ReadonlyArray", "Array"],
  ["#ReadonlySet", "Set"],
  ["#ReadonlyMap", "Map"],
]);

/** Flat, and with each member once. */
export function combined(kind: "union" | "intersection", parts: readonly Type[]): Type {
  const flat = parts.flatMap((each) => (each.kind === kind ? each.members : [each]));
  const some = kind === "union" ? flat.filter((each) => !isGlobal(each, "never")) : flat;
  const members = [...new Map(some.map((each) => [typeKey(each), each])).values()];
  return members.length > 1 ? { kind, members } : (members[0] ?? globalType("never"));
}

/** A global type in the one spelling that it is compared by. */
export function simplified(type: NamedType): Type {
  const [first] = type.args;
  const mutable = mutableNames.get(type.id);
  if (mutable) return { isReadonly: true, ...globalType(mutable, ...type.args) };
  if (type.id === "#Readonly" && first) {
    const isCollection = first.kind === "named" && isGlobal(first, "Array");
    return isCollection ? { isReadonly: true, ...globalType("Array", ...first.args) } : first;
  }
  return type.id === "#Awaited" && first ? awaited(first) : type;
}

/** What `await` makes of it. A type that only the checker can expand may hide a promise. */
export function awaited(type: Type): Type {
  const promise = (type.kind === "intersection" ? type.members : [type]).find((each) =>
    isGlobal(each, "Promise", "PromiseLike"),
  );
  if (promise?.kind === "named")
    return promise.args[0] ? awaited(promise.args[0]) : { kind: "any" };
  if (type.kind === "union") return combined("union", type.members.map(awaited));
  const isUnexpanded = type.kind === "named" && (type.isOpaque ?? isGlobal(type, "ReturnType"));
  return isUnexpanded && !/^#[{[(<]/.test(type.id) ? globalType("Awaited", type) : type;
}

/** The overloads of a function, or the one signature of a constant that holds a function. */
export function signaturesOf(symbol: DeclaredSymbol): { signature: Signature; scope: NameScope }[] {
  const variable = declarationOf(symbol, "variable");
  if (variable?.holds?.kind === "function")
    return [{ signature: variable.holds.signature, scope: scopeOf(variable) }];
  return symbol.declarations.flatMap((each) =>
    each.kind === "function" && each.signature
      ? { signature: each.signature, scope: scopeOf(each) }
      : [],
  );
}
