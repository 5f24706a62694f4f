import path from "node:path";
import type { FileFacts } from "../../source/facts.js";
import { indexNamedIn, packageJsonIn } from "../../source/modules/installed.js";
import { folderOf, type Module, moduleOf, pathBelow } from "../../source/modules/module.js";
import type { Project } from "../../source/project.js";
import { describeBuild, outputFolders } from "../../source/stored/describe-build.js";
import { digestedFiles, digestOf } from "../../source/stored/digest.js";
import { INDEX_FILE, type Index, type IndexedModule } from "../../source/stored/index-data.js";
import { valueKeeper } from "./kept-values.js";
import { packageExtracts } from "./package-extracts.js";

/** Where the index of the project's own module belongs. */
export function indexPathOf({ root, layout }: Project): string {
  const { outDir } = outputFolders(root, layout.modules[0]);
  return indexNamedIn(packageJsonIn(root)) ?? path.posix.join(outDir, INDEX_FILE);
}

/** A library's holds its own files. An application's holds those of all its modules. */
export function makeIndex(project: Project, kind: Index["kind"]): Index {
  const { root, layout } = project;
  const [own, ...others] = layout.modules;
  const needed = kind === "library" ? [] : others.filter(({ role }) => role === "dependency");
  const modules = [own, ...needed];
  const belongs = (file: string): boolean =>
    kind === "application" || (moduleOf(layout.modules, file) === own && isInPackage(file));

  const scanned = new Set(
    layout.files.filter(
      (file) => belongs(file) && modules.includes(moduleOf(layout.modules, file)),
    ),
  );
  const links = new Map([...scanned].map((file) => [file, new Map<string, string>()]));
  for (const [file, linked] of links) {
    for (const specifier of specifiersIn(project.facts(file))) {
      const target = project.resolve(specifier, file);
      if (target === undefined || !belongs(target)) continue;
      linked.set(specifier, target);
      if (!links.has(target)) links.set(target, new Map());
    }
  }

  const factsOf = valueKeeper(project, [...links.keys()], kind === "library");
  const sourceRoots = modules.filter(({ library }) => !library).map((each) => each.sourceRoot);
  const describe = (module: Module): IndexedModule => indexedModule(project, module, modules);
  return {
    kind,
    folder: folderOf(indexPathOf(project)),
    digest: digestOf(root, digestedFiles(root, sourceRoots)),
    modules: [describe(own), ...needed.map(describe)],
    files: [...links].map(([file, linked]) => ({
      path: file,
      isUnscanned: !scanned.has(file),
      links: linked,
      facts: factsOf(file),
    })),
    packages: kind === "application" ? packageExtracts(project, [...links.keys()]) : [],
  };
}

function indexedModule(project: Project, module: Module, all: readonly Module[]): IndexedModule {
  const { name, dir, sourceRoot, basePackage, autoConfiguration, library } = module;
  const earlier = all.slice(0, all.indexOf(module));
  return {
    // The name of a folder is not the same in every checkout.
    name: module.entryPoints?.name || dir ? name : "application",
    dir,
    sourceRoot,
    basePackage,
    exportedPackage: autoConfiguration.length > 0 ? module.exportedPackage : undefined,
    neededBy: earlier.find(({ needs }) => needs.some((each) => each.dir === dir))?.dir,
    digest: library?.digest,
    autoConfiguration,
    compiled: describeBuild(project, module),
  };
}

function isInPackage(file: string): boolean {
  return pathBelow("", file) !== undefined && !file.split("/").includes("node_modules");
}

function specifiersIn(facts: FileFacts): Set<string> {
  const names = [...facts.imports.values(), ...facts.exports.values()];
  const specifiers = new Set([
    ...names.flatMap((each) => (typeof each === "string" ? [] : each.specifier)),
    ...facts.starExports,
    ...(facts.loads ?? []),
  ]);
  // `import("./x").Name` may stand in any type.
  JSON.stringify([facts.declarations, facts.typeCalls], (key, value: unknown) => {
    if (key === "from" && typeof value === "string") specifiers.add(value);
    return key === "at" ? undefined : value instanceof Map ? [...value] : value;
  });
  return specifiers;
}
