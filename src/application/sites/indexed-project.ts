import type { PlannedProject } from "../../plan/planner.js";
import type { FileFacts } from "../../source/facts.js";
import { manifestOf, type Module } from "../../source/modules/module.js";
import { startOf } from "../../source/position.js";
import { type Index, type IndexedModule, scannedAmong } from "../../source/stored/index-data.js";
import { parseIndex } from "../../source/stored/index-text.js";

const noFacts: FileFacts = {
  imports: new Map(),
  exports: new Map(),
  starExports: [],
  declarations: [],
  typeCalls: [],
};

/** `title` names the index in a message. */
export function openIndex(text: string, title: string): Index {
  const parsed = parseIndex(text);
  if ("index" in parsed) return parsed.index;
  const advice = parsed.isNewer
    ? "Upgrade beanscope, or build the index with this release"
    : "Run beanscope build again";
  throw new Error(`${title} ${parsed.complaint}. ${advice}`);
}

/** A project's facts, all from an index. */
export function indexedSources({
  modules: [own, ...others],
  files,
  packages,
}: Index): Omit<PlannedProject, "root" | "read"> {
  const indexed = new Map(files.map((file) => [file.path, file]));
  const declared = new Map(packages.map((file) => [file.path, file]));
  return {
    layout: {
      modules: [
        moduleOf(own, "application"),
        ...others.map((each) => moduleOf(each, "dependency")),
      ],
      files: scannedAmong(files),
      indexed,
      skipped: [],
      settingsFiles: [],
      faults: [],
    },
    facts: (file) => indexed.get(file)?.facts ?? noFacts,
    resolve: (specifier, from) => indexed.get(from)?.links.get(specifier),
    packages: {
      facts: (file) => declared.get(file)?.facts ?? noFacts,
      resolve: (specifier, from) => declared.get(from)?.links.get(specifier),
    },
  };
}

function moduleOf(stored: IndexedModule, role: Module["role"]): Module {
  const { name, dir, sourceRoot, basePackage, autoConfiguration, digest, compiled } = stored;
  return {
    name,
    dir,
    sourceRoot,
    basePackage,
    exportedPackage: stored.exportedPackage ?? basePackage,
    role,
    needs: [],
    needsAt: startOf(manifestOf(stored)),
    autoConfiguration,
    compilerOptions: {},
    library: digest === undefined ? undefined : { digest, compiled },
  };
}
