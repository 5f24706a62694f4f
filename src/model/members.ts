// The fields and methods that a type declares or inherits, in the project and in packages.
import { none } from "../source/none.js";
import type { Declaration } from "../source/facts.js";
import type { ShapeFacts, Signature, TypeSyntax } from "../source/type-facts.js";
import { type NameScope, scopeOf } from "./linker.js";
import type { Model } from "./model.js";
import type { Bindings } from "./type-resolver.js";
import { isGlobal, type NamedType, type Type } from "./type.js";

/** Where something is written, and what the type parameters stand for there. */
export interface Context {
  readonly scope: NameScope;
  readonly bindings: Bindings;
}

/** A field, or one signature of a method. A call signature has an empty name. */
export interface Member extends Context {
  readonly name: string;
  readonly isOptional?: boolean;
  readonly isStatic?: boolean;
  readonly type?: TypeSyntax;
  readonly signature?: Signature;
}

/** The name that an index signature has among the members. */
export const anyKey = "[key]";

/** The type and each of its supertypes, nearest first, with its own members if those can be read. */
export function memberLayers(
  model: Model,
  type: Type,
): { type: NamedType; members?: readonly Member[] }[] {
  const supertypes = model.packages.widened(model.hierarchy.supertypesOf(type));
  return supertypes.map((each) => ({ type: each, members: ownMembersOf(model, each) }));
}

export function membersOf(model: Model, type: Type): Member[] {
  return memberLayers(model, type).flatMap(({ members = [] }) => members);
}

function ownMembersOf(model: Model, type: NamedType): Member[] | undefined {
  const { types } = model;
  const [whole, keys] = type.args;
  if (whole && keys && isGlobal(type, "Pick", "Omit")) {
    const named = keys.kind === "union" ? keys.members : [keys];
    const names = named.flatMap((each) => (each.kind === "literal" ? [each.value] : []));
    if (names.length < named.length || whole.kind !== "named") return undefined;
    const all = types.within(whole, () => membersOf(model, whole), " members");
    return all?.filter(({ name }) => names.includes(name) === (type.id === "#Pick"));
  }
  const written = types.opaqueWrittenFor(type);
  if (written) return listed(written.syntax, written);
  const bindings = types.bindingsOf(type);
  const lists = (types.symbolOf(type.id)?.declarations ?? [])
    .map((each) => declaredBy(each, { scope: scopeOf(each), bindings }))
    .filter((each) => each !== undefined);
  return lists.length > 0 ? lists.flat() : undefined;
}

function declaredBy(declaration: Declaration, context: Context): Member[] | undefined {
  if (declaration.kind === "interface") return listed(declaration, context);
  if (declaration.kind === "alias")
    return declaration.type.kind === "opaque" ? listed(declaration.type, context) : undefined;
  if (declaration.kind !== "class") return undefined;
  const { fields, getterNames = none, methods, signatures = none } = declaration;
  const plain = methods.filter(({ name }) => !signatures.some((each) => each.name === name));
  return listed(
    {
      shape: { fields: [...fields, ...getterNames.map((name) => ({ name }))] },
      signatures: [...signatures, ...plain],
    },
    context,
  );
}

interface Written {
  readonly shape?: Pick<ShapeFacts, "indexType"> & {
    readonly fields: readonly Pick<Member, "name" | "type" | "isOptional" | "isStatic">[];
  };
  readonly signatures?: readonly Signature[];
}

function listed(
  { shape, signatures }: Written,
  { scope, bindings }: Context,
): Member[] | undefined {
  if (!shape && !signatures) return undefined;
  const index = shape?.indexType ? [{ name: anyKey, type: shape.indexType, isOptional: true }] : [];
  const methods = (signatures ?? none).map((signature) => {
    const { name = "", isStatic, isOptional } = signature;
    return { name, isStatic, isOptional, signature };
  });
  return [...(shape?.fields ?? none), ...index, ...methods].map((each) => ({
    scope,
    bindings,
    ...each,
  }));
}
