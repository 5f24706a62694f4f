// What a declared type is, as far as binding goes.
import { findAnnotation } from "../../model/annotation.js";
import { scopeOf } from "../../model/linker.js";
import type { Ancestor, Model } from "../../model/model.js";
import { firstOfEach } from "../../model/multimap.js";
import type { ProjectClass, Slot } from "../../model/project-class.js";
import type { WrittenShape } from "../../model/type-resolver.js";
import { anyType, isGlobal, type Type } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import { firstArgumentOf, withoutNothing } from "../bean-type.js";
import { requestOf } from "../wiring/request.js";

/** A field or a parameter that a property can go to. */
export interface Target {
  readonly name: string;
  readonly at: Position;
  /** Absent where the source does not show one. */
  readonly type?: Type;
  readonly isOptional: boolean;
  /** Whether its class may have given it a value. */
  readonly mayBeSet?: boolean;
  /** Whether an annotation has something other than binding fill it. */
  readonly isInjected?: boolean;
}

export interface ObjectShape {
  readonly kind: "object";
  /** Absent for an interface or an object type. */
  readonly of?: ProjectClass;
  readonly parameters: readonly Target[];
  readonly fields: readonly Target[];
}

export type Shape =
  | ObjectShape
  | { readonly kind: "text" | "any" }
  | { readonly kind: "list"; readonly isSet: boolean; readonly element: Type }
  | { readonly kind: "map"; readonly isRecord: boolean; readonly key: Type; readonly element: Type }
  | { readonly kind: "choice"; readonly members: readonly Type[] };

export function shapeOf(model: Model, type: Type): Shape {
  if (type.kind === "any") return { kind: "any" };
  if (type.kind === "literal") return { kind: "text" };
  if (type.kind !== "named") {
    const shapes = type.members.map((each) => shapeOf(model, each));
    if (type.kind === "intersection") return plainObject(shapes.flatMap(fieldsIn));
    const isText = shapes.every(({ kind }) => kind === "text");
    return isText ? { kind: "text" } : { kind: "choice", members: type.members };
  }
  const [first, second = anyType] = [firstArgumentOf(type), type.args[1]];
  if (isGlobal(type, "Array", "Set"))
    return { kind: "list", isSet: type.id === "#Set", element: first };
  if (isGlobal(type, "Map", "Record"))
    return { kind: "map", isRecord: type.id === "#Record", key: first, element: second };
  if (isGlobal(type, "Partial", "Required", "Pick", "Omit"))
    return mappedShape(type.name, shapeOf(model, first), second);
  const of = model.classOf(type);
  return of ? classShape(model, of, type) : writtenShape(model, type);
}

/** Of the types with no fields to be seen, these are the ones that a value can be converted to. */
export function isReadFromText(model: Model, type: Type): boolean {
  if (type.kind === "union") return type.members.every((each) => isReadFromText(model, each));
  if (type.kind !== "named") return type.kind === "literal";
  return (
    isGlobal(type, "string", "number", "bigint", "boolean", "Date", "undefined", "null") ||
    model.enumMembers(type) !== undefined
  );
}

/** `keys` is the second argument of `Pick` and `Omit`. */
function mappedShape(mapping: string, whole: Shape, keys: Type): Shape {
  if (whole.kind !== "object") return whole;
  if (mapping === "Partial" || mapping === "Required")
    return plainObject(
      whole.fields.map((each) => ({ ...each, isOptional: mapping === "Partial" })),
    );
  const named = (keys.kind === "union" ? keys.members : [keys]).map(
    (each) => each.kind === "literal" && each.value,
  );
  return plainObject(
    whole.fields.filter(({ name }) => named.includes(name) === (mapping === "Pick")),
  );
}

function isInjected({ annotations }: Slot): boolean {
  return (["Autowired", "Qualifier", "Value"] as const).some((name) =>
    findAnnotation(annotations, name),
  );
}

function targetOf(model: Model, slot: Slot, declaredIn: Ancestor): Target {
  const { name, at, initial } = slot;
  const written = slot.type ?? initial?.likelyType;
  const { type, fallback } = requestOf(model, { ...slot, type: written }, declaredIn);
  // `A.B` was taken for a member of an enum, and may be anything else.
  const isMisread =
    !slot.type &&
    type.kind === "named" &&
    model.types.symbolOf(type.id)?.declarations[0]?.kind === "variable";
  return {
    name,
    at,
    type: written && !isMisread ? type : undefined,
    isOptional: fallback !== undefined,
    mayBeSet: initial !== undefined,
    isInjected: isInjected(slot),
  };
}

function classShape(model: Model, of: ProjectClass, type: Type): ObjectShape {
  const ancestors = model.ancestorsOf(type);
  const constructing = ancestors.find(({ owner }) => owner.constructorParameters);
  const parameters = (constructing?.owner.constructorParameters ?? []).filter(
    ({ isRest }) => !isRest,
  );
  const fields = ancestors.flatMap((ancestor) =>
    ancestor.owner.fields
      .filter((slot) => !slot.isStatic && !/^[#[]/.test(slot.name) && !isInjected(slot))
      .map((slot) => targetOf(model, slot, ancestor)),
  );
  return {
    kind: "object",
    of,
    parameters: constructing ? parameters.map((slot) => targetOf(model, slot, constructing)) : [],
    // A constructor may set any field.
    fields: firstOfEachName(fields).map((each) =>
      constructing ? { ...each, mayBeSet: true } : each,
    ),
  };
}

/** An interface, with those that it extends, or an object type. What is neither is read from text. */
function writtenShape({ types, hierarchy }: Model, type: Type): Shape {
  const written = [
    ...[types.shapeWrittenFor(type)].filter((each) => each !== undefined),
    ...hierarchy.supertypesOf(type).flatMap((each) =>
      (types.symbolOf(each.id)?.declarations ?? []).flatMap((declaration): WrittenShape[] => {
        const holder = declaration.kind === "alias" ? declaration.type : declaration;
        const shape = "shape" in holder ? holder.shape : undefined;
        return shape
          ? [{ shape, scope: scopeOf(declaration), bindings: types.bindingsOf(each) }]
          : [];
      }),
    ),
  ];
  const [first] = written;
  if (!first) return { kind: "text" };
  const fields = written.flatMap(({ shape, scope, bindings }) =>
    shape.fields.map((field): Target => {
      const full = field.type && types.resolve(field.type, scope, bindings);
      const plain = full && withoutNothing(full);
      return { ...field, type: plain, isOptional: field.isOptional || plain !== full };
    }),
  );
  if (fields.length > 0 || !first.shape.indexType) return plainObject(fields);
  const element = types.resolve(first.shape.indexType, first.scope, first.bindings);
  return { kind: "map", isRecord: true, key: anyType, element };
}

function plainObject(fields: readonly Target[]): ObjectShape {
  return { kind: "object", parameters: [], fields: firstOfEachName(fields) };
}

function fieldsIn(shape: Shape): readonly Target[] {
  return shape.kind === "object" ? shape.fields : [];
}

function firstOfEachName(targets: readonly Target[]): Target[] {
  return firstOfEach(targets, ({ name }) => name);
}
