import fs from "node:fs";
import path from "node:path";
import { isFile, isFolder, isTypeScript, projectPath } from "../source/files.js";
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
import { describeBuild, outputFolders } from "../source/stored/describe-build.js";

/**
 * For a tool that compiles the application's TypeScript, such as tsx or a bundler: the file that it
 * has to import to get the classes of a project's file. That is another module's source or its build
 * output, whichever the imports of that module lead to. `callers` may be unscanned, as a test is.
 */
export function fileLocator(
  project: Project,
  importer: Importer,
  callers: readonly string[] = [],
): (file: string) => CompiledFile | undefined {
  const { root, layout } = project;
  const ways = waysInto(project, callers);
  const builds = new Map<Module, BuiltPackage | undefined>();
  const takesTwins = new Map<Module, boolean>();

  function buildOf(module: Module): BuiltPackage | undefined {
    const way = ways.get(module);
    if (!module.library && (module.dir === "" || way === "path")) return undefined;
    const absolute = fs.realpathSync(path.resolve(root, module.dir));
    const compiled = describeBuild(project, module);
    const built = { absolute, json: packageJsonIn(absolute) ?? {}, compiled };
    const [entry] = compiled.entries;
    const target = entry && entryTarget(built, entry.subpath, importer);
    const isBuilt = target
      ? !isTypeScript(target)
      : way === "name" && compiled.outDir !== "" && isFolder(path.join(absolute, compiled.outDir));
    return module.library || isBuilt ? built : undefined;
  }

  /** Without an outDir, tsc writes each file's JavaScript beside it, and the user's imports may get that. */
  function sourceOrTwin(module: Module, source: string): string {
    if (!takesTwins.has(module)) takesTwins.set(module, mayTakeTwins(project, module, importer));
    if (!takesTwins.get(module)) return source;
    const twin = source.replace(/\.([cm]?)tsx?$/, ".$1js");
    // A bundler falls back on the source, so what the build writes need not depend on what is there.
    return importer === "bundler" || isFile(twin) ? twin : source;
  }

  return (file) => {
    const module = moduleOf(layout.modules, file);
    if (!builds.has(module)) builds.set(module, buildOf(module));
    const built = builds.get(module);
    if (!built) return { absolute: sourceOrTwin(module, path.resolve(root, file)) };
    return compiledFileOf(built, pathBelow(module.dir, file) ?? file, importer);
  };
}

/** tsx prefers TypeScript, and Vite JavaScript. A bundler takes the file that an import spells out. */
function mayTakeTwins(project: Project, module: Module, importer: Importer): boolean {
  if (importer !== "bundler") return importer === "vitest";
  const { root, layout } = project;
  const spellsJavaScript = (file: string): boolean =>
    moduleOf(layout.modules, file) === module &&
    (project.facts(file).loads ?? []).some(
      (each) => /^\..*\.[cm]?js$/.test(each) && isTypeScript(project.resolve(each, file) ?? ""),
    );
  return outputFolders(root, module).outDir === "" && layout.files.some(spellsJavaScript);
}

/** How each module is imported from outside: by its package's name, or by a path or an alias of one. */
function waysInto(project: Project, callers: readonly string[]): Map<Module, "name" | "path"> {
  const {
    root,
    layout: { modules, files },
  } = project;
  const ways = new Map<Module, "name" | "path">();
  for (const file of modules.length > 1 ? [...files, ...callers] : []) {
    const own = moduleOf(modules, file);
    for (const specifier of project.facts(file).loads ?? []) {
      const other = moduleOf(modules, project.resolve(specifier, file) ?? file);
      if (other === own || ways.get(other) === "path") continue;
      const isAliased = pathsMatcher(own.compilerOptions)(specifier).some(
        (target) => moduleOf(modules, `${projectPath(root, target)}/`) === other,
      );
      const isNamed = `${specifier}/`.startsWith(`${other.name}/`);
      ways.set(other, isNamed && !isAliased ? "name" : "path");
    }
  }
  return ways;
}
