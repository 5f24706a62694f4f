// Whether an index still describes what it is started with.
import fs from "node:fs";
import path from "node:path";
import { printable } from "../../explain/printable.js";
import { isFile, isFolder } from "../../source/files.js";
import { folderOf } from "../../source/modules/module.js";
import type { BuiltPackage } from "../../source/stored/compiled-file.js";
import { digestedFiles, digestOf } from "../../source/stored/digest.js";
import type { Index, IndexedModule } from "../../source/stored/index-data.js";
import { indexFileOf } from "../../source/stored/index-location.js";

/** Where the sources are at hand, they are read only if one of them is younger than the index. */
export function warnIfStale(
  { modules, digest }: Pick<Index, "modules" | "digest">,
  indexFile: string,
  root: string,
): void {
  const roots = modules.filter((each) => each.digest === undefined).map((each) => each.sourceRoot);
  if (!roots.every((each) => isFolder(path.resolve(root, each)))) return;
  const files = digestedFiles(root, roots);
  const builtAt = fs.statSync(indexFile).mtimeMs;
  const isYounger = (file: string): boolean =>
    fs.statSync(path.resolve(root, file)).mtimeMs > builtAt;
  // A folder is younger when a file has left it.
  const mayDiffer = [...files, ...new Set(files.map(folderOf))].some(isYounger);
  if (!mayDiffer || digestOf(root, files) === digest) return;
  console.error(
    printable(
      `warning: ${indexFile} is stale, since the sources have changed. Compile, and run beanscope build`,
    ),
  );
}

/** The facts of one release of a library must not be used with the code of another. */
export function refuseOtherLibrary(
  { name, digest }: IndexedModule,
  { absolute, json }: BuiltPackage,
): void {
  const file = digest === undefined ? undefined : indexFileOf(absolute, json);
  if (file === undefined || !isFile(file) || fs.readFileSync(file).includes(`"${digest}"`)) return;
  throw new Error(
    `the index was built with another release of ${name} than the one in ${absolute}. Run beanscope build again`,
  );
}
