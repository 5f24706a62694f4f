// What properties were bound to, for the container to build. Plain data.
import type { ExportRef } from "../../model/project-code.js";

export type Bound =
  | { readonly kind: "value"; readonly value: unknown }
  | { readonly kind: "list"; readonly isSet: boolean; readonly items: readonly Bound[] }
  /** Its entries are added to those of the map that is there already. */
  | { readonly kind: "map"; readonly entries: readonly (readonly [unknown, Bound])[] }
  /** Its fields are set on the object that is there already, or else on a new one. */
  | {
      readonly kind: "object";
      /** Absent for a plain object. */
      readonly of?: ExportRef;
      readonly args: readonly (Bound | undefined)[];
      readonly fields: readonly (readonly [string, Bound])[];
    };

/** The classes that building it may construct. */
export function classesIn(bound: Bound | undefined): ExportRef[] {
  switch (bound?.kind) {
    case undefined:
    case "value":
      return [];
    case "list":
      return bound.items.flatMap(classesIn);
    case "map":
      return bound.entries.flatMap(([, each]) => classesIn(each));
    case "object": {
      const parts = [...bound.args, ...bound.fields.map(([, each]) => each)];
      return [...(bound.of ? [bound.of] : []), ...parts.flatMap(classesIn)];
    }
  }
}
