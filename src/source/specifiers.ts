import path from "node:path";
import { isFile, isTypeScript, projectPath } from "./files.js";
import type { Layout } from "./layout.js";
import { realFile, scannedNames } from "./links.js";
import type { ImportKind } from "./modules/conditions.js";
import { exportTargets, importTargets, sourcesOfBuilt } from "./modules/entry-points.js";
import { folderOf, type Module, moduleHolding, moduleOf } from "./modules/module.js";
import { PackageTypes } from "./modules/package-type.js";
import { pathsMatcher } from "./path-aliases.js";

/** The project's TypeScript file that an import in `from` names, if it names one. */
export type ResolveSpecifier = (specifier: string, from: string) => string | undefined;

const endingsFor = new Map([
  [".js", [".ts", ".tsx", ".d.ts"]],
  [".jsx", [".tsx"]],
  [".mjs", [".mts", ".d.mts"]],
  [".cjs", [".cts", ".d.cts"]],
]);
const impliedEndings = [".ts", ".tsx", ".d.ts", "/index.ts", "/index.tsx", "/index.d.ts"];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function specifierResolver(
  root: string,
  { files, modules, indexed }: Pick<Layout, "files" | "modules"> & Partial<Pick<Layout, "indexed">>,
): ResolveSpecifier {
  const scanned = new Set(files);
  const byName = new Map(modules.toReversed().map((each) => [each.entryPoints?.name, each]));
  const scannedName = scannedNames(root, scanned);
  const answers = new Map<string, string | undefined>();

  const types = new PackageTypes();
  const kindOf = (from: string): ImportKind =>
    types.isEsModule(path.resolve(root, from)) ? "import" : "require";
  const exists = (file: string): boolean => isFile(path.join(root, file));

  function targetsOf(
    specifier: string,
    folder: string,
    module: Module,
    kind: ImportKind,
  ): string[] {
    if (isRelative(specifier))
      return [path.posix.join(folder, specifier, /\.$/.test(specifier) ? "/" : "")];
    const aliased = pathsMatcher(module.compilerOptions)(specifier);
    const declared = specifier.startsWith("#")
      ? importTargets(module, specifier, kind, exists)
          .filter((target) => !target.startsWith("#"))
          .flatMap((target) => targetsOf(target, module.dir, module, kind))
      : inWorkspace(specifier, module, kind);
    return [...aliased.map((target) => projectPath(root, target)), ...declared];
  }

  function inWorkspace(specifier: string, { needs }: Module, kind: ImportKind): string[] {
    const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    // The mappers' name is longer than that of a package.
    const whole = specifier === name ? undefined : byName.get(specifier);
    const renamed = needs.find(({ alias }) => alias === name);
    const module = whole ?? (renamed ? moduleHolding(modules, renamed.dir) : byName.get(name));
    return module ? exportTargets(module, whole ? "." : `.${rest}`, kind) : [];
  }

  /** A path may leave the project's folder and come back into it. */
  function shortened(target: string): string {
    if (!target.startsWith("..")) return target;
    const slash = target.endsWith("/") ? "/" : "";
    return (projectPath(root, path.resolve(root, target)) || ".") + slash;
  }

  /** A module's source wins over what was built from it, which may be stale. */
  function resolve(
    specifier: string,
    folder: string,
    module: Module,
    kind: ImportKind,
  ): string | undefined {
    const targets = targetsOf(specifier, folder, module, kind).map(shortened);
    const isScanned = (file: string): boolean => scanned.has(file);
    for (const target of targets) {
      const source = fileFor([target], isScanned) ?? fileFor(sourcesOf(target), isScanned);
      if (source) return source;
    }
    const other = fileFor(targets, exists);
    return other && scannedName(other);
  }

  function sourcesOf(built: string): string[] {
    const holder = moduleHolding(modules, folderOf(built));
    return holder ? sourcesOfBuilt(holder, built) : [];
  }

  function answer(specifier: string, from: string): string | undefined {
    const [folder, module] = [folderOf(from), moduleOf(modules, from)];
    // Only names lead through a package.json, where the kind of import matters.
    const kind = isRelative(specifier) ? undefined : kindOf(from);
    const key = `${kind ? module.dir : folder}\0${kind}\0${specifier}`;
    if (!answers.has(key)) answers.set(key, resolve(specifier, folder, module, kind ?? "import"));
    return answers.get(key);
  }

  return (written, from) => {
    const linked = indexed?.get(from)?.links.get(written);
    if (linked !== undefined) return linked;
    const specifier = written.replaceAll("\\", "/");
    const found = answer(specifier, from);
    // TypeScript looks beside a link, and Node beside the file that it leads to.
    return found ?? (isRelative(specifier) ? answer(specifier, realFile(root, from)) : undefined);
  };
}

/** The first file that one of the targets can mean, and that passes the test. */
function fileFor(targets: readonly string[], test: (file: string) => boolean): string | undefined {
  for (const target of targets) {
    const file = isTypeScript(target)
      ? [target].find(test)
      : (withSwappedEnding(target).find(test) ?? withImpliedEnding(target).find(test));
    if (file) return file;
  }
  return undefined;
}

function withSwappedEnding(target: string): string[] {
  const ending = path.posix.extname(target);
  return (endingsFor.get(ending) ?? []).map((each) => target.slice(0, -ending.length) + each);
}

function withImpliedEnding(target: string): string[] {
  return impliedEndings
    .filter((each) => each.startsWith("/") || !target.endsWith("/"))
    .map((each) => path.posix.normalize((target || ".") + each));
}
