// A blueprint as its difference from the one that the spare process was given while it waited.
import type { Blueprint, Definition } from "../plan/blueprint.js";
import type { Expectation, Start } from "./messages.js";
import { joined, type Piece, piecesOf } from "./plan-patch.js";

export interface BlueprintPatch extends Omit<Blueprint, "definitions" | "knownClasses"> {
  readonly definitions: readonly Piece<Definition>[];
  readonly knownClasses: readonly Piece<Blueprint["knownClasses"][number]>[];
}

/** For a process that has been told of `known`. */
export function expectation({ blueprint, ...rest }: Start, known?: Start): Expectation {
  return { type: "expect", patch: blueprintPatch(known?.blueprint, blueprint), ...rest };
}

function blueprintPatch(before: Blueprint | undefined, after: Blueprint): BlueprintPatch {
  return {
    ...after,
    definitions: piecesOf(before?.definitions, after.definitions, ({ name }) => name),
    knownClasses: piecesOf(before?.knownClasses, after.knownClasses, ({ type }) => type.id),
  };
}

export function patchedBlueprint(before: Blueprint | undefined, patch: BlueprintPatch): Blueprint {
  return {
    ...patch,
    definitions: joined(before?.definitions, patch.definitions),
    knownClasses: joined(before?.knownClasses, patch.knownClasses),
  };
}
