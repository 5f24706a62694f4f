// Where a package keeps its index.
import path from "node:path";
import { isFile } from "../files.js";
import { indexNamedIn, type PackageJson } from "../modules/installed.js";
import { INDEX_FILE } from "./index-data.js";

/** Where an index is found although package.json does not name it. */
export const usualIndexFolders = ["", "dist", "lib", "build", "out"];

/** The absolute path of a package's index. One that its package.json names need not exist. */
export function indexFileOf(dir: string, json: PackageJson | undefined): string | undefined {
  const named = indexNamedIn(json);
  if (named !== undefined) return path.join(dir, named);
  return usualIndexFolders.map((folder) => path.join(dir, folder, INDEX_FILE)).find(isFile);
}
