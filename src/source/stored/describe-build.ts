// How a module that is read from its source gets built: where to, and what its package exports.
import path from "node:path";
import { parseTsconfig } from "get-tsconfig";
import type { FileFacts } from "../facts.js";
import { isDeclarationFile, isFile, isFolder, projectPath } from "../files.js";
import { manifestOf, type Module, pathBelow } from "../modules/module.js";
import type { ResolveSpecifier } from "../specifiers.js";
import type { CompiledCode, Published } from "./index-data.js";

interface Sources {
  readonly root: string;
  readonly resolve: ResolveSpecifier;
  facts(file: string): FileFacts;
}

export function describeBuild(project: Sources, module: Module): CompiledCode {
  if (module.library) return module.library.compiled;
  const inModule = (file: string | undefined): string | undefined =>
    file === undefined || isDeclarationFile(file) ? undefined : pathBelow(module.dir, file);
  const entries = subpathsOf(module).flatMap((subpath) => {
    const file = project.resolve(module.name + subpath.slice(1), manifestOf(module));
    return inModule(file) && file ? { subpath, file } : [];
  });
  const published = entries.flatMap(({ subpath, file: entry }) =>
    passedOn(project, entry, []).flatMap(({ file, name, as }) => {
      const own = inModule(file);
      return own === undefined ? [] : { file: own, name, subpath, as };
    }),
  );
  return {
    ...outputFolders(project.root, module),
    entries: entries.map(({ subpath, file }) => ({ subpath, file: inModule(file) ?? file })),
    published,
  };
}

export function outputFolders(
  root: string,
  module: Module,
): Pick<CompiledCode, "rootDir" | "outDir"> {
  const home = path.resolve(root, module.dir);
  const options = optionsForBuilding(home) ?? module.compilerOptions;
  const [rootDir, outDir] = [options.rootDir, options.outDir].map((each) =>
    typeof each === "string" ? projectPath(home, path.resolve(home, each)) : undefined,
  );
  if (outDir === undefined) return { rootDir: "", outDir: "" };
  // Without the option, it depends on TypeScript's version and on what else is compiled.
  const sourceRoot = pathBelow(module.dir, module.sourceRoot) ?? "";
  const keepsFolder = options.composite === true || isFolder(path.join(home, outDir, sourceRoot));
  return { rootDir: rootDir ?? (keepsFolder ? "" : sourceRoot), outDir };
}

export function optionsForBuilding(home: string): Module["compilerOptions"] | undefined {
  const file = path.join(home, "tsconfig.build.json");
  try {
    return isFile(file) ? { ...parseTsconfig(file).compilerOptions } : undefined;
  } catch {
    // tsc says what is wrong with it.
    return undefined;
  }
}

function subpathsOf({ entryPoints }: Module): string[] {
  if (!entryPoints?.name) return [];
  const keys =
    typeof entryPoints.exports === "object" ? Object.keys(entryPoints.exports ?? {}) : [];
  const subpaths = keys.filter((key) => key.startsWith("."));
  if (subpaths.length > 0) return subpaths.filter((key) => !key.includes("*"));
  return entryPoints.exports !== undefined || entryPoints.mains.length > 0 ? ["."] : [];
}

type Passed = Omit<Published, "subpath">;

/** Each value that a file exports, with the file that declares it. */
function passedOn(project: Sources, file: string, through: readonly string[]): Passed[] {
  if (through.includes(file)) return [];
  const { imports, exports, starExports, typeOnlyExports, declarations } = project.facts(file);
  const from = (specifier: string): Passed[] => {
    const other = project.resolve(specifier, file);
    return other === undefined ? [] : passedOn(project, other, [...through, file]);
  };
  const named = [...exports].flatMap(([name, written]): Passed[] => {
    if (typeOnlyExports?.includes(name)) return [];
    const target = typeof written === "string" ? (imports.get(written) ?? written) : written;
    if (typeof target === "string") {
      const isValue = declarations.some(
        (each) => each.name === target && each.kind !== "interface" && each.kind !== "alias",
      );
      return isValue ? [{ file, name, as: [name] }] : [];
    }
    const isWhole = target.name === "*";
    return from(target.specifier)
      .filter(({ as }) => isWhole || as[0] === target.name)
      .map((each) => ({ ...each, as: [name, ...each.as.slice(isWhole ? 0 : 1)] }));
  });
  const starred = starExports
    .flatMap(from)
    .filter(({ as: [name = ""] }) => name !== "default" && !exports.has(name));
  return [...named, ...starred];
}
