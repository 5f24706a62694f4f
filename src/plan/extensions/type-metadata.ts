import type { TypeMetadata } from "../../annotations/index.js";
import type { Model } from "../../model/model.js";
import type { Type } from "../../model/type.js";

export function typeMetadata(model: Model, type: Type): TypeMetadata {
  const describe = (inner: Type): TypeMetadata => typeMetadata(model, inner);
  switch (type.kind) {
    case "any":
      return { kind: "unknown" };
    case "literal":
      return { kind: "literal", value: type.value };
    case "union":
    case "intersection":
      return { kind: type.kind, members: type.members.map(describe) };
    case "named": {
      const values = model.enumMembers(type)?.values();
      return values
        ? {
            kind: "union",
            members: [...values]
              .filter((value) => value !== undefined)
              .map((value) => ({ kind: "literal", value })),
          }
        : {
            kind: "named",
            name: type.name,
            typeArguments: type.isOpaque ? [] : type.args.map(describe),
          };
    }
  }
}
