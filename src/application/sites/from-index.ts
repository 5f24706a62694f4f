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
import type { Index, IndexedModule } from "../../source/stored/index-data.js";
import { callerOf, type Origin } from "../origin.js";
import { hostImport, importerOf } from "./host-import.js";
import { ImportedCode } from "./imported-code.js";
import { fileEnding, indexedProject, openIndex } from "./indexed-project.js";
import type { Site } from "./site.js";
import { refuseOtherLibrary, warnIfStale } from "./staleness.js";

export function siteFromIndex(indexFile: string, origin: Origin, dir: string | undefined): Site {
  const index = openIndex(fs.readFileSync(indexFile, "utf8"), indexFile);
  const [own] = index.modules;
  const here = path.dirname(indexFile);
  // The output folder may have been deployed alone, under any name.
  const fromHere = (folder: string): string =>
    path.resolve(here, path.posix.relative(`/${index.folder}`, `/${folder}`));
  const above = fromHere("");
  const root = fs.realpathSync(dir ?? (isFile(path.join(above, "package.json")) ? above : here));
  const output = { ...own.compiled, outDir: path.relative(root, fromHere(own.compiled.outDir)) };
  const packages = findPackages(index, root);
  warnIfStale(index, indexFile, root);

  const importer = importerOf(callerOf(origin) ?? path.join(here, "main.js"));
  function locate(file: string): CompiledFile | undefined {
    const module = moduleOf(index.modules, file);
    const beside = module.digest === undefined ? outputOf(root, output, file) : undefined;
    if (beside !== undefined && isFile(beside)) return { absolute: beside };
    const built = packages.get(module);
    return built && compiledFileOf(built, pathBelow(module.dir, file) ?? file, importer);
  }
  const fileAt = (absolute: string): string | undefined => {
    if (isTypeScript(absolute)) return fileEnding(index, absolute);
    const stem = path.parse(absolute).name;
    return index.files.find(
      (file) => path.parse(file.path).name === stem && locate(file.path)?.absolute === absolute,
    )?.path;
  };
  const project = indexedProject(index, root, (file) => {
    const module = moduleOf(index.modules, file);
    const home = packages.get(module)?.absolute;
    if (home) return [path.join(home, pathBelow(module.dir, file) ?? file)];
    return (dir === undefined ? [here, root] : [root]).map((each) => path.resolve(each, file));
  });

  const callers = origin.callers.flatMap((each) => fileAt(each) ?? []).toReversed();
  const system = {
    import: hostImport(importer, locate),
    has: (file: string) => !!locate(file),
    fileAt,
  };
  const code = new ImportedCode(project, system, { ...origin, callers });
  return {
    project,
    code,
    callers,
    lines: () => [],
    lacksEntry: `${indexFile} has no such exported class. Compile, and run beanscope build again. A bundle needs beanscope.bundle.mjs instead`,
    meet: (caller) => code.meet(caller),
  };
}

/** Where the other modules are now. They need not have been installed as they were for the build. */
function findPackages(
  { modules: [own, ...others] }: Index,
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
