// The TypeScript or declaration file behind an import that is not one of the project's own files.
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { foldersUpFrom, isFile, isTypeScript } from "../files.js";
import { targetsUnder } from "../modules/entry-points.js";
import { installedPackage, packageJsonIn } from "../modules/installed.js";
import { isRelative } from "../specifiers.js";
import type { FindDeclarations } from "./name-search.js";

export const findDeclarations: FindDeclarations = (specifier, from) => {
  if (isBuiltin(specifier)) return {};
  const tried = isRelative(specifier)
    ? candidatesFor(path.resolve(path.dirname(from), specifier))
    : inPackage(specifier, path.dirname(from));
  const file = tried.find(isFile);
  return file === undefined ? { tried } : { file: fs.realpathSync(file) };
};

function inPackage(specifier: string, from: string): string[] {
  const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  // The running copy, which the project need not have installed.
  const ours = (): string => path.dirname(createRequire(import.meta.url).resolve("#dist/index.js"));
  if (name === "beanscope") return [path.join(ours(), `${rest || "index"}.d.ts`)];
  const typesName = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
  return [name, typesName].flatMap((each) => {
    const folder = installedPackage(each, from);
    // It may yet be installed.
    if (folder === undefined)
      return foldersUpFrom(from).map((dir) => path.join(dir, "node_modules", each, "package.json"));
    const { exports, types, typings, main } = packageJsonIn(folder) ?? {};
    const plain = rest === "" ? [types, typings, main, "index"] : [`.${rest}`];
    const offered = ["import", "require"].flatMap((how) =>
      targetsUnder({ exports }, `.${rest}`, ["types", "node", how]),
    );
    return [...offered, ...plain].flatMap((target) =>
      typeof target === "string" ? candidatesFor(path.join(folder, target)) : [],
    );
  });
}

function candidatesFor(target: string): string[] {
  if (isTypeScript(target)) return [target];
  const [, stem = target, format = ""] = /^(.*)\.([cm]?)js$/.exec(target) ?? [];
  const stems = stem === target ? [stem, path.join(stem, "index")] : [stem];
  return stems.flatMap((each) => [`${each}.${format}ts`, `${each}.d.${format}ts`]);
}
