import path from "node:path";
import { isFile, isFolder } from "../files.js";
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

/** These say where the workspace's own files are and go, and nothing about a member's. */
const placingOptions = ["rootDir", "outDir", "declarationDir"];

/** A member with no tsconfig is compiled by that of its workspace, as in an editor or under tsx. */
export function inheritOptions(
  settings: SettingsFiles,
  workspaceDir: string,
  folders: Map<string, Folder>,
): void {
  const heirs = [...folders.values()].filter(
    ({ dir }) => dir !== workspaceDir && !isFile(path.join(dir, "tsconfig.json")),
  );
  if (heirs.length === 0) return;
  const shared = folders.get(workspaceDir)?.tsconfig ?? readTsconfig(settings, workspaceDir);
  const inherited = Object.entries(shared.compilerOptions).filter(
    ([key]) => !placingOptions.includes(key),
  );
  for (const { tsconfig, ...heir } of heirs) {
    const compilerOptions = { ...Object.fromEntries(inherited), ...tsconfig.compilerOptions };
    folders.set(heir.dir, { ...heir, tsconfig: { ...tsconfig, compilerOptions } });
  }
}
