// What messages call a class: its simple name, unless another class has that name too.
import type { Model } from "../model/model.js";
import { addTo } from "../model/multimap.js";
import type { ProjectClass } from "../model/project-class.js";
import { type NamedType, showType, simpleNameOf, type Type } from "../model/type.js";

type Named = Pick<ProjectClass, "name" | "simpleName" | "at">;

/** For each class that shares its name: the qualified one or, within one package, `file#Name`. */
export function titlesOfNamesakes<T extends Named>(classes: readonly T[]): Map<T, string> {
  const byName = new Map<string, T[]>();
  for (const each of classes) addTo(byName, each.simpleName, each);
  const titles = new Map<T, string>();
  for (const group of byName.values()) {
    if (group.length === 1) continue;
    const byQualifiedName = new Map<string, T[]>();
    for (const each of group) addTo(byQualifiedName, each.name, each);
    for (const [name, alike] of byQualifiedName)
      for (const each of alike)
        titles.set(each, alike.length > 1 ? `${each.at.file}#${each.simpleName}` : name);
  }
  return titles;
}

/** Kept beside the classes, since a class outlives the save that brings or removes its namesake. */
const titles = new WeakMap<ProjectClass, string>();

/** Call it before anything is put into words. Gives the titles that are more than simple names. */
export function tellNamesakesApart({ classes }: Model): string[] {
  const found = titlesOfNamesakes(classes.filter(({ facts }) => !facts.isLocal));
  for (const each of classes) titles.delete(each);
  for (const [each, title] of found) titles.set(each, title);
  return [...found.values()];
}

export function classTitle(subject: ProjectClass): string {
  return titles.get(subject) ?? subject.simpleName;
}

export function qualifiedTitle(subject: ProjectClass): string {
  return titles.get(subject) ?? subject.name;
}

/** As the user wrote it, unless that leaves open which class is meant. */
export function typeTitle(model: Model, type: Type): string {
  let isUnclear = false;
  const titled = showType(type, (named: NamedType) => {
    const subject = model.classOf(named);
    const title = subject && titles.get(subject);
    isUnclear ||= title !== undefined;
    return title ?? simpleNameOf(named);
  });
  return isUnclear ? titled : showType(type);
}
