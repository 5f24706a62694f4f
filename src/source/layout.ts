import type { Fault } from "./fault.js";
import { limits, showLimit } from "./limits.js";
import { findModules, type Reach } from "./modules/find-modules.js";
import type { Modules } from "./modules/module.js";
import { withRoles } from "./modules/roles.js";
import { SettingsFiles } from "./modules/settings-files.js";
import { wholeProject } from "./position.js";
import { findSourceFiles, type SourceFiles } from "./source-files.js";

/** Which modules and files make up a project. The files go module by module. Plain data. */
export interface Layout extends SourceFiles {
  readonly modules: Modules;
  /** The package.json files, tsconfigs and their like that it follows from, or would. */
  readonly settingsFiles: readonly string[];
  /** What is wrong with those. */
  readonly faults: readonly Fault[];
}

/** Reads the disk once. The result lays the project out for the application in a module's folder. */
export function readLayouts(
  root: string,
  reach: Reach = "declared",
): (applicationDir: string | undefined) => Layout {
  const settings = new SettingsFiles(root);
  const found = findModules(settings, reach);
  const sources = new Map(found.map((each) => [each.dir, findSourceFiles(root, each, found)]));

  if (
    [...sources.values()].reduce((sum, { files }) => sum + files.length, 0) > limits.projectFiles
  ) {
    sources.clear();
    settings.faults.push({
      code: "limit-exceeded",
      message: `${root} has more than ${showLimit("projectFiles")} source files, so none is read`,
      at: wholeProject,
      advice: "Open the folder of one project, or have git ignore what is generated.",
    });
  }

  return (applicationDir) => {
    const modules = withRoles(found, applicationDir);
    const inOrder = modules.flatMap(({ dir }) => sources.get(dir) ?? []);
    return {
      modules,
      // A `rootDir` above a module's folder may take in another's files.
      files: [...new Set(inOrder.flatMap(({ files }) => files))],
      skipped: inOrder.flatMap(({ skipped }) => skipped),
      settingsFiles: [...settings.asked],
      faults: settings.faults,
    };
  };
}
