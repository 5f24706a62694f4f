// An application that a bundler has made into one file, together with its index.
import path from "node:path";
import { foldersUpFrom } from "../../source/files.js";
import { packageJsonIn } from "../../source/modules/installed.js";
import { exportsOf } from "../../source/stored/compiled-file.js";
import type { Bundled } from "../bundled.js";
import { startersIn } from "../evaluated-files.js";
import type { Origin } from "../origin.js";
import { unwrapped } from "./host-import.js";
import { ImportedCode, type ModuleSystem } from "./imported-code.js";
import { fileEnding, indexedProject, openIndex } from "./indexed-project.js";
import type { Site } from "./site.js";

/** `here` is the bundle's folder, and `dir` the one that the caller named. */
export function siteFromBundle(
  bundle: Bundled,
  { decorated }: Origin,
  { here, dir }: { here: string; dir?: string },
): Site {
  const index = openIndex(bundle.index, "the index in this bundle");
  const folders = dir === undefined ? [here, ...ownProject(here, index.modules[0].name)] : [dir];
  const root = path.resolve(folders.at(-1) ?? here);
  const onDisk = indexedProject(index, root, (file) =>
    folders.map((each) => path.resolve(each, file)),
  );
  const isInside = (file: string): boolean =>
    bundle.packages.some((name) => file === `node_modules/${name}/package.json`);
  const project = {
    ...onDisk,
    read: (file: string) => onDisk.read(file) ?? (isInside(file) ? Buffer.from("{}") : undefined),
  };

  const modules = new Map(bundle.modules.map(([file, ...way]) => [file, way]));
  const system: ModuleSystem = {
    has: (file) => modules.has(file),
    fileAt: (absolute) => fileEnding(index, absolute),
    async import(file) {
      const [load, published] = modules.get(file) ?? [];
      if (load) return exportsOf({ published }, unwrapped(await load()));
      throw new Error(
        `${file} is not in this bundle. If nothing in the source shows that it is needed, name its package with beanscope build --scan. If it imports an optional package, install that before the build`,
      );
    },
  };
  const callers = startersIn(project);
  const code = new ImportedCode(project, system, { callers, decorated });
  return {
    project,
    code,
    callers,
    lines: () => [],
    lacksEntry:
      "the index in this bundle has no such exported class. Run beanscope build, with --entry if it is no @Application, and bundle again",
    meet: (caller) => code.meet(caller),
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
