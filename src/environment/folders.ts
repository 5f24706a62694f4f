import fs from "node:fs";
import path from "node:path";
import { isFile, isFolder } from "../source/files.js";

export interface Listing {
  /** With its links followed. */
  readonly real: string;
  readonly files: string[];
  readonly folders: string[];
}

/** What is in a folder, sorted. Kubernetes keeps its own data under names that start with `..`. */
export function listFolder(root: string, folder: string): Listing | undefined {
  const absolute = path.resolve(root, folder);
  if (!isFolder(absolute)) return undefined;
  const names = fs
    .readdirSync(absolute)
    .filter((name) => !name.startsWith(".."))
    .sort();
  return {
    real: fs.realpathSync(absolute),
    files: names.filter((name) => isFile(path.join(absolute, name))),
    folders: names.filter((name) => isFolder(path.join(absolute, name))),
  };
}
