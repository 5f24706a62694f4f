// Where package.json sends an import, and which source file a built one comes from.
import path from "node:path";
import { type Package, resolve } from "resolve.exports";
import { isDeclarationFile } from "../files.js";
import { type ImportKind, nodeConditions } from "./conditions.js";
import { type EntryPoints, type Module, pathBelow } from "./module.js";

const buildFolder = /^(dist|build|lib|out|esm?|cjs|types|typings|src)\//;

/**
 * The project's paths that a module's `exports` or `main` offer for `.` or `./some/path`. What Node
 * takes comes first. It may be a bundle, or not built yet, and then the others lead to the source.
 */
export function exportTargets(module: Module, subpath: string, kind: ImportKind): string[] {
  const { dir, sourceRoot, entryPoints } = module;
  const offered = [nodeConditions(kind), ...sourceConditions(module, kind)].flatMap((conditions) =>
    targetsUnder(entryPoints, subpath, conditions),
  );
  const plain = subpath === "." ? (entryPoints?.mains ?? []) : [subpath];
  return [
    ...[...new Set(offered), ...plain].map((target) => path.posix.join(dir, target)),
    path.posix.join(sourceRoot, subpath, subpath === "." ? "index" : ""),
  ];
}

/**
 * What a module's `imports` offer for `#name`: paths from its folder, or names of packages. The
 * other branches count only for their declarations, unless Node's is a file that is not built yet.
 */
export function importTargets(
  module: Module,
  specifier: string,
  kind: ImportKind,
  exists: (file: string) => boolean,
): string[] {
  const under = (conditions: string[]): readonly string[] =>
    targetsUnder(module.entryPoints, specifier, conditions);
  const taken = under(nodeConditions(kind));
  const isSettled = taken.some(
    (target) => !target.startsWith(".") || exists(path.posix.join(module.dir, target)),
  );
  const others = sourceConditions(module, kind).flatMap(under);
  return [...new Set([...taken, ...(isSettled ? others.filter(isDeclarationFile) : others)])];
}

/** What `exports` offer for `.` or `./some/path`, or `imports` for `#name`, under these conditions. */
export function targetsUnder(
  entryPoints: Omit<EntryPoints, "mains"> | undefined,
  request: string,
  conditions: readonly string[],
): readonly string[] {
  const manifest: Package = { ...Object(entryPoints), name: entryPoints?.name ?? "-" };
  try {
    // `unsafe` keeps the library from adding conditions of its own.
    return resolve(manifest, request, { conditions, unsafe: true }) ?? [];
  } catch {
    // It throws for a path or a set of conditions that has no entry.
    return [];
  }
}

/** Tried in turn, since the source may stand behind any of them. A stand-in may too, behind the last. */
function sourceConditions({ compilerOptions }: Module, kind: ImportKind): string[][] {
  const custom = [compilerOptions.customConditions ?? []].flat().map(String);
  const kinds = kind === "import" ? ["import", "require"] : ["require", "import"];
  return [["source", ...custom], ["types"], ["development"]].flatMap((conditions) =>
    kinds.map((each) => ["node", each, ...conditions]),
  );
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
