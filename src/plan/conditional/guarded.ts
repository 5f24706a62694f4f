import type { Annotation } from "../../model/annotation.js";
import type { Guarded } from "../user-condition.js";

export function annotationsOf(guarded: Guarded): readonly Annotation[] {
  return (guarded.kind === "class" ? guarded.of : guarded.method).annotations;
}

/** By the simple name, whatever other classes there are. */
export function guardsOf(guarded: Guarded): string {
  const { simpleName } = guarded.of;
  return guarded.kind === "class" ? simpleName : `${simpleName}.${guarded.method.name}()`;
}

/** The same from one plan to the next, so that a what-if can name it. */
export function conditionId(guarded: Guarded, title: string): string {
  return `${guarded.of.id} ${guardsOf(guarded)} ${title}`;
}
