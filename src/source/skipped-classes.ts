import fs from "node:fs";
import path from "node:path";
import { projectPath, typeScriptBelow } from "./files.js";
import type { SkippedPath } from "./source-files.js";
import { type Module, moduleOf, type Modules, pathBelow } from "./modules/module.js";
import type { Position } from "./position.js";
import type { Project } from "./project.js";

export interface SkippedClass {
  readonly name: string;
  readonly at: Position;
  /** Completes "it is …". */
  readonly reason: string;
}

/**
 * The classes that a plan does not list, by name or by file: in files that are never scanned, which
 * are read only when asked about, and in the parts of a library that nothing reaches.
 */
export function findSkippedClasses(project: Project, query: string): SkippedClass[] {
  const { root, layout } = project;
  const simpleName = query.slice(query.lastIndexOf(".") + 1);
  const scanned = new Set(layout.files);
  const beside = layout.modules.flatMap((module) => besideSources(root, module, layout.modules));

  const inLibraries = [...layout.indexed.values()].flatMap(({ path: file, facts }) => {
    const reason = `in the library ${moduleOf(layout.modules, file).name}, in a package that no scan names`;
    return facts.declarations
      .filter(({ kind, name }) => kind === "class" && name === simpleName)
      .map(({ name, at }) => ({ name, at, reason }));
  });
  const onDisk = [...layout.skipped, ...beside].flatMap(({ path: start, reason }) =>
    typeScriptBelow(path.join(root, start))
      .map((file) => projectPath(root, file))
      .filter((file) => !scanned.has(file))
      .flatMap((file) => {
        const isFile = `/${file}`.endsWith(`/${query}`);
        if (!isFile && !Buffer.from(project.read(file) ?? []).includes(simpleName)) return [];
        const classes = project
          .facts(file)
          .declarations.filter(
            ({ kind, name }) => kind === "class" && (isFile || name === simpleName),
          );
        return classes.map(({ name, at }) => ({ name, at, reason }));
      }),
  );
  return [...onDisk, ...inLibraries];
}

function besideSources(root: string, module: Module, all: Modules): SkippedPath[] {
  const { dir, sourceRoot } = module;
  if (sourceRoot === dir || module.library) return [];
  const holdsModule = (folder: string): boolean =>
    all.some((each) => pathBelow(folder, each.dir) !== undefined);
  return fs
    .readdirSync(path.resolve(root, dir))
    .filter((name) => !/^(\.|node_modules$)/.test(name))
    .map((name) => projectPath(root, path.resolve(root, dir, name)))
    .filter((each) => each !== sourceRoot && !holdsModule(each))
    .map((each) => ({ path: each, reason: `outside the source root, ${sourceRoot}` }));
}
