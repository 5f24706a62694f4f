// An installed package that ships an index, as a module of the project.
import fs from "node:fs";
import path from "node:path";
import type { Fault } from "../fault.js";
import { isFile, projectPath } from "../files.js";
import { startOf } from "../position.js";
import type { Index, IndexedFile } from "../stored/index-data.js";
import { indexFileOf } from "../stored/index-location.js";
import { INDEX_FILE } from "../stored/index-data.js";
import { parseIndex } from "../stored/index-text.js";
import { indexNamedIn, type PackageJson } from "./installed.js";
import { readManifest } from "./manifest.js";
import { type Module, packageNamedAfter, pathBelow } from "./module.js";
import type { SettingsFiles } from "./settings-files.js";

export interface Library {
  readonly module: Module;
  readonly files: readonly IndexedFile[];
}

/** `name` is the one that it is installed under, and `absolute` its folder. No code of it runs. */
export function readLibrary(
  settings: SettingsFiles,
  { name, absolute, json }: { name: string; absolute: string; json: PackageJson },
): Library | undefined {
  const dir = projectPath(settings.root, absolute);
  const index = readIndex(settings, name, absolute, json);
  const manifest = index && readManifest(settings, absolute);
  if (!index || !manifest) return undefined;

  return libraryOf(index, {
    name,
    dir,
    exportedPackage: packageNamedAfter(manifest.basePackage ?? manifest.entryPoints.name ?? name),
    needsAt: manifest.needsAt,
    autoConfiguration: manifest.autoConfiguration,
    entryPoints: { ...manifest.entryPoints, name },
  });
}

export function libraryOf(
  index: Index,
  described: Pick<
    Module,
    "name" | "dir" | "exportedPackage" | "needsAt" | "autoConfiguration" | "entryPoints"
  >,
): Library {
  const [{ sourceRoot, compiled }] = index.modules;
  const { dir, exportedPackage } = described;
  return {
    module: {
      ...described,
      sourceRoot,
      basePackage: exportedPackage,
      role: "unrelated",
      needs: [],
      compilerOptions: { outDir: compiled.outDir },
      library: { digest: index.digest, compiled },
    },
    // An index speaks for its own package only.
    files: index.files.filter((file) => pathBelow(dir, file.path) !== undefined),
  };
}

function readIndex(
  settings: SettingsFiles,
  name: string,
  absolute: string,
  json: PackageJson,
): Index | undefined {
  const refuse = (fault: Fault): undefined => void settings.faults.push(fault);
  const file = indexFileOf(absolute, json);
  if (file !== undefined) settings.note(file);
  if (file === undefined || !isFile(file)) {
    if (json.beanscope === undefined) return undefined;
    const manifest = path.join(absolute, "package.json");
    return refuse({
      code: "missing-index",
      message: `the library ${name} is installed without its index, ${indexNamedIn(json) ?? INDEX_FILE}`,
      at: settings.json(manifest)?.positionOf("beanscope") ?? startOf(settings.note(manifest)),
      advice: "Its author has to run beanscope build, and publish the index with the code.",
    });
  }
  const parsed = parseIndex(fs.readFileSync(file, "utf8"), projectPath(settings.root, absolute));
  // An application that is installed, such as a tool, offers no beans to others.
  if ("index" in parsed) return parsed.index.kind === "library" ? parsed.index : undefined;
  return refuse({
    code: "unreadable-index",
    message: `the index of the library ${name} ${parsed.complaint}`,
    at: startOf(settings.note(file)),
    advice: parsed.isNewer
      ? `Upgrade beanscope, or install an older ${name}.`
      : `Install ${name} again. If that does not help, its author has to run beanscope build again.`,
  });
}
