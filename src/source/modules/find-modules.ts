import path from "node:path";
import { isFolder, projectPath } from "../files.js";
import { startOf } from "../position.js";
import { type Folder, readFolder } from "./folder.js";
import { type Module, type Modules, packageNamedAfter, pathBelow } from "./module.js";
import type { SettingsFiles } from "./settings-files.js";
import { widen } from "./widen.js";
import { findWorkspace } from "./workspace.js";

/** The modules that workspaces and references declare or, for a survey, all that are likely. */
export type Reach = "declared" | "likely";

/**
 * The module of the project's folder first, then the other members of its workspace and the
 * projects that their tsconfigs refer to. Their roles are not settled yet.
 */
export function findModules(settings: SettingsFiles, reach: Reach): Modules {
  const workspace = findWorkspace(settings);
  const top = workspace && isFolder(path.join(workspace.dir, "src")) ? [workspace.dir] : [];
  const own = readFolder(settings, settings.root);
  const folders = new Map([[own.dir, own]]);
  const add = (dir: string): void => {
    if (!folders.has(dir)) folders.set(dir, readFolder(settings, dir));
  };
  for (const dir of [...top, ...(workspace?.members ?? [])]) add(dir);
  for (const folder of folders.values()) referredBy(folder).forEach(add);
  const first = reach === "likely" ? widen(settings, folders) : own;

  const byName = new Map(
    [...folders.values()].map((each) => [each.manifest?.entryPoints.name, each]),
  );
  const [, ...others] = folders.values();
  const describe = (folder: Folder): Module => moduleIn(settings.root, folder, byName);
  return [describe(first), ...others.sort((a, b) => (a.dir < b.dir ? -1 : 1)).map(describe)];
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
  const name = manifest?.entryPoints.name ?? folder.name ?? path.basename(dir);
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
