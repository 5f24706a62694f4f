// Finds the declaration file for an import, as TypeScript does for an ES module. Paths are absolute.
import { isBuiltin } from "node:module";
import path from "node:path";
import { exports as exportedBy } from "resolve.exports";
import { isFile } from "../files.js";
import { installedPackage, packageJsonIn } from "../modules/installed.js";
import { isRelative } from "../specifiers.js";

export function findDeclarations(specifier: string, folder: string): string | undefined {
  if (isRelative(specifier)) return declarationsAt(path.join(folder, specifier));
  if (isBuiltin(specifier) || isBuiltin(`node:${specifier}`)) {
    const types = installedPackage("@types/node", folder);
    return types && declarationsAt(path.join(types, specifier.replace(/^node:/, "")));
  }
  const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  for (const holder of [name, `@types/${name.replace(/^@(.+)\//, "$1__")}`]) {
    const dir = installedPackage(holder, folder);
    const found = dir && firstOf(targetsIn(dir, `.${rest}`).map((each) => path.join(dir, each)));
    if (found) return found;
  }
  return undefined;
}

function targetsIn(dir: string, subpath: string): string[] {
  const json = packageJsonIn(dir) ?? {};
  const named = subpath === "." ? [json.types, json.typings, json.main] : [];
  return [
    ...[false, true].flatMap((require) => exportedTargets(json.exports, subpath, require)),
    ...named.filter((each) => typeof each === "string"),
    subpath,
  ];
}

function exportedTargets(exports: unknown, subpath: string, require: boolean): string[] {
  if (!exports) return [];
  try {
    const json = {
      name: "package",
      exports: typeof exports === "string" ? exports : Object(exports),
    };
    return exportedBy(json, subpath, { conditions: ["types"], require }) ?? [];
  } catch {
    // It throws for a path that the package does not export.
    return [];
  }
}

function firstOf(targets: readonly string[]): string | undefined {
  for (const target of targets) {
    const found = declarationsAt(target);
    if (found) return found;
  }
  return undefined;
}

function declarationsAt(target: string): string | undefined {
  const candidates = /\.[cm]?[jt]s$/.test(target)
    ? [target.replace(/\.([cm]?)js$/, ".d.$1ts"), target.replace(/\.([cm]?)js$/, ".$1ts")]
    : [];
  return [...candidates, `${target}.d.ts`, path.join(target, "index.d.ts")].find(isFile);
}
