import { PACKAGE } from "../model/built-ins.js";
import type { Sources } from "../model/linker.js";
import { Model } from "../model/model.js";
import { isDeclarationFile } from "../source/files.js";
import { moduleOf, pathBelow } from "../source/modules/module.js";

/** The files, and those that have been evaluated whenever they have. It stops at a known one. */
export function evaluatedWith(
  sources: Sources,
  files: Iterable<string>,
  isKnown: (file: string) => boolean = () => false,
): Set<string> {
  const all = new Set(files);
  for (const file of all)
    for (const next of importsOf(sources, file)) if (!isKnown(next)) all.add(next);
  return all;
}

/** The files from which more than types come. */
export function importsOf(sources: Sources, file: string): string[] {
  return (sources.facts(file).loads ?? []).flatMap((specifier) => {
    const next = specifier === PACKAGE ? undefined : sources.resolve(specifier, file);
    return next === undefined || isDeclarationFile(next) ? [] : next;
  });
}

/** Whether running code can hand over something that this file declares: a class or an annotation. */
export function declaresValues(sources: Sources, file: string): boolean {
  const { declarations } = sources.facts(file);
  return declarations.some(({ kind }) => ["class", "variable", "function"].includes(kind));
}

/** The application's files that call `run` or `createContext`, a `main` first. */
export function startersIn(sources: Sources): string[] {
  const starts = (file: string): boolean =>
    [...sources.facts(file).imports.values()].some(
      ({ specifier, name }) =>
        specifier === PACKAGE &&
        (name === "run" || name === "createContext" || (name === "*" && isMain(sources, file))),
    );
  const { files, modules } = sources.layout;
  const own = files.filter((file) => moduleOf(modules, file) === modules[0] && starts(file));
  return own.sort((a, b) => Number(isMain(sources, b)) - Number(isMain(sources, a)));
}

export function isMain({ layout }: Sources, file: string): boolean {
  return /^main\.(tsx|[cm]?ts)$/.test(pathBelow(layout.modules[0].sourceRoot, file) ?? "");
}

/** Links only these files and what they name, which is quick however large the project is. */
export function modelOfFiles(sources: Sources, files: readonly string[]): Model {
  return new Model({
    layout: { ...sources.layout, files },
    facts: (file) => sources.facts(file),
    resolve: (specifier, from) => sources.resolve(specifier, from),
    packages: sources.packages,
  });
}
