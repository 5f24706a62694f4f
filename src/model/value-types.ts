// The type of an expression, from the declarations of what it names and calls.
import type { CallSyntax, ValueSyntax } from "../source/type-facts.js";
import { type Argument, type Callable, resultOfCall } from "./call-results.js";
import { declarationOf, type DeclaredSymbol, scopeOf } from "./linker.js";
import { type Context, type Member, memberLayers } from "./members.js";
import type { Model } from "./model.js";
import { awaited, signaturesOf } from "./type-operators.js";
import { isGlobal, showType, type Type, typeKey } from "./type.js";

/** `unknown` says why the source does not settle it. */
export type Inferred = { readonly type: Type } | { readonly unknown: string };

type Value =
  | Inferred
  | { readonly overloads: readonly Callable[] }
  /** The class itself, and not an instance. */
  | { readonly statics: Type };

/** Constants may be made of each other, in a circle or many times over. */
const mostSteps = 500;
const unreadable = { unknown: "only the type checker can tell the type of what it returns" };

/** The one type that all of these values have. */
export function typeOfValues(
  model: Model,
  values: readonly ValueSyntax[],
  context: Context,
): Inferred {
  const reader = new ValueTypes(model);
  const [first = { unknown: "it returns nothing" }, ...others] = values.map((each) =>
    reader.typeOf(each, context),
  );
  const unknown = others.find((each) => "unknown" in each);
  if (!("type" in first) || unknown) return unknown ?? first;
  const other = others.find((each) => "type" in each && typeKey(each.type) !== typeKey(first.type));
  return other ? { unknown: "it returns values of several types" } : first;
}

class ValueTypes {
  private steps = 0;

  constructor(private readonly model: Model) {}

  typeOf(syntax: ValueSyntax, context: Context): Inferred {
    const value = this.valueOf(syntax, context);
    return "type" in value || "unknown" in value ? value : unreadable;
  }

  private valueOf(syntax: ValueSyntax, context: Context): Value {
    if (++this.steps > mostSteps) return unreadable;
    switch (syntax.kind) {
      case "typed":
      case "new": {
        const type = this.model.types.resolve(syntax.type, context.scope, context.bindings);
        const queried = this.queriedBy(type);
        if (queried) return this.declared(queried);
        const hasArguments = syntax.type.kind === "reference" && syntax.type.args.length > 0;
        const isInferred = syntax.kind === "new" && !hasArguments && this.isGeneric(type);
        return isInferred || type.kind === "any" ? unreadable : { type };
      }
      case "name":
        return this.named(syntax.path, context);
      case "member":
        return this.memberOf(this.valueOf(syntax.of, context), syntax.name);
      case "await": {
        const value = this.typeOf(syntax.of, context);
        return "type" in value ? { type: awaited(value.type) } : value;
      }
      case "function":
        return { overloads: [{ signature: syntax.signature, ...context }] };
      case "call":
        return this.called(syntax, context);
      case "object":
      case "unknown":
        return unreadable;
    }
  }

  /** The `f` of `typeof f`, also behind an alias. */
  private queriedBy(type: Type): DeclaredSymbol | undefined {
    const { types } = this.model;
    const symbol = type.kind === "named" ? types.symbolOf(type.id) : undefined;
    const alias = symbol && declarationOf(symbol, "alias");
    const query =
      alias?.type.kind === "opaque" && alias.type.form?.pattern === "typeof @"
        ? types.resolve(alias.type, scopeOf(alias))
        : type;
    const named = types.queriedBy(query);
    return named && signaturesOf(named).length > 0 ? named : undefined;
  }

  private isGeneric(type: Type): boolean {
    const declared = this.model.packages.declared(type);
    return declared.kind === "named" && declared.args.length > 0;
  }

  private named(path: readonly string[], { scope }: Context): Value {
    const written = this.model.types.linker.resolve(path, scope);
    const outside = written.symbol.kind === "external" ? written.symbol : undefined;
    const found = outside?.specifier ? this.model.packages.locate(outside) : written;
    if (found?.symbol.kind !== "declared")
      return { unknown: `no declaration of ${path.join(".")} can be read` };
    return found.rest.reduce(
      (holder, name) => this.memberOf(holder, name),
      this.declared(found.symbol),
    );
  }

  private declared(symbol: DeclaredSymbol): Value {
    if (declarationOf(symbol, "class")) return { statics: this.model.types.declared(symbol) };
    const variable = declarationOf(symbol, "variable");
    if (variable?.holds)
      return this.valueOf(variable.holds, { scope: scopeOf(variable), bindings: new Map() });
    return { overloads: signaturesOf(symbol).map((each) => ({ bindings: new Map(), ...each })) };
  }

  private memberOf(holder: Value, name: string): Value {
    if ("unknown" in holder) return holder;
    if ("overloads" in holder) return unreadable;
    const [type, isStatic] = "type" in holder ? [holder.type, false] : [holder.statics, true];
    const members = this.membersNamed(type, name, isStatic);
    const [first] = members;
    if (!first) return { unknown: `no declaration of ${showType(type)}.${name} can be read` };
    if (first.signature) return { overloads: callablesAmong(members) };
    return first.type ? this.valueOf({ kind: "typed", type: first.type }, first) : unreadable;
  }

  /** Those of the nearest type that has any. Each part of an intersection adds its own. */
  private membersNamed(whole: Type, name: string, isStatic = false): Member[] {
    this.model.types.linker.note(name);
    const isIt = (each: Member): boolean => each.name === name && !each.isStatic === !isStatic;
    const declared = this.model.packages.declared(whole);
    return (declared.kind === "intersection" ? declared.members : [declared])
      .flatMap((part) => {
        const layer = memberLayers(this.model, part).find(({ members }) => members?.some(isIt));
        return layer?.members?.filter(isIt) ?? [];
      })
      .map((each) => ({ ...each, bindings: new Map([...each.bindings, ["this", whole]]) }));
  }

  private called({ callee, typeArgs, args }: CallSyntax, context: Context): Inferred {
    const value = this.valueOf(callee, context);
    if ("unknown" in value) return value;
    if ("statics" in value) return unreadable;
    const overloads =
      "overloads" in value ? value.overloads : callablesAmong(this.membersNamed(value.type, ""));
    return resultOfCall(this.model, overloads, {
      title: `${titleOf(callee)}()`,
      typeArgs: typeArgs.map((each) =>
        this.model.types.resolve(each, context.scope, context.bindings),
      ),
      args: args.map((each) => this.argumentOf(each, context)),
    });
  }

  private argumentOf(syntax: ValueSyntax, context: Context): Argument {
    if (syntax.kind === "object") {
      const entries = [...syntax.entries].map(
        ([key, each]) => [key, this.argumentOf(each, context)] as const,
      );
      return { entries: new Map(entries) };
    }
    return {
      type: () => {
        const value = this.typeOf(syntax, context);
        return "type" in value && !isGlobal(value.type, "null") ? value.type : undefined;
      },
    };
  }
}

function callablesAmong(members: readonly Member[]): Callable[] {
  return members.flatMap(({ signature, scope, bindings }) =>
    signature ? { signature, scope, bindings } : [],
  );
}

function titleOf(callee: ValueSyntax): string {
  if (callee.kind === "name") return callee.path.join(".");
  return callee.kind === "member" ? callee.name : "the function";
}
