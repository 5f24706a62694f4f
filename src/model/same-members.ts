import { declarationOf } from "./linker.js";
import type { Model } from "./model.js";
import type { ProjectClass } from "./project-class.js";
import type { Type } from "./type.js";

/** The classes with a member of each name that the interface has. None if it has no members. */
export function classesWithMembersOf(model: Model, type: Type): ProjectClass[] {
  const members = model.hierarchy.supertypesOf(type).flatMap(({ id }) => {
    const symbol = model.types.symbolOf(id);
    return (symbol && declarationOf(symbol, "interface")?.memberNames) ?? [];
  });
  if (members.length === 0) return [];
  return model.classes.filter((each) => {
    const own = model
      .ancestorsOf(each.type)
      .flatMap(({ owner }) => [...owner.fields, ...owner.methods].map(({ name }) => name));
    return members.every((name) => own.includes(name));
  });
}
