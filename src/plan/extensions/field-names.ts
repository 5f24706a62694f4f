import type { Model } from "../../model/model.js";
import { isGlobal, type NamedType, type Type } from "../../model/type.js";
import type { Declaration, ShapeFacts } from "../../source/facts.js";
import { firstArgumentOf, withoutNothing } from "../bean-type.js";

/** The fields of a type, optional and inherited ones too, where the source shows all of them. */
export function fieldNamesOf(model: Model, given: Type): string[] | undefined {
  const type = withoutNothing(given);
  if (isGlobal(type, "number", "boolean", "bigint")) return [];
  // What these leave out is for the compiler to say.
  if (isGlobal(type, "Partial", "Required", "Pick", "Omit"))
    return fieldNamesOf(model, firstArgumentOf(type));
  if ("members" in type) return joined(type.members.map((each) => fieldNamesOf(model, each)));
  if (type.kind !== "named") return undefined;
  const written = model.types.shapeWrittenFor(type);
  if (written) return namesIn(written.shape);
  if (model.classOf(type) && !model.knowsAllMembersOf(type)) return undefined;
  const declarationsOf = ({ id }: NamedType): (readonly string[] | undefined)[] =>
    model.types.symbolOf(id)?.declarations.map(ownFieldsOf) ?? [undefined];
  return joined(model.hierarchy.supertypesOf(type).flatMap(declarationsOf));
}

function ownFieldsOf(declaration: Declaration): readonly string[] | undefined {
  switch (declaration.kind) {
    case "interface":
      return namesIn(declaration.shape);
    case "alias":
      return declaration.type.kind === "opaque" ? namesIn(declaration.type.shape) : undefined;
    case "class": {
      const { fields, getterNames = [] } = declaration;
      return [
        ...fields.filter(({ isStatic }) => !isStatic).map(({ name }) => name),
        ...getterNames,
      ];
    }
    default:
      return [];
  }
}

/** An index signature allows any name. */
function namesIn(shape: ShapeFacts | undefined): string[] | undefined {
  return shape?.indexType ? undefined : shape?.fields.map(({ name }) => name);
}

function joined(lists: readonly (readonly string[] | undefined)[]): string[] | undefined {
  return lists.every((each) => each !== undefined) ? [...new Set(lists.flat())] : undefined;
}
