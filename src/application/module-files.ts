import fs from "node:fs";
import path from "node:path";
import { isTypeScript } from "../source/files.js";
import { packageJsonIn } from "../source/modules/installed.js";
import { type Module, moduleOf, pathBelow } from "../source/modules/module.js";
import { pathsMatcher } from "../source/path-aliases.js";
import type { Project } from "../source/project.js";
import {
  type BuiltPackage,
  type CompiledFile,
  compiledFileOf,
  entryTarget,
  type Importer,
} from "../source/stored/compiled-file.js";
import { describeBuild } from "../source/stored/describe-build.js";

/**
 * For a tool that compiles the application's TypeScript, such as tsx or a bundler: the file that it
 * has to import to get the classes of a project's file. Another module is taken as built, unless
 * the application's own imports lead to its source.
 */
export function fileLocator(
  project: Project,
  importer: Importer,
): (file: string) => CompiledFile | undefined {
  const { root, layout } = project;
  const builds = new Map<Module, BuiltPackage | undefined>();

  function buildOf(module: Module): BuiltPackage | undefined {
    if (module.role === "application") return undefined;
    const absolute = fs.realpathSync(path.resolve(root, module.dir));
    const compiled = describeBuild(project, module);
    const built = { absolute, json: packageJsonIn(absolute) ?? {}, compiled };
    if (module.library) return built;
    const [entry] = compiled.entries;
    const target = entry && entryTarget(built, entry.subpath, importer);
    const isAliased = pathsMatcher(layout.modules[0].compilerOptions)(module.name).some((each) =>
      each.startsWith(absolute),
    );
    return target && !isTypeScript(target) && !isAliased ? built : undefined;
  }

  return (file) => {
    const module = moduleOf(layout.modules, file);
    if (!builds.has(module)) builds.set(module, buildOf(module));
    const built = builds.get(module);
    if (!built) return { absolute: path.resolve(root, file) };
    return compiledFileOf(built, pathBelow(module.dir, file) ?? file, importer);
  };
}
