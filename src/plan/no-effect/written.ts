// What the checks of this folder ask about the annotations as they are written.
import { type Annotation, findAnnotation } from "../../model/annotation.js";
import { type BuiltIn, type BuiltInAnnotation, builtInNamed } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf } from "../../model/type.js";
import type { Module } from "../../source/modules/module.js";
import type { Position } from "../../source/position.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";

/** Those that are read only from the class or the bean method that defines a bean. */
export const beanSettings: readonly BuiltInAnnotation[] = [
  ...(["Scope", "RequestScope", "SessionScope", "Lazy", "Primary", "DependsOn"] as const),
  ...(["Profile", "Conditional", "ConditionalOnProperty", "ConditionalOnResource"] as const),
  ...(["ConditionalOnBean", "ConditionalOnMissingBean", "ConditionalOnSingleCandidate"] as const),
  ...(["ConditionalOnPackage", "ConditionalOnMissingPackage"] as const),
];

/** Whether the user can edit it, and the application depends on it. */
export function isOwn({ module }: { readonly module: Module }): boolean {
  return !module.library && module.role !== "unrelated";
}

/** What other beans make of a shared module's class may differ from one application to the next. */
export function isOfApplication({ module }: ProjectClass): boolean {
  return module.role === "application";
}

/** XML can make a bean of any class or method, and then that element's annotations are read. */
export function mayReadXml({ xml, model }: Planning): boolean {
  return xml.declared.size > 0 || model.classes.some((each) => usesAny(each, ["ImportResource"]));
}

/** Those that are written outright. One that is carried may be meant for another place. */
export function writtenAmong(
  annotations: readonly Annotation[],
  names: readonly BuiltIn[],
): Annotation[] {
  return annotations.filter(({ type }) => names.some((name) => name === builtInNamed(type.id)));
}

export function hasAny(
  { annotations }: { readonly annotations: readonly Annotation[] },
  ...names: BuiltInAnnotation[]
): boolean {
  return names.some((name) => findAnnotation(annotations, name));
}

export function usesAny({ usage }: ProjectClass, names: readonly BuiltIn[]): boolean {
  return names.some((name) => usage.annotations.has(name));
}

export function shown({ type }: Annotation): string {
  return `@${simpleNameOf(type)}`;
}

export function unusedAnnotation(
  { id }: ProjectClass,
  at: Position,
  message: string,
  advice: string,
): Finding {
  return { code: "unused-annotation", message, at, advice, link: { kind: "class", id } };
}
