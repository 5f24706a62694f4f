import path from "node:path";
import { isFolder, projectPath } from "../files.js";
import { startOf } from "../position.js";
import { declarationsAround } from "./declaration-files.js";
import { type Folder, inheritOptions, readFolder } from "./folder.js";
import type { Dependency } from "./manifest.js";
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
  if (reach === "likely") widen(settings, folders);
  if (workspace) inheritOptions(settings, workspace.dir, folders);

  const byName = new Map(
    [...folders.values()].map((each) => [each.manifest?.entryPoints.name, each]),
  );
  const [first = own, ...others] = folders.values();
  const find = ({ dir, realName }: Dependency): Folder | undefined =>
    folders.get(dir ?? "") ?? byName.get(realName);
  const describe = (folder: Folder): Module => moduleIn(settings.root, folder, find);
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
  find: (dependency: Dependency) => Folder | undefined,
): Module {
  const { dir, manifest, tsconfig, sourceRoot } = folder;
  const name = manifest?.entryPoints.name ?? folder.name ?? path.basename(dir);
  const exportedPackage = packageNamedAfter(manifest?.basePackage ?? name);
  const needing = (listed: readonly Dependency[] = [], isForDevelopment = false): Module["needs"] =>
    listed.flatMap((dependency) => {
      const found = find(dependency);
      if (!found) return [];
      const need = { dir: projectPath(root, found.dir), isForDevelopment };
      const isRenamed = dependency.name !== found.manifest?.entryPoints.name;
      return isRenamed ? { ...need, alias: dependency.name } : need;
    });
  const declarationFiles = declarationsAround(root, folder);
  return {
    name,
    dir: projectPath(root, dir),
    sourceRoot: projectPath(root, sourceRoot),
    basePackage: exportedPackage,
    exportedPackage,
    role: "unrelated",
    needs: [
      ...needing(manifest?.dependencies),
      ...referredBy(folder).map((each) => ({
        dir: projectPath(root, each),
        isForDevelopment: false,
      })),
      ...needing(manifest?.devDependencies, true),
    ],
    needsAt: manifest?.needsAt ?? startOf(projectPath(root, path.join(dir, "tsconfig.json"))),
    autoConfiguration: manifest?.autoConfiguration ?? [],
    compilerOptions: tsconfig.compilerOptions,
    entryPoints: manifest?.entryPoints,
    ...(declarationFiles.length > 0 && { declarationFiles }),
  };
}
