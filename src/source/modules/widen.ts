// A survey has no application to start from, so it takes every folder that is likely to hold sources.
import path from "node:path";
import { isFile, projectPath } from "../files.js";
import { type Folder, readFolder } from "./folder.js";
import {
  isWithin,
  type LikelyFolder,
  namedByNest,
  namedByTsconfig,
  nestedProjects,
} from "./likely-folders.js";
import type { SettingsFiles } from "./settings-files.js";

/** Nx and Nest's command line leave some folders with no plain `tsconfig.json`. */
const tsconfigNames = ["", ".app", ".lib", ".base", ".build"].map((part) => `tsconfig${part}.json`);

/** Adds to the folders, which are by path, and reads the project's own anew. */
export function widen(settings: SettingsFiles, folders: Map<string, Folder>): void {
  const { root } = settings;

  function read({ dir, sourceRoot }: LikelyFolder, outer?: Folder): Folder {
    const tsconfigName = tsconfigNames.find((name) => isFile(path.join(dir, name)));
    const folder = readFolder(settings, dir, tsconfigName);
    const { paths, baseUrl } = outer?.tsconfig.compilerOptions ?? {};
    const inherited = { ...folder.tsconfig, compilerOptions: { paths, baseUrl } };
    return {
      ...folder,
      tsconfig: tsconfigName ? folder.tsconfig : inherited,
      // A `rootDir` that a base tsconfig sets is the whole repository.
      sourceRoot: sourceRoot ?? (isWithin(dir, folder.sourceRoot) ? folder.sourceRoot : dir),
      name: outer && projectPath(root, dir).replace(/^(\.\.\/)*((apps|libs|packages|src)\/)?/, ""),
    };
  }

  const byNest = namedByNest(settings);
  const own = read(byNest.find(({ dir }) => dir === root) ?? { dir: root });
  folders.set(root, own);
  const add = (likely: LikelyFolder): void => {
    if (!folders.has(likely.dir)) folders.set(likely.dir, read(likely, own));
  };
  byNest.forEach(add);
  nestedProjects(settings, own.sourceRoot, new Set(folders.keys())).forEach(add);

  const taken = [...folders.values()].map((each) => (each === own ? each.sourceRoot : each.dir));
  const named = namedByTsconfig(settings, own.tsconfig, taken);
  named.forEach(add);
  // The project needs what its tsconfig names, as it does a reference.
  const references = [...own.tsconfig.references, ...named.map(({ dir }) => dir)];
  folders.set(root, { ...own, tsconfig: { ...own.tsconfig, references } });
}
