import path from "node:path";
import { isFolder } from "../files.js";
import { readTsconfig, type Tsconfig } from "../tsconfig.js";
import { type Manifest, readManifest } from "./manifest.js";
import type { SettingsFiles } from "./settings-files.js";

/** A module's folder, absolute, with what its settings say. */
export interface Folder {
  readonly dir: string;
  readonly manifest?: Manifest;
  readonly tsconfig: Tsconfig;
  readonly sourceRoot: string;
  /** For want of one in a package.json. By default, that of the folder. */
  readonly name?: string;
}

export function readFolder(settings: SettingsFiles, dir: string, tsconfigName?: string): Folder {
  const tsconfig = readTsconfig(settings, dir, tsconfigName);
  const { rootDir } = tsconfig.compilerOptions;
  const roots = ["src", ...(typeof rootDir === "string" ? [rootDir] : [])];
  const sourceRoot = roots.map((each) => path.resolve(dir, each)).find(isFolder) ?? dir;
  return { dir, manifest: readManifest(settings, dir), tsconfig, sourceRoot };
}
