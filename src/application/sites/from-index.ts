// An application that has been compiled file by file, with its index beside it.
import fs from "node:fs";
import path from "node:path";
import { isFile, isFolder, isTypeScript } from "../../source/files.js";
import { installedPackage, packageJsonIn } from "../../source/modules/installed.js";
import { moduleOf, pathBelow } from "../../source/modules/module.js";
import {
  type BuiltPackage,
  type CompiledFile,
  compiledFileOf,
  outputOf,
} from "../../source/stored/compiled-file.js";
import type { IndexedModule } from "../../source/stored/index-data.js";
import { callerOf, type Origin } from "../origin.js";
import type { Deployment } from "./deployment.js";
import { hostImport, importerOf } from "./host-import.js";
import { importTogether } from "./import-together.js";
import { ImportedCode } from "./imported-code.js";
import { fileEnding, type Outline } from "./outline.js";
import { readFirst } from "./read-first.js";
import { refuseOtherLibrary, warnIfStale } from "./staleness.js";
import type { Built } from "./whereabouts.js";

export function deployedFiles(
  { indexFile, dir }: Built & { kind: "files" },
  outline: Outline,
  origin: Origin,
): Deployment {
  const [own] = outline.modules;
  const here = path.dirname(indexFile);
  // The output folder may have been deployed alone, under any name.
  const fromHere = (folder: string): string =>
    path.resolve(here, path.posix.relative(`/${outline.folder}`, `/${folder}`));
  const above = fromHere("");
  const root = fs.realpathSync(dir ?? (isFile(path.join(above, "package.json")) ? above : here));
  const output = { ...own.compiled, outDir: path.relative(root, fromHere(own.compiled.outDir)) };
  const packages = findPackages(outline, root);
  warnIfStale(outline, indexFile, root);

  const importer = importerOf(callerOf(origin) ?? path.join(here, "main.js"));
  const located = new Map<string, CompiledFile | undefined>();
  function locate(file: string): CompiledFile | undefined {
    if (!located.has(file)) located.set(file, lookFor(file));
    return located.get(file);
  }
  function lookFor(file: string): CompiledFile | undefined {
    const module = moduleOf(outline.modules, file);
    const beside = module.digest === undefined ? outputOf(root, output, file) : undefined;
    if (beside !== undefined && isFile(beside)) return { absolute: beside };
    const built = packages.get(module);
    return built && compiledFileOf(built, pathBelow(module.dir, file) ?? file, importer);
  }
  const fileAt = (absolute: string): string | undefined => {
    if (isTypeScript(absolute)) return fileEnding(outline, absolute);
    const stem = path.parse(absolute).name;
    return outline.paths.find(
      (file) =>
        file.includes(stem) &&
        path.parse(file).name === stem &&
        locate(file)?.absolute === absolute,
    );
  };
  function placesOf(file: string): string[] {
    const module = moduleOf(outline.modules, file);
    const home = packages.get(module)?.absolute;
    if (home) return [path.join(home, pathBelow(module.dir, file) ?? file)];
    return (dir === undefined ? [here, root] : [root]).map((each) => path.resolve(each, file));
  }

  const callers = origin.callers.flatMap((each) => fileAt(each) ?? []).toReversed();
  const importOne = hostImport(importer, locate);
  const system = {
    import: importOne,
    importAll: importer === "import" ? importTogether(locate, importOne) : undefined,
    has: (file: string) => !!locate(file),
    fileAt,
  };
  return {
    root,
    read: (file) => readFirst(placesOf(file)),
    code: new ImportedCode(outline.map, system, { ...origin, callers }),
    callers,
    lacksEntry: `${indexFile} has no such exported class. Compile, and run beanscope build again. A bundle needs beanscope.bundle.mjs instead`,
  };
}

/** Where the other modules are now. They need not have been installed as they were for the build. */
function findPackages(
  { modules: [own, ...others] }: Outline,
  root: string,
): Map<IndexedModule, BuiltPackage> {
  const folders = new Map([[own.dir, root]]);
  const packages = new Map<IndexedModule, BuiltPackage>();
  for (const module of others) {
    const { name, dir, neededBy = "", compiled } = module;
    const found = installedPackage(name, folders.get(neededBy) ?? root) ?? path.resolve(root, dir);
    if (!isFolder(found)) continue;
    const absolute = fs.realpathSync(found);
    const built = { absolute, json: packageJsonIn(absolute) ?? {}, compiled };
    refuseOtherLibrary(module, built);
    folders.set(dir, absolute);
    packages.set(module, built);
  }
  return packages;
}
