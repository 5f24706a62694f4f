// An application that a bundler has made into one file, together with its index.
import path from "node:path";
import { foldersUpFrom } from "../../source/files.js";
import { packageJsonIn } from "../../source/modules/installed.js";
import { exportsOf } from "../../source/stored/compiled-file.js";
import type { Origin } from "../origin.js";
import type { Deployment } from "./deployment.js";
import { unwrapped } from "./host-import.js";
import { ImportedCode, type ModuleSystem } from "./imported-code.js";
import { fileEnding, type Outline } from "./outline.js";
import { readFirst } from "./read-first.js";
import type { Built } from "./whereabouts.js";

export function deployedBundle(
  { bundle, here, dir }: Built & { kind: "bundle" },
  outline: Outline,
  { decorated }: Origin,
): Deployment {
  const folders = dir === undefined ? [here, ...ownProject(here, outline.modules[0].name)] : [dir];
  const root = path.resolve(folders.at(-1) ?? here);
  const isInside = (file: string): boolean =>
    bundle.packages.some((name) => file === `node_modules/${name}/package.json`);
  const read = (file: string): Uint8Array | undefined =>
    readFirst(folders.map((each) => path.resolve(each, file))) ??
    (isInside(file) ? Buffer.from("{}") : undefined);

  const modules = new Map(bundle.modules.map((module) => [module[0], module]));
  const system: ModuleSystem = {
    has: (file) => modules.has(file),
    fileAt: (absolute) => fileEnding(outline, absolute),
    async import(file) {
      const [, load, published] = modules.get(file) ?? [];
      if (load) return exportsOf({ published }, unwrapped(await load()));
      throw new Error(
        `${file} is not in this bundle. If nothing in the source shows that it is needed, name its package with beanscope build --scan. If it imports an optional package, install that before the build`,
      );
    },
  };
  const callers = outline.starters;
  return {
    root,
    read,
    code: new ImportedCode(outline.map, system, { callers, decorated }),
    callers,
    lacksEntry:
      "the index in this bundle has no such exported class. Run beanscope build, with --entry if it is no @Application, and bundle again: from the sources, not from the output of tsc",
  };
}

/** The folder of the application's package, if the bundle still lies in it. */
function ownProject(start: string, name: string): string[] {
  for (const dir of foldersUpFrom(start)) {
    const json = packageJsonIn(dir);
    if (json && (json.name ?? "application") === name) return [dir];
    if (json?.name !== undefined) break;
  }
  return [];
}
