// What `beanscope build` writes. None of the project's code runs, and no profile or property counts.
import path from "node:path";
import type { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Entry } from "../../plan/entry.js";
import { applicationsIn } from "../../plan/find-entries.js";
import { beginPlanning } from "../../plan/planner.js";
import type { Fault } from "../../source/fault.js";
import type { Project } from "../../source/project.js";
import type { Index } from "../../source/stored/index-data.js";
import { indexText } from "../../source/stored/index-text.js";
import { declaresValues, startersIn } from "../evaluated-files.js";
import { PLANS_FILE } from "../prepared/format.js";
import { sealed } from "../prepared/seal.js";
import { BUNDLE_FILE, bundleText } from "./bundle-file.js";
import { eventsKnownByName } from "./known-by-name.js";
import { indexPathOf, makeIndex } from "./make-index.js";
import { optionalPackages } from "./optional-packages.js";
import { type Prepared, preparePlans } from "./prepare-plans.js";
import { reachOf } from "./reach.js";
import { resourceFiles } from "./resource-files.js";
import { rootsOf } from "./roots.js";

export interface BuildOptions extends Entry {
  readonly isLibrary?: boolean;
}

export interface Build {
  readonly index: Index;
  /** The text of each file to write, the index first. */
  readonly outputs: ReadonlyMap<string, string>;
  /** What could not be understood. With any, nothing should be written. */
  readonly faults: readonly Fault[];
  readonly classes: number;
  /** For an application. */
  readonly prepared?: Prepared;
  /** For an application: how many of those a bundle holds, and what start-up may read. */
  readonly bundled?: {
    readonly classes: number;
    readonly resources: readonly string[];
    /** The classes whose names a minifier has to keep. */
    readonly names: readonly string[];
  };
}

/** Builds for the module in the project's own folder. */
export async function build(project: Project, options: BuildOptions): Promise<Build> {
  const planning = beginPlanning(project, options, {});
  const { model } = planning;
  const isApplication = !options.isLibrary && startsSomething(model, options);
  const index = makeIndex(project, isApplication ? "application" : "library");
  const indexed = new Set(index.files.map((file) => file.path));
  const classes = model.classes.filter(({ at }) => indexed.has(at.file));
  const text = indexText(index);
  const outputs = new Map([[indexPathOf(project), text]]);
  const built = { index, outputs, classes: classes.length };
  if (!isApplication) return { ...built, faults: faultsIn(project, indexed, classes) };

  const resources = resourceFiles(project);
  const reach = await reachOf(planning, rootsOf(planning, options, resources), resources);
  const starters = startersIn(project);
  // A file that awaits the start is never imported.
  const isWaiting = (file: string): boolean =>
    starters.includes(file) && project.facts(file).awaits === true;
  const { installed: packages, lacksOne } = optionalPackages(project, reach.classes);
  const taken = new Set([...indexed].filter((file) => reach.files.has(file) && !lacksOne(file)));
  const files = [...taken].filter((file) => declaresValues(project, file) && !isWaiting(file));
  const faults = faultsIn(project, indexed, [...reach.classes]);
  const prepared = await preparePlans(text, project, options.entries);
  const plans = "text" in prepared ? prepared.text : undefined;
  outputs.set(
    path.posix.join(index.folder, BUNDLE_FILE),
    bundleText(project, index, { files, packages, plans }),
  );
  if (plans !== undefined)
    outputs.set(path.posix.join(index.folder, PLANS_FILE), sealed(plans, text));
  return {
    ...built,
    faults,
    prepared,
    bundled: {
      classes: classes.filter(({ at }) => taken.has(at.file)).length,
      resources: [...resources.keys()],
      names: eventsKnownByName(model, reach.classes),
    },
  };
}

function startsSomething(model: Model, { entries = [], packages = [] }: Entry): boolean {
  const hasApplication = applicationsIn(model).some(({ module }) => module.role === "application");
  return hasApplication || entries.length + packages.length + startersIn(model.sources).length > 0;
}

function faultsIn(
  project: Project,
  files: ReadonlySet<string>,
  classes: readonly ProjectClass[],
): Fault[] {
  const unparsed = project.layout.files.flatMap(
    (file) => (files.has(file) && project.facts(file).fault) || [],
  );
  return [
    ...project.layout.faults.filter(({ code }) => code !== "invalid-tsconfig"),
    ...(unparsed.length > 0 ? unparsed : classes.flatMap(({ faults }) => faults)),
  ];
}
