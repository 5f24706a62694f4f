// Where package.json sends an import, and which source file a built one comes from.
import path from "node:path";
import { exports as exported, imports as imported, type Package } from "resolve.exports";
import { type Module, pathBelow } from "./module.js";

/** Tried in turn, since the source may stand behind any of them. */
const conditionSets = [["source", "development"], ["types"], []].flatMap((conditions) => [
  { conditions },
  { conditions, require: true },
]);

const buildFolder = /^(dist|build|lib|out|esm?|cjs|types|typings|src)\//;

/** The project's paths that a module's `exports` or `main` offer for `.` or `./some/path`. */
export function exportTargets({ dir, sourceRoot, entryPoints }: Module, subpath: string): string[] {
  const offered = targetsOf((options) => exported(asPackage(entryPoints), subpath, options));
  const plain = subpath === "." ? (entryPoints?.mains ?? []) : [subpath];
  return [
    ...[...offered, ...plain].map((target) => path.posix.join(dir, target)),
    path.posix.join(sourceRoot, subpath, subpath === "." ? "index" : ""),
  ];
}

/** What a module's `imports` offer for `#name`: paths from its folder, or names of packages. */
export function importTargets({ entryPoints }: Module, specifier: string): string[] {
  return targetsOf((options) => imported(asPackage(entryPoints), specifier, options));
}

/** The paths below the source root that a path in the module's build output may come from. */
export function sourcesOfBuilt(module: Module, built: string): string[] {
  const { dir, sourceRoot, compilerOptions } = module;
  const inModule = pathBelow(dir, built.replace(/\.d\.([cm]?)ts$/, ".$1js"));
  if (inModule === undefined) return [];
  if (sourceRoot !== dir && pathBelow(sourceRoot, built) !== undefined) return [];
  const outputs = [compilerOptions.outDir, compilerOptions.declarationDir].flatMap((each) =>
    typeof each === "string" ? (pathBelow(path.posix.join(each, "."), inModule) ?? []) : [],
  );
  const rests = new Set([...outputs, inModule]);
  for (const rest of rests) rests.add(rest.replace(buildFolder, ""));
  rests.delete(inModule);
  // A bundler may have chosen the ending for the format.
  const paths = [...rests].flatMap((rest) => [rest, rest.replace(/\.[cm]js$/, ".js")]);
  // With no `rootDir`, tsc leaves out the folder that holds all the sources.
  const folders = sourceRoot === dir ? ["", "lib", "source"] : [""];
  return folders.flatMap((each) => paths.map((rest) => path.posix.join(sourceRoot, each, rest)));
}

function asPackage(entryPoints: Module["entryPoints"]): Package {
  return { ...Object(entryPoints), name: entryPoints?.name ?? "-" };
}

function targetsOf(resolve: (options: object) => readonly string[] | void): string[] {
  const targets = conditionSets.flatMap((options) => {
    try {
      return resolve(options) ?? [];
    } catch {
      // The library throws for a path or a set of conditions that has no entry.
      return [];
    }
  });
  return [...new Set(targets)];
}
