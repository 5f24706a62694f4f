import { isBuiltin } from "node:module";
import { findAnnotation } from "../../model/annotation.js";
import { PACKAGE } from "../../model/built-ins.js";
import type { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import { type NamedType, simpleNameOf, type Type } from "../../model/type.js";

/** The classes of events that no import can reach. A listener would miss them under another name. */
export function eventsKnownByName(model: Model, classes: Iterable<ProjectClass>): string[] {
  const namedIn = (type: Type): NamedType[] =>
    "members" in type ? type.members.flatMap(namedIn) : type.kind === "named" ? [type] : [];
  function goesByName(type: NamedType): boolean {
    if (model.types.symbolOf(type.id)) {
      const declared = model.classOf(type);
      return declared !== undefined && declared.exportRef === undefined;
    }
    const origin = type.id.slice(0, type.id.lastIndexOf("#"));
    return origin !== "" && origin !== PACKAGE && !isBuiltin(origin);
  }
  const events = [...classes].flatMap(({ type, methods, scope }) => [
    ...(model.implemented(type, "ApplicationListener")?.args ?? []),
    ...methods
      .filter(({ annotations }) => findAnnotation(annotations, "EventListener"))
      .map(({ parameters }) => model.types.resolve(parameters[0]?.type, scope)),
  ]);
  return [...new Set(events.flatMap(namedIn).filter(goesByName).map(simpleNameOf))];
}
