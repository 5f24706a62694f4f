import type { Fault } from "./fault.js";
import { limits, showLimit } from "./limits.js";
import { withDeclarations } from "./modules/declaration-files.js";
import { withLibraries } from "./modules/find-libraries.js";
import { findModules, type Reach } from "./modules/find-modules.js";
import type { Library } from "./modules/library.js";
import { mappersLibrary, withMappers } from "./modules/mappers.js";
import type { Module, Modules } from "./modules/module.js";
import { withRoles } from "./modules/roles.js";
import { SettingsFiles } from "./modules/settings-files.js";
import { wholeProject } from "./position.js";
import { findSourceFiles, type SourceFiles } from "./source-files.js";
import { type IndexedFile, scannedAmong } from "./stored/index-data.js";

/** Which modules and files make up a project. The files go module by module. Plain data. */
export interface Layout extends SourceFiles {
  readonly modules: Modules;
  /** The files that an index stands in for, by path. They need not be on disk. */
  readonly indexed: ReadonlyMap<string, IndexedFile>;
  /** The package.json files, tsconfigs and their like that it follows from, or would. */
  readonly settingsFiles: readonly string[];
  /** What is wrong with those. */
  readonly faults: readonly Fault[];
}

/**
 * Reads the disk once. The result lays the project out for the application in a module's folder,
 * given the folders of the modules that import the mappers.
 */
export function readLayouts(
  root: string,
  reach: Reach = "declared",
): (applicationDir: string | undefined, usingMappers?: readonly string[]) => Layout {
  const settings = new SettingsFiles(root);
  const own = findModules(settings, reach);
  const sources = new Map(own.map((each) => [each.dir, findSourceFiles(root, each, own)]));

  if (
    [...sources.values()].reduce((sum, { files }) => sum + files.length, 0) > limits.projectFiles
  ) {
    sources.clear();
    settings.faults.push({
      code: "limit-exceeded",
      message: `${root} has more than ${showLimit("projectFiles")} source files, so none is read`,
      at: wholeProject,
      advice: "Open the folder of one project, or have git ignore what is generated.",
    });
  }

  const complete = (each: Module): Module => withDeclarations(root, each, sources.get(each.dir));
  const { modules: found, indexes } = withLibraries(settings, [
    complete(own[0]),
    ...own.slice(1).map(complete),
  ]);
  let mappers: Library | undefined;

  return (applicationDir, usingMappers = []) => {
    const importer = found.find(({ dir }) => usingMappers.includes(dir));
    const added = importer && (mappers ??= mappersLibrary(root, importer.dir));
    const libraries = new Map(added ? [...indexes, [added.module.dir, added.files]] : indexes);
    const indexed = new Map([...libraries.values()].flat().map((file) => [file.path, file]));
    const modules = withRoles(
      added ? withMappers(found, added, usingMappers) : found,
      applicationDir,
    );
    const inOrder = modules.flatMap(
      ({ dir }): SourceFiles =>
        sources.get(dir) ?? { files: scannedAmong(libraries.get(dir) ?? []), skipped: [] },
    );
    return {
      modules,
      // A `rootDir` above a module's folder may take in another's files.
      files: [...new Set(inOrder.flatMap(({ files }) => files))],
      skipped: inOrder.flatMap(({ skipped }) => skipped),
      indexed,
      settingsFiles: [...settings.asked],
      faults: settings.faults,
    };
  };
}
