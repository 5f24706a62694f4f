import fs from "node:fs";
import path from "node:path";
import { isFolder } from "../files.js";
import { SettingsFiles } from "../modules/settings-files.js";
import { findWorkspace } from "../modules/workspace.js";

const mostFiles = 64;
/** Cache files, and what a killed writer left of one. Nothing else is ever deleted. */
const ours = /^[0-9a-f]{16}\.(facts|modules)(\.[0-9a-f-]{36})?$/;

/**
 * Nothing where that would take a new `node_modules`, which git may not ignore. A project that is
 * not trusted may have brought a forged cache along, so its own folder does not count.
 */
export function cacheFolderOf(root: string, isTrusted: boolean): string | undefined {
  const named = process.env.BEANSCOPE_CACHE_DIR;
  if (named) return path.resolve(root, named);
  if (!isTrusted) return undefined;
  return folderIn(root) ?? folderIn(findWorkspace(new SettingsFiles(root))?.dir);
}

function folderIn(dir: string | undefined): string | undefined {
  const packages = dir && path.join(dir, "node_modules");
  return packages && isFolder(packages) ? path.join(packages, ".cache/beanscope") : undefined;
}

/** Keeps the files that were written last. */
export function prune(folder: string): void {
  const files = fs
    .readdirSync(folder)
    .filter((name) => ours.test(name))
    .map((name) => path.join(folder, name))
    .map((file) => ({ file, time: fs.lstatSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time);
  for (const { file } of files.slice(mostFiles)) fs.rmSync(file, { force: true });
}
