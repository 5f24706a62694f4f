// Follows the modules' dependencies into node_modules, to the packages that ship an index.
import fs from "node:fs";
import path from "node:path";
import { isFile } from "../files.js";
import type { IndexedFile } from "../stored/index-data.js";
import { installedPackage, type PackageJson, packageJsonIn } from "./installed.js";
import { type Library, readLibrary } from "./library.js";
import type { Module, Modules } from "./module.js";
import type { SettingsFiles } from "./settings-files.js";

interface Installed {
  readonly name: string;
  readonly absolute: string;
  readonly json: PackageJson;
}

const usualFields = ["dependencies", "peerDependencies", "optionalDependencies"];

/** The modules followed by their libraries, and each library's files by its folder. */
export function withLibraries(
  settings: SettingsFiles,
  [own, ...others]: Modules,
): { modules: Modules; indexes: ReadonlyMap<string, readonly IndexedFile[]> } {
  const absoluteOf = ({ dir }: Module): string => path.resolve(settings.root, dir);
  const fromSource = new Set([own, ...others].flatMap((each) => [each.name, absoluteOf(each)]));
  const libraries = new Map<string, { library?: Library; installed: Installed }>();

  /** The folders of the libraries that these fields lead to, also through other packages. */
  function librariesIn(start: Omit<Installed, "name">, fields: readonly string[]): string[] {
    const found: string[] = [];
    const pending = installedFor(start, fields);
    const seen = new Set<string>();
    for (const installed of pending) {
      const real = fs.realpathSync(installed.absolute);
      if (seen.has(real) || fromSource.has(real) || fromSource.has(installed.name)) continue;
      seen.add(real);
      if (!libraries.has(real))
        libraries.set(real, { library: readLibrary(settings, installed), installed });
      const { library } = libraries.get(real) ?? {};
      if (library) found.push(library.module.dir);
      else if (mayBringLibraries(installed)) pending.push(...installedFor(installed, usualFields));
    }
    return found;
  }

  function needing(module: Module, start: Omit<Installed, "name">): Module {
    const needs = (fields: readonly string[], isForDevelopment: boolean): Module["needs"] =>
      librariesIn(start, fields).map((dir) => ({ dir, isForDevelopment }));
    const forDevelopment = module.library ? [] : needs(["devDependencies"], true);
    return { ...module, needs: [...module.needs, ...needs(usualFields, false), ...forDevelopment] };
  }

  const complete = (module: Module): Module => {
    const absolute = absoluteOf(module);
    const json = settings.json(path.join(absolute, "package.json"))?.value ?? {};
    return needing(module, { absolute, json });
  };
  const modules: [Module, ...Module[]] = [complete(own), ...others.map(complete)];
  const indexes = new Map<string, readonly IndexedFile[]>();
  // The map grows as libraries name further ones.
  for (const { library, installed } of libraries.values()) {
    if (!library) continue;
    modules.push(needing(library.module, installed));
    indexes.set(library.module.dir, library.files);
  }
  return { modules, indexes };
}

function namesIn(json: PackageJson, fields: readonly string[]): string[] {
  return fields.flatMap((field) => Object.keys(Object(json[field])));
}

function installedFor(from: Omit<Installed, "name">, fields: readonly string[]): Installed[] {
  return namesIn(from.json, fields).flatMap((name) => {
    const absolute = installedPackage(name, from.absolute);
    const json = absolute === undefined ? undefined : packageJsonIn(absolute);
    return absolute !== undefined && json ? { name, absolute, json } : [];
  });
}

/** Reading every package of a large project would cost more than the plan. */
function mayBringLibraries({ absolute, json }: Installed): boolean {
  const hasCode =
    (json.main ?? json.exports ?? json.bin ?? json.types) !== undefined ||
    isFile(path.join(absolute, "index.js"));
  return !hasCode || namesIn(json, usualFields).includes("beanscope");
}
