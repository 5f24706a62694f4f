import { declarationOf } from "./linker.js";
import { membersOf } from "./members.js";
import type { Model } from "./model.js";
import type { ProjectClass } from "./project-class.js";
import type { Type } from "./type.js";

/**
 * Tests for a member of each name that an interface or an object type requires. Nothing passes
 * for a class, or for a type that requires none.
 */
export function shapeTest(model: Model, wanted: Type): (other: Type) => boolean {
  const declared = model.packages.declared(wanted);
  const symbol = declared.kind === "named" ? model.types.symbolOf(declared.id) : undefined;
  if (symbol && declarationOf(symbol, "class")) return () => false;
  const required = new Set([
    ...membersOf(model, wanted).flatMap(({ name, isOptional, isStatic }) =>
      name === "" || isOptional || isStatic ? [] : name,
    ),
    // An index of the first release has only the names of an interface's methods.
    ...((symbol && declarationOf(symbol, "interface")?.memberNames) ?? []),
  ]);
  if (required.size === 0) return () => false;
  return (other) => {
    const mixedIn = model
      .ancestorsOf(other)
      .flatMap(({ owner }) => [...owner.fields, ...owner.methods]);
    const own = new Set([...membersOf(model, other), ...mixedIn].map(({ name }) => name));
    return [...required].every((name) => own.has(name));
  };
}

export function classesWithMembersOf(model: Model, type: Type): ProjectClass[] {
  const hasShape = shapeTest(model, type);
  return model.classes.filter((each) => hasShape(each.type));
}
