import path from "node:path";
import { isFolder, projectPath } from "../files.js";
import { startOf } from "../position.js";
import { readTsconfig, type Tsconfig } from "../tsconfig.js";
import { type Manifest, readManifest } from "./manifest.js";
import { type Module, type Modules, packageNamedAfter, pathBelow } from "./module.js";
import type { SettingsFiles } from "./settings-files.js";
import { findWorkspace } from "./workspace.js";

/** A module's folder, absolute, with what its settings say. */
interface Folder {
  readonly dir: string;
  readonly manifest?: Manifest;
  readonly tsconfig: Tsconfig;
  readonly sourceRoot: string;
}

/**
 * The module of the project's folder first, then the other members of its workspace and the
 * projects that their tsconfigs refer to. Their roles are not settled yet.
 */
export function findModules(settings: SettingsFiles): Modules {
  const workspace = findWorkspace(settings);
  const top = workspace && isFolder(path.join(workspace.dir, "src")) ? [workspace.dir] : [];
  const own = readFolder(settings, settings.root);
  const folders = new Map([[own.dir, own]]);
  const add = (dir: string): void => {
    if (!folders.has(dir)) folders.set(dir, readFolder(settings, dir));
  };
  for (const dir of [...top, ...(workspace?.members ?? [])]) add(dir);
  for (const folder of folders.values()) referredBy(folder).forEach(add);

  const byName = new Map(
    [...folders.values()].map((each) => [each.manifest?.entryPoints.name, each]),
  );
  const [, ...others] = folders.values();
  const describe = (folder: Folder): Module => moduleIn(settings.root, folder, byName);
  return [describe(own), ...others.sort((a, b) => (a.dir < b.dir ? -1 : 1)).map(describe)];
}

function readFolder(settings: SettingsFiles, dir: string): Folder {
  const tsconfig = readTsconfig(settings, dir);
  const { rootDir } = tsconfig.compilerOptions;
  const roots = ["src", ...(typeof rootDir === "string" ? [rootDir] : [])];
  const sourceRoot = roots.map((each) => path.resolve(dir, each)).find(isFolder) ?? dir;
  return { dir, manifest: readManifest(settings, dir), tsconfig, sourceRoot };
}

/** A tsconfig of the module's own tests, or of a part of its `src`, makes no module. */
function referredBy({ dir, tsconfig }: Folder): string[] {
  return tsconfig.references.filter((each) => {
    const below = pathBelow("", projectPath(dir, each));
    return isFolder(each) && !/^(src|tests?|e2e)(\/|$)/.test(below ?? "");
  });
}

function moduleIn(
  root: string,
  folder: Folder,
  byName: ReadonlyMap<string | undefined, Folder>,
): Module {
  const { dir, manifest, tsconfig, sourceRoot } = folder;
  const name = manifest?.entryPoints.name ?? path.basename(dir);
  const exportedPackage = packageNamedAfter(manifest?.basePackage ?? name);
  const named = (names: readonly string[] = []): string[] =>
    names.flatMap((each) => byName.get(each)?.dir ?? []);
  const needing = (dirs: string[], isForDevelopment: boolean): Module["needs"] =>
    dirs.map((each) => ({ dir: projectPath(root, each), isForDevelopment }));
  return {
    name,
    dir: projectPath(root, dir),
    sourceRoot: projectPath(root, sourceRoot),
    basePackage: exportedPackage,
    exportedPackage,
    role: "unrelated",
    needs: [
      ...needing([...named(manifest?.dependencies), ...referredBy(folder)], false),
      ...needing(named(manifest?.devDependencies), true),
    ],
    needsAt: manifest?.needsAt ?? startOf(projectPath(root, path.join(dir, "tsconfig.json"))),
    autoConfiguration: manifest?.autoConfiguration ?? [],
    compilerOptions: tsconfig.compilerOptions,
    entryPoints: manifest?.entryPoints,
  };
}
