// The declaration files that tsc takes in without an import.
import fs from "node:fs";
import path from "node:path";
import { isDeclarationFile, isFile, projectPath, typeScriptBelow } from "../files.js";
import type { SourceFiles } from "../source-files.js";
import type { Folder } from "./folder.js";
import type { Module } from "./module.js";

const usualFolders = ["types", "typings", "@types"];

/** Those outside the source root: beside it, in the usual folders, or where `include` points. */
export function declarationsAround(root: string, { dir, sourceRoot, tsconfig }: Folder): string[] {
  if (sourceRoot === dir) return [];
  const included = tsconfig.include.map((pattern) => pattern.replace(/[\\/][^\\/]*[*?].*/, ""));
  const places = [
    ...fs.readdirSync(dir).filter(isDeclarationFile),
    ...usualFolders,
    ...included.filter((each) => !`${sourceRoot}${path.sep}`.startsWith(each + path.sep)),
  ];
  return places
    .flatMap((each) => typeScriptBelow(path.resolve(dir, each)))
    .filter(isDeclarationFile)
    .map((file) => projectPath(root, file));
}

/** Adds those that the search for source files came across, unless tsc wrote them from one. */
export function withDeclarations(root: string, module: Module, found?: SourceFiles): Module {
  const inside = (found?.skipped ?? [])
    .map((each) => each.path)
    .filter(isDeclarationFile)
    .filter((file) => !isFile(path.join(root, file.replace(/\.d(\.[cm]?ts)$/, "$1"))));
  if (inside.length === 0) return module;
  return { ...module, declarationFiles: [...(module.declarationFiles ?? []), ...inside] };
}
