import type { Annotation } from "../../model/annotation.js";
import { titleOf } from "../draft.js";
import type { Guarded } from "../user-condition.js";

export function annotationsOf(guarded: Guarded): readonly Annotation[] {
  return (guarded.kind === "class" ? guarded.of : guarded.method).annotations;
}

/** The same from one plan to the next, so that a what-if can name it. */
export function conditionId(guarded: Guarded, title: string): string {
  return `${guarded.of.id} ${titleOf({ source: guarded })} ${title}`;
}
