import { findAnnotation } from "../model/annotation.js";
import type { ProjectClass } from "../model/project-class.js";
import { type Position, wholeProject } from "../source/position.js";
import { defaultName } from "./bean-names.js";
import { failedCondition } from "./conditions.js";
import { requireClass } from "./constructible.js";
import { classDraft } from "./draft.js";
import { didYouMean } from "./near-spellings.js";
import type { Planning } from "./planning.js";
import { readPackages } from "./scanning/package-pattern.js";
import { runScan } from "./scanning/scanner.js";
import { importXml } from "./xml/import-xml.js";

export interface Entry {
  /** Classes, by qualified name, simple name or file, and XML files. By default, the `@Application`. */
  readonly entries?: readonly string[];
  /** Packages to scan besides. */
  readonly packages?: readonly string[];
}

/** Registers what planning starts from, and gives the names of the entries. */
export async function registerEntries(
  planning: Planning,
  { entries, packages = [] }: Entry,
): Promise<string[]> {
  const chosen =
    entries?.flatMap((each) => findEntry(planning, each)) ??
    defaultEntry(planning, packages.length > 0);
  for (const each of chosen) {
    if (typeof each === "string") await importXml(planning, { text: each, at: wholeProject });
    else await registerEntryClass(planning, each);
  }
  if (packages.length > 0) await scanPackages(planning, packages);
  return chosen.map((each) => (typeof each === "string" ? each : each.name));
}

function defaultEntry({ model, problems }: Planning, hasPackages: boolean): ProjectClass[] {
  const applications = model.classes.filter(({ annotations }) =>
    findAnnotation(annotations, "Application"),
  );
  const [first, second] = applications;
  if (first && !second) return [first];
  if (hasPackages) return [];
  if (second) reportChoice(problems, "the project has several @Application classes", applications);
  else {
    const advice =
      "Put @Application on a class, or pass --entry <class or XML file> or --scan <package>.";
    problems.error({
      code: "no-entry",
      message: "the project has no @Application class",
      at: wholeProject,
      advice,
    });
  }
  return [];
}

function findEntry({ model, problems }: Planning, written: string): (ProjectClass | string)[] {
  const file = written.replaceAll("\\", "/").replace(/^\.\//, "");
  if (/\.xml$/i.test(file)) return [file];
  const inFile = model.classes.filter(({ at }) => at.file === file);
  const marked = (["Application", "Configuration"] as const).map((mark) =>
    inFile.filter(({ annotations }) => findAnnotation(annotations, mark)),
  );
  const found = [
    model.classes.filter(({ name, id }) => name === written || id === written),
    model.classes.filter(({ simpleName }) => simpleName === written),
    ...marked,
    inFile,
  ].find((classes) => classes.length > 0);
  if (found?.length === 1) return found;
  if (found) reportChoice(problems, `the entry ${written} could be several classes`, found);
  else {
    const advice = didYouMean(
      written,
      model.classes.flatMap(({ name, simpleName }) => [name, simpleName]),
    );
    const message = `the entry ${written} is neither a class of the project nor a file with one`;
    problems.error({ code: "unknown-entry", message, at: wholeProject, advice });
  }
  return [];
}

function reportChoice(
  problems: Planning["problems"],
  message: string,
  classes: readonly ProjectClass[],
): void {
  const isShared = (name: string): boolean =>
    classes.filter((each) => each.name === name).length > 1;
  const notes = classes.map(({ name, at }) => ({
    reason: `--entry ${isShared(name) ? at.file : name}`,
    at,
  }));
  const at: Position = classes[0]?.at ?? wholeProject;
  problems.error({
    code: "ambiguous-entry",
    message,
    at,
    notes,
    advice: "Choose one with --entry.",
  });
}

async function registerEntryClass(planning: Planning, of: ProjectClass): Promise<void> {
  const { ledger, registry } = planning;
  ledger.note(of, { outcome: "passed", reason: "it is the entry", at: of.at });
  if (!requireClass(planning, of.type, { role: "the entry", at: of.at })) return;
  const failure = await failedCondition(planning, { kind: "class", of }, "registered");
  if (failure) return ledger.reject(of, failure);
  const { name, how, at } = defaultName(of);
  registry.register(classDraft(of, { name, route: "entry", origin: "the entry" }), how, at);
}

async function scanPackages(planning: Planning, packages: readonly string[]): Promise<void> {
  await runScan(planning, {
    declaredBy: "--scan",
    at: wholeProject,
    packages: packages.flatMap((text) =>
      readPackages(planning, { text: text || ".", at: wholeProject }),
    ),
    isDefaultPackage: false,
    useDefaultFilters: true,
    includeFilters: [],
    excludeFilters: [],
    lazyInit: false,
  });
}
