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
import { INDEX_FILE } from "../../source/stored/index-text.js";
import { bundled } from "../bundled.js";
import { callerOf, type Origin } from "../origin.js";
import { siteFromBundle } from "./from-bundle.js";
import { siteFromIndex } from "./from-index.js";
import { vitestRunner } from "./host-import.js";
import type { Site } from "./site.js";

/** In a variable, so that no bundler follows it to the parser. The build keeps a file of this name. */
const sourceSupport = "./from-source.js";

/** Code that runs as TypeScript never gets an index, which might be older than it is. */
export async function findSite(
  origin: Origin,
  { dir, hasClasses }: { dir?: string; hasClasses: boolean },
): Promise<Site> {
  const caller = callerOf(origin);
  const here = caller === undefined ? process.cwd() : path.dirname(caller);
  const bundle = bundled();
  if (bundle) return siteFromBundle(bundle, origin, { here, dir });
  if (origin.isInBundle)
    throw new Error(
      "this bundle has no index. Run beanscope build, and give esbuild --inject:./dist/beanscope.bundle.mjs",
    );

  const root = dir === undefined ? projectAround(here) : path.resolve(dir);
  const isSource = isTypeScript(caller ?? "") || origin.loader !== undefined;
  const index = isSource ? undefined : indexFor(here, root);
  if (index !== undefined) return siteFromIndex(index, origin, dir);

  const canImport = vitestRunner() !== undefined || ".ts" in createRequire(`${root}/`).extensions;
  const isCompiled = !isSource && !canImport && (hasClasses || !hasSources(root));
  if (isCompiled)
    throw new Error(
      `compiled code starts from an index, and there is no ${INDEX_FILE} in ${here} or above it. Run beanscope build, and deploy that file with the code`,
    );
  const { siteFromSource }: typeof import("./from-source.js") = await import(
    /* webpackIgnore: true */ /* @vite-ignore */ sourceSupport
  );
  return siteFromSource(root, origin, canImport || (isSource && hasClasses));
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
