import { declarationOf, type DeclaredSymbol, type ExternalSymbol } from "../model/linker.js";
import { type NamedType, simpleNameOf } from "../model/type.js";
import { formKey } from "../source/code-facts.js";
import type { Expression } from "../source/facts.js";
import { type Call, callsOf } from "./calls.js";
import { unlessEndless } from "./endless.js";
import { bodyOf, formOf } from "./forms.js";
import { frameworkExport } from "./frameworks/index.js";
import { meaningOf, textOf, type Value } from "./meaning.js";

/** What a dependency is asked for by, and registered under. */
export interface Token {
  /** The same wherever the token is written. For a class, its id. Absent if the source hides it. */
  readonly key?: string;
  /** As it is written. */
  readonly text: string;
  /** The package that it comes from. */
  readonly from?: string;
  /** The interface that shares its name, as with `const Clock = Symbol()` and `interface Clock`. */
  readonly namesake?: DeclaredSymbol;
}

export function tokenOf(value: Value): Token {
  const deferred = deferredBy(value);
  const text = show(value);
  if (deferred) return unlessEndless(value, { text }, () => tokenOf(deferred));
  const meaning = meaningOf(value);
  const from = meaning.kind === "external" ? packageOf(meaning) : undefined;
  return { key: keyOf(value), text, from, namesake: namesakeOf(value) };
}

/** A name, or the key and the value of a tag, as one token. */
export function qualifierOf(parts: readonly Value[]): Token {
  const keys = parts.map(keyOf);
  return {
    key: keys.includes(undefined) ? undefined : keys.join("="),
    text: parts.map(show).join(", "),
  };
}

export function tokenOfType(type: NamedType): Token {
  return { key: type.id, text: simpleNameOf(type), from: packageOfType(type) };
}

/** Nothing for a type of the project, a global one, and one from a file that is missing. */
export function packageOfType({ id, name }: NamedType): string | undefined {
  const specifier = id.slice(0, id.lastIndexOf("#"));
  return name.startsWith(`${specifier}.`) ? packageOf({ specifier }) : undefined;
}

/** A path, or an alias of the project's own. No package is called so. */
const ownPath = /^([.~#$/]|@\/|src\/)/;

export function packageOf({ specifier }: Pick<ExternalSymbol, "specifier">): string | undefined {
  return specifier === "" || ownPath.test(specifier) ? undefined : specifier;
}

/** The `X` of `() => X`, and of a framework's `forwardRef(() => X)`. */
function deferredBy(value: Value): Value | undefined {
  const [call, more] = callsOf(value);
  const known = call?.callee && !more ? frameworkExport(meaningOf(call.callee)) : undefined;
  const thunk = known?.framework.deferrers.includes(known.name) ? call?.args[0] : value;
  const [result, other] = (thunk?.expression.kind === "other" && bodyOf(thunk)?.results) || [];
  return other ? undefined : result;
}

function keyOf(value: Value): string | undefined {
  const text = textOf(value);
  if (text !== undefined) return JSON.stringify(text);
  const meaning = meaningOf(value);
  switch (meaning.kind) {
    case "hidden":
      return undefined;
    case "external":
      return `${meaning.specifier}#${meaning.path.join(".")}`;
    case "declared":
      return [meaning.symbol.id, ...meaning.rest].join(".");
    case "written": {
      const [call, more] = callsOf(meaning);
      const isFresh = formOf(meaning)?.form.kind === "new" || call?.name === "Symbol";
      const result = call && !more && !isFresh && unlessEndless(meaning, "", () => keyOfCall(call));
      // Anything else is one of a kind, unless a function makes another at each call.
      const { at } = meaning.expression;
      return result || (meaning.scope.outer && !isFresh ? undefined : `${at.file}:${formKey(at)}`);
    }
  }
}

/** `Symbol.for("a")` and `getRepositoryToken(User)` give the same token each time. */
export function keyOfCall({ callee, args }: Pick<Call, "callee" | "args">): string | undefined {
  const keys = [callee, ...args].map((each) => each && keyOf(each));
  return args.length === 0 || keys.includes(undefined) ? undefined : `${keys[0]}(${keys.slice(1)})`;
}

function namesakeOf({ expression, scope }: Value): DeclaredSymbol | undefined {
  if (expression.kind !== "name") return undefined;
  const { symbol, rest } = scope.code.linker.resolve(expression.path, scope);
  const isPair =
    symbol.kind === "declared" && rest.length === 0 && declarationOf(symbol, "interface");
  return isPair ? symbol : undefined;
}

/** A wrapper's parameter is shown as the argument that it was given. */
export function show({ expression, scope }: Value): string {
  const name = expression.kind === "name" ? expression.path.join(".") : "";
  const given = scope.locals?.get(name);
  const isElsewhere = given && (given.scope !== scope || given.expression.kind === "literal");
  return isElsewhere ? show(given) : written(expression);
}

function written(expression: Expression): string {
  switch (expression.kind) {
    case "name":
      return expression.path.join(".");
    case "literal":
      return JSON.stringify(expression.value) ?? "undefined";
    case "call":
      return `${expression.callee.join(".")}(${expression.args.map(written).join(", ")})`;
    default:
      return "…";
  }
}
