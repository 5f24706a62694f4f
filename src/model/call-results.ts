// What a call gives. It goes only as far as the arguments plainly show which overload is meant,
// and what its type parameters stand for.
import type { Signature } from "../source/type-facts.js";
import { anyKey, type Context, memberLayers } from "./members.js";
import type { Model } from "./model.js";
import { globalType, isGlobal, type NamedType, type Type, typeKey } from "./type.js";
import type { Inferred } from "./value-types.js";

export interface Callable extends Context {
  readonly signature: Signature;
}

/** An object literal, or anything else with its type, which is worked out only if it matters. */
export type Argument =
  { readonly entries: ReadonlyMap<string, Argument> } | { readonly type: () => Type | undefined };

interface Call {
  readonly title: string;
  readonly typeArgs: readonly Type[];
  readonly args: readonly Argument[];
}

const primitives = ["string", "number", "boolean", "bigint"];

export function resultOfCall(model: Model, overloads: readonly Callable[], call: Call): Inferred {
  const possible =
    overloads.length > 1 ? overloads.filter((each) => mayTake(model, each, call)) : overloads;
  const results = possible.map((each) => resultOf(model, each, call));
  const keys = new Set(results.map((each) => ("type" in each ? typeKey(each.type) : each.unknown)));
  if (keys.size > 1 || (keys.size === 0 && overloads.length > 0))
    return { unknown: `only the type checker can tell which overload of ${call.title} is meant` };
  return results[0] ?? undeclared(call);
}

function undeclared({ title }: Call): Inferred {
  return { unknown: `${title} does not declare what it returns` };
}

function mayTake(model: Model, callable: Callable, { typeArgs, args }: Call): boolean {
  const { parameters, typeParameters = [] } = callable.signature;
  const required = parameters.filter(({ isOptional, isRest }) => !isOptional && !isRest);
  const most = parameters.at(-1)?.isRest ? Infinity : parameters.length;
  if (args.length < required.length || args.length > most) return false;
  if (typeArgs.length > typeParameters.length) return false;
  const types = parameterTypes(model, callable, args.length);
  return !args.some((arg, place) => isRuledOut(model, types[place], arg));
}

/** By a primitive of another kind, or by an object literal that lacks a required key. */
function isRuledOut(model: Model, parameter: Type | undefined, arg: Argument): boolean {
  if (!parameter) return false;
  if (parameter.kind === "union")
    return parameter.members.every((each) => isRuledOut(model, each, arg));
  if ("type" in arg) {
    const given = isGlobal(parameter, ...primitives) ? arg.type() : undefined;
    return !!given && isGlobal(given, ...primitives) && typeKey(given) !== typeKey(parameter);
  }
  if (isGlobal(parameter, "undefined", ...primitives)) return true;
  const members = memberLayers(model, parameter).flatMap(({ members = [] }) => members);
  const lacking = members.find(
    ({ name, type, isOptional, isStatic }) =>
      type && !isOptional && !isStatic && /^\w+$/.test(name) && !arg.entries.has(name),
  );
  if (lacking) model.types.linker.note(lacking.name);
  return lacking !== undefined;
}

/** Stands for a type parameter while it is worked out, and afterwards if it could not be. */
function placeholder(name: string): NamedType {
  return globalType(`?${name}`);
}

function parameterTypes(model: Model, callable: Callable, count: number): Type[] {
  const { parameters, typeParameters = [] } = callable.signature;
  const open = typeParameters.map(({ name }) => [name, placeholder(name)] as const);
  const bindings = new Map([...callable.bindings, ...open]);
  return Array.from({ length: count }, (_, place) => {
    const { type, isRest } = parameters[place] ?? parameters.at(-1) ?? {};
    const linked = model.types.resolve(type, callable.scope, bindings);
    // Which element of a rest parameter takes the argument is not worked out.
    return isRest ? globalType("...", linked) : linked;
  });
}

function resultOf(model: Model, callable: Callable, call: Call): Inferred {
  const { returnType, typeParameters = [] } = callable.signature;
  // It is also left out where a `this` parameter decides it.
  if (!returnType && typeParameters.length > 0)
    return { unknown: `only the type checker can tell what this call of ${call.title} returns` };
  if (!returnType) return undeclared(call);
  const isInferred = typeParameters.length > 0 && call.typeArgs.length === 0;
  const parameters = isInferred ? parameterTypes(model, callable, call.args.length) : [];
  const bindings = new Map(callable.bindings);
  for (const [place, { name, fallback, bound }] of typeParameters.entries()) {
    const open = placeholder(name);
    const clues = parameters.flatMap((each, at) => cluesTo(model, open, each, call.args[at]));
    const unforced = fallback ?? bound;
    const inferred =
      clues.length === 0
        ? unforced && model.types.resolve(unforced, callable.scope, bindings)
        : new Set(clues.map((each) => each && typeKey(each))).size === 1 && clues[0];
    bindings.set(name, (call.typeArgs[place] ?? inferred) || open);
  }
  const type = model.types.resolve(returnType, callable.scope, bindings);
  const open = typeParameters.find(({ name }) => mentions(type, placeholder(name)));
  if (open)
    return {
      unknown: `only the type checker can tell what ${open.name} is in this call of ${call.title}`,
    };
  return type.kind === "any" ? undeclared(call) : { type };
}

/** What the argument says that the type parameter is. `undefined` is a clue that we cannot read. */
function cluesTo(
  model: Model,
  open: NamedType,
  parameter: Type,
  arg: Argument | undefined,
): (Type | undefined)[] {
  if (!arg || !mentions(parameter, open)) return [];
  if ("members" in parameter) {
    const clues = parameter.members.flatMap((each) => cluesTo(model, open, each, arg));
    return clues.map(() => undefined);
  }
  if ("entries" in arg) {
    for (const key of arg.entries.keys()) model.types.linker.note(key);
    return memberLayers(model, parameter).flatMap(({ type, members }) => {
      if (!members) return mentions(type, open) ? [undefined] : [];
      return members.flatMap(({ name, type: written, signature, scope, bindings }) => {
        const given =
          name === anyKey ? [...arg.entries.values()] : [arg.entries.get(name) ?? []].flat();
        if (signature) return given.map(() => undefined);
        return given.flatMap((each) =>
          cluesTo(model, open, model.types.resolve(written, scope, bindings), each),
        );
      });
    });
  }
  const given = arg.type();
  if (!given) return [undefined];
  if (!isGlobal(given, ...primitives)) return matched(open, parameter, given);
  // Whether a literal is widened is for the checker to say. It tells nothing about an object type.
  return memberLayers(model, parameter).every(
    ({ type, members }) => members ?? !mentions(type, open),
  )
    ? []
    : [undefined];
}

function matched(open: NamedType, parameter: Type, given: Type): (Type | undefined)[] {
  if (!mentions(parameter, open)) return [];
  if (parameter.kind !== "named" || given.kind !== "named") return [undefined];
  if (parameter.id === open.id) return [given];
  if (parameter.id !== given.id) return [undefined];
  return parameter.args.flatMap((each, place) => {
    const arg = given.args[place];
    return arg ? matched(open, each, arg) : [undefined];
  });
}

function mentions(type: Type, open: NamedType): boolean {
  if ("members" in type) return type.members.some((each) => mentions(each, open));
  return (
    type.kind === "named" && (type.id === open.id || type.args.some((each) => mentions(each, open)))
  );
}
