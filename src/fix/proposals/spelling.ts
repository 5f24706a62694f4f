// How a proposal writes an annotation or a type in a file, in the manner of the project.
import path from "node:path";
import type { ProjectClass } from "../../model/project-class.js";
import { type NamedType, simpleNameOf } from "../../model/type.js";
import { type Draft, refuse } from "../../source/edits/draft.js";
import type { ImportedName } from "../../source/facts.js";
import { moduleOf } from "../../source/modules/module.js";
import { isPackageFile } from "../../source/packages/package-file.js";
import { isRelative } from "../../source/specifiers.js";
import type { Situation } from "../situation.js";

/** One of our annotations without an argument: `Service` or `Service()`. */
export function bareAnnotation({ model }: Situation, draft: Draft, name: string): string {
  const bareOn = ({ facts }: ProjectClass): string[] =>
    facts.decorators.flatMap((each) =>
      each.kind === "name" ? [""] : each.kind === "call" && each.args.length === 0 ? ["()"] : [],
    );
  const [brackets = "()"] = [
    ...model.classes.filter(({ at }) => at.file === draft.file).flatMap(bareOn),
    ...model.classes.flatMap(bareOn),
  ];
  return draft.ours(name) + brackets;
}

/** The name by which the file can refer to a type or a class, with the import that it needs. */
export function nameIn(
  situation: Situation,
  draft: Draft,
  type: NamedType,
  { isType }: { isType: boolean },
): string {
  const { project, model } = situation;
  const local = simpleNameOf(type);
  const split = type.id.startsWith("#") ? 0 : type.id.lastIndexOf("#");
  const [origin, dottedName] = [type.id.slice(0, split), type.id.slice(split + 1)];
  if (type.isOpaque || isPackageFile(origin)) refuse();
  if (origin === "" || origin === draft.file) return dottedName;

  const scope = { file: draft.file, namespaces: [] };
  for (const [name, imported] of project.facts(draft.file).imports) {
    const known = model.types.resolve({ kind: "reference", path: [name], args: [] }, scope);
    if (known.kind === "named" && known.id === type.id)
      return draft.imported({ ...imported, local: name, isType });
  }
  if (!model.types.symbolOf(type.id)) {
    if (isRelative(origin) || dottedName !== local) refuse();
    return draft.imported({ specifier: origin, name: local, local, isType });
  }
  const [top = "", ...members] = dottedName.split(".");
  const [name] = [...project.facts(origin).exports].find(([, to]) => to === top) ?? refuse();
  const imported = throughPackage(situation, draft.file, origin, top) ?? {
    specifier: specifierFor(situation, draft.file, origin),
    name,
  };
  return [draft.imported({ ...imported, local: top, isType }), ...members].join(".");
}

/** Another package is imported by its name, and only for what it exports. */
function throughPackage(
  { model }: Situation,
  from: string,
  to: string,
  name: string,
): ImportedName | undefined {
  const [here, there] = [moduleOf(model.modules, from), moduleOf(model.modules, to)];
  const specifier = there.entryPoints?.name;
  if (here === there || specifier === undefined) return undefined;
  const written = { kind: "reference", path: [name], args: [], from: specifier } as const;
  const found = model.types.resolve(written, { file: from, namespaces: [] });
  const isExported = found.kind === "named" && found.id === `${to}#${name}`;
  const isNeeded =
    here.role === "application"
      ? there.role === "dependency"
      : here.needs.some(({ dir }) => dir === there.dir);
  return isExported && isNeeded ? { specifier, name } : refuse();
}

export function specifierFor({ project }: Situation, from: string, to: string): string {
  const importsOf = (file: string): ImportedName[] => [...project.facts(file).imports.values()];
  const known = importsOf(from).find(({ specifier }) => project.resolve(specifier, from) === to);
  if (known) return known.specifier;

  const relativeIn = (file: string): string | undefined =>
    importsOf(file).find(({ specifier }) => isRelative(specifier))?.specifier;
  const example = relativeIn([from, ...project.layout.files].find(relativeIn) ?? from) ?? "./a.js";
  const relative = path.posix.relative(path.posix.dirname(from), to);
  const written = isRelative(relative) ? relative : `./${relative}`;
  if (/\.[cm]?tsx?$/.test(example)) return written;
  const isBare = !/\.[cm]?jsx?$/.test(example) && /\.tsx?$/.test(to);
  return written.replace(/\.([cm]?)tsx?$/, isBare ? "" : ".$1js");
}
