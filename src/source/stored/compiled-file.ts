// Finds the JavaScript that a source file of a built package has become.
import path from "node:path";
import { legacy } from "resolve.exports";
import { isFile, projectPath } from "../files.js";
import { type ImportKind, nodeConditions, userConditions } from "../modules/conditions.js";
import { targetsUnder } from "../modules/entry-points.js";
import type { PackageJson } from "../modules/installed.js";
import { pathBelow } from "../modules/module.js";
import type { CompiledCode, Published } from "./index-data.js";

/** Who imports the package, which decides between the builds of one that has several. */
export type Importer = ImportKind | "bundler" | "vitest";

function conditionsOf(importer: Importer): string[] {
  if (importer === "bundler") return ["node", "import", "module", ...userConditions];
  if (importer === "vitest") return ["node", "import", "development", ...userConditions];
  return nodeConditions(importer);
}

export interface CompiledFile {
  readonly absolute: string;
  /** What the package exports it as, if it is one of its entries. */
  readonly subpath?: string;
  /** For a bundled package: where the source file's exports are among those of this one. */
  readonly published?: readonly Pick<Published, "name" | "as">[];
}

export interface BuiltPackage {
  readonly absolute: string;
  readonly json: PackageJson;
  readonly compiled: CompiledCode;
}

/**
 * A class has to be the one that the user's own import gives, so the way to it starts from the
 * entry that this importer gets. `file` is relative to the package's folder.
 */
export function compiledFileOf(
  built: BuiltPackage,
  file: string,
  importer: Importer,
): CompiledFile | undefined {
  const { absolute, compiled } = built;
  const all = compiled.published.filter((each) => each.file === file);
  const entry =
    compiled.entries.find(({ subpath }) => subpath === all[0]?.subpath) ?? compiled.entries[0];
  const target = entry && entryTarget(built, entry.subpath, importer);
  const beside = entry && target && besideEntry(file, entry.file, target);
  const subpath = entry?.subpath;
  if (target && beside === target) return { absolute: target, subpath };
  if (beside && isFile(beside)) return { absolute: beside };
  const published = all.filter((each) => each.subpath === subpath);
  if (target && published.length > 0) return { absolute: target, subpath, published };
  const own = outputOf(absolute, compiled, file);
  return own !== undefined && isFile(own) ? { absolute: own } : undefined;
}

/** Where tsc writes a file of the module in the folder `home`, if it lies below `rootDir`. */
export function outputOf(
  home: string,
  { rootDir, outDir }: CompiledCode,
  file: string,
): string | undefined {
  const below = pathBelow("", projectPath(path.join(home, rootDir), path.join(home, file)));
  return below && path.join(home, outDir, below.replace(/\.([cm]?)tsx?$/, ".$1js"));
}

/** The exports of the source file, out of those of its compiled file. */
export function exportsOf(
  { published }: Pick<CompiledFile, "published">,
  loaded: unknown,
): unknown {
  if (!published || loaded === undefined) return loaded;
  const valueAt = (names: readonly string[]): unknown =>
    names.reduce((holder, name) => Object(holder)[name], loaded);
  return Object.fromEntries(published.map(({ name, as }) => [name, valueAt(as)]));
}

/** The file that an import of the package, or of a path in it, gives. */
export function entryTarget(
  { absolute, json }: Omit<BuiltPackage, "compiled">,
  subpath: string,
  importer: Importer,
): string | undefined {
  const [target] =
    json.exports === undefined
      ? [legacy({ ...json, name: "-" }, { fields: ["main"] }) ?? "index.js"]
      : targetsUnder({ exports: json.exports }, subpath, conditionsOf(importer));
  if (target === undefined)
    return importer === "require" ? entryTarget({ absolute, json }, subpath, "import") : undefined;
  const start = path.join(absolute, String(target));
  return ["", ".js", "/index.js"].map((ending) => path.normalize(start + ending)).find(isFile);
}

/** A package that is compiled file by file has its other files around the entry, as in the source. */
function besideEntry(file: string, entry: string, target: string): string | undefined {
  const [from, to] = [path.posix.parse(entry), path.posix.parse(file)];
  const { dir, name, ext } = path.parse(target);
  if (file === entry) return target;
  if (name !== from.name || /tsx?$/.test(ext)) return undefined;
  const ending = to.ext === from.ext ? ext : to.ext.replace(/tsx?$/, "js");
  return path.join(dir, path.posix.relative(`/${from.dir}`, `/${to.dir}`), to.name + ending);
}
