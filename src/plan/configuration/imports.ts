import { type Annotation, is, typesOf } from "../../model/annotation.js";
import { firstOfEach } from "../../model/multimap.js";
import type { ProjectClass } from "../../model/project-class.js";
import { type NamedType, simpleNameOf } from "../../model/type.js";
import type { Position } from "../../source/position.js";
import { requireClass } from "../constructible.js";
import { classMetadata } from "../extensions/metadata.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import type { ImportedClass } from "./configuration.js";

interface NamedImport {
  readonly type: NamedType;
  readonly at: Position;
  readonly through?: string;
}

/** What the annotations import. Imports of meta-annotations come before the direct ones. */
export function namedImports(
  annotations: readonly Annotation[],
  outer?: Annotation,
  visited = new Set<string>(),
): NamedImport[] {
  const inherited = annotations.flatMap((each) =>
    visited.has(each.type.id)
      ? []
      : namedImports(each.type.meta, outer ?? each, visited.add(each.type.id)),
  );
  const direct = annotations
    .filter((each) => is(each, "Import"))
    .flatMap((each) => typesOf(each))
    .map(({ type, at }) => ({
      type,
      at: outer?.at ?? at,
      through: outer && `@${simpleNameOf(outer.type)}`,
    }));
  return firstOfEach([...inherited, ...direct], ({ type }) => type.id);
}

export function importsOf(planning: Planning, by: ProjectClass): ImportedClass[] {
  return namedImports(by.annotations).flatMap(({ type, at, through }) => {
    const of = requireClass(planning, type, { role: "imported", at });
    return of ? [{ of, by, at, through }] : [];
  });
}

export async function selectImports(
  planning: Planning,
  selector: ImportedClass,
): Promise<ImportedClass[]> {
  const { extensions } = planning;
  const { by, at } = selector;
  const use = { title: `the selector ${classTitle(selector.of)}`, at };
  const call = { use, method: "selectImports", args: [classMetadata(planning, by)] };
  const answer = extensions.call(await extensions.instance(selector.of, use), call, (selected) => {
    if (!Array.isArray(selected)) throw new Error("selectImports() did not return an array");
    return selected.map((each) =>
      typeof each === "string" ? each : extensions.classOf(each).type,
    );
  });
  return (answer.ok ? answer.value : []).flatMap((named) => {
    const of = requireClass(planning, named, { role: `imported by ${use.title}`, at });
    return of ? [{ of, by, at, through: use.title }] : [];
  });
}
