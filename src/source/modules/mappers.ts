// `beanscope/mappers` is a library with an index like any other. It comes inside our own package,
// so no package.json asks for it: it joins a project when a file imports it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { FileFacts } from "../facts.js";
import { projectPath } from "../files.js";
import { startOf } from "../position.js";
import { INDEX_FILE } from "../stored/index-data.js";
import { parseIndex } from "../stored/index-text.js";
import { installedPackage, MAPPERS } from "./installed.js";
import { type Library, libraryOf } from "./library.js";
import { type Module, type Modules, packageNamedAfter } from "./module.js";

export function importsMappers({ imports, exports, starExports }: FileFacts): boolean {
  for (const names of [imports, exports]) {
    for (const each of names.values())
      if (typeof each !== "string" && each.specifier === MAPPERS) return true;
  }
  return starExports.includes(MAPPERS);
}

/** The copy that the module in the folder `importer` has installed, or else the running one. */
export function mappersLibrary(root: string, importer: string): Library {
  const installed = installedPackage(MAPPERS, path.resolve(root, importer));
  const running = (): string =>
    path.dirname(createRequire(import.meta.url).resolve(`#dist/mappers/${INDEX_FILE}`));
  const library = (installed && libraryIn(root, installed)) || libraryIn(root, running());
  if (!library) throw new Error(`the index of ${MAPPERS} is damaged. Install beanscope again`);
  return library;
}

function libraryIn(root: string, absolute: string): Library | undefined {
  const dir = projectPath(root, absolute);
  const parsed = parseIndex(fs.readFileSync(path.join(absolute, INDEX_FILE), "utf8"), dir);
  if (!("index" in parsed)) return undefined;
  return libraryOf(parsed.index, {
    name: MAPPERS,
    dir,
    exportedPackage: packageNamedAfter(MAPPERS),
    needsAt: startOf(path.posix.join(dir, INDEX_FILE)),
    autoConfiguration: [],
    entryPoints: { name: MAPPERS, mains: [] },
  });
}

/** The modules with the library after them, as a dependency of those in the folders `importers`. */
export function withMappers(
  [first, ...others]: Modules,
  { module: mappers }: Library,
  importers: readonly string[],
): Modules {
  const need = { dir: mappers.dir, isForDevelopment: false };
  const needing = (module: Module): Module =>
    importers.includes(module.dir) ? { ...module, needs: [...module.needs, need] } : module;
  return [needing(first), ...others.map(needing), mappers];
}
