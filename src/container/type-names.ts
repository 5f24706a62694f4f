import { PACKAGE } from "../model/built-ins.js";
import { addTo } from "../model/multimap.js";
import { type NamedType, simpleNameOf } from "../model/type.js";
import type { Blueprint, KnownClass } from "../plan/blueprint.js";
import { isPackageFile } from "../source/packages/package-file.js";

/** By their simple names. */
export interface TypeNames {
  readonly classes: Map<string, KnownClass[]>;
  /** The types from packages, and global ones, that the plan mentions. */
  readonly outside: Map<string, NamedType[]>;
}

export function typeNamesIn(blueprint: Blueprint): TypeNames {
  const names: TypeNames = { classes: new Map(), outside: new Map() };
  const { knownClasses, definitions, startup } = blueprint;
  for (const known of knownClasses) addTo(names.classes, simpleNameOf(known.type), known);
  const events = startup.listeners.flatMap(({ event }) =>
    "members" in event ? event.members : [event],
  );
  const mentioned = [
    ...definitions.flatMap(({ supertypes, product }) => [
      ...supertypes,
      ...(product?.supertypes ?? []),
    ]),
    ...events,
  ];
  const outside = mentioned.filter(
    (type): type is NamedType =>
      type.kind === "named" &&
      !type.isOpaque &&
      (isPackageFile(type.id) || !/\.[cm]?tsx?#/.test(type.id)) &&
      !type.id.startsWith(`${PACKAGE}#`),
  );
  for (const type of new Map(outside.map((each) => [each.id, each])).values()) {
    addTo(names.outside, simpleNameOf(type), {
      kind: "named",
      id: type.id,
      name: type.name,
      args: [],
    });
  }
  return names;
}
