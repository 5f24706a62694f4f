import { createRequire } from "node:module";
import path from "node:path";
import {
  foldersUpFrom,
  isFile,
  isFolder,
  isTypeScript,
  typeScriptBelow,
} from "../../source/files.js";
import { indexNamedIn, packageJsonIn } from "../../source/modules/installed.js";
import { INDEX_FILE } from "../../source/stored/index-data.js";
import { type Bundled, bundled } from "../bundled.js";
import { callerOf, type Origin } from "../origin.js";
import { vitestRunner } from "./host-import.js";

/** `dir` is the folder that the caller named, and `here` the bundle's. */
export type Built =
  | {
      readonly kind: "bundle";
      readonly bundle: Bundled;
      readonly here: string;
      readonly dir?: string;
    }
  | { readonly kind: "files"; readonly indexFile: string; readonly dir?: string };

export type Whereabouts =
  Built | { readonly kind: "sources"; readonly root: string; readonly canImport: boolean };

export interface Sought {
  readonly dir?: string;
  readonly hasClasses: boolean;
}

/** Code that runs as TypeScript never gets an index, which might be older than it is. */
export function whereaboutsOf(origin: Origin, { dir, hasClasses }: Sought): Whereabouts {
  if (dir !== undefined && !isFolder(dir))
    throw new Error(`the option dir names ${path.resolve(dir)}, which is no folder`);
  const caller = callerOf(origin);
  const here = caller === undefined ? process.cwd() : path.dirname(caller);
  const bundle = bundled();
  if (bundle) return { kind: "bundle", bundle, here, dir };
  if (origin.isInBundle)
    throw new Error(
      "this bundle has no index. Run beanscope build, and give esbuild --inject:./dist/beanscope.bundle.mjs",
    );

  const root = dir === undefined ? projectAround(here) : path.resolve(dir);
  const isSource = isTypeScript(caller ?? "") || origin.loader !== undefined;
  const index = isSource ? undefined : indexFor(here, root);
  if (index !== undefined) return { kind: "files", indexFile: index, dir };

  const canImport = vitestRunner() !== undefined || ".ts" in createRequire(`${root}/`).extensions;
  const isCompiled = !isSource && !canImport && (hasClasses || !hasSources(root));
  if (isCompiled)
    throw new Error(
      `compiled code starts from an index, and there is no ${INDEX_FILE} in ${here} or above it. Run beanscope build, and deploy that file with the code`,
    );
  return { kind: "sources", root, canImport: canImport || (isSource && hasClasses) };
}

function projectAround(start: string): string {
  const isProject = (dir: string): boolean => {
    // A package.json may do nothing but set the module format of a folder.
    const keys = Object.keys(packageJsonIn(dir) ?? {});
    const hasSettings = keys.length > 0 || isFile(path.join(dir, "tsconfig.json"));
    return keys.some((key) => key !== "type") || (hasSettings && isFolder(path.join(dir, "src")));
  };
  return foldersUpFrom(start).find(isProject) ?? process.cwd();
}

/** The nearest index between the caller and its project's folder, else the one named there. */
function indexFor(here: string, root: string): string | undefined {
  const isInside = (dir: string): boolean => !path.relative(root, dir).startsWith("..");
  const folders = isInside(here) ? foldersUpFrom(here).filter(isInside) : [root, here];
  const named = indexNamedIn(packageJsonIn(root));
  const files = folders.map((dir) => path.join(dir, INDEX_FILE));
  return [...(named === undefined ? [] : [path.join(root, named)]), ...files].find(isFile);
}

function hasSources(root: string): boolean {
  return isFolder(path.join(root, "src")) || typeScriptBelow(root).length > 0;
}
