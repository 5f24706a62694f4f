import type { ProjectClass } from "../model/project-class.js";
import { wholeProject } from "../source/position.js";
import { defaultName } from "./bean-names.js";
import { failedCondition } from "./conditions.js";
import { requireClass } from "./constructible.js";
import { classDraft } from "./draft.js";
import { standardFilters } from "./filters/standard-filters.js";
import {
  applicationsIn,
  choicesAmong,
  classesMeantBy,
  defaultEntries,
  xmlFileNamed,
} from "./find-entries.js";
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

function defaultEntry(planning: Planning, hasPackages: boolean): ProjectClass[] {
  const { model, problems } = planning;
  const applications = defaultEntries(model);
  if (applications.length === 1) return applications;
  if (hasPackages) return [];
  if (applications.length > 1)
    reportChoice(planning, "the project has several @Application classes", applications);
  else {
    const notes = choicesAmong(model, applicationsIn(model)).map(({ entry, moduleName, at }) => ({
      reason: `The module ${moduleName} has one: --entry ${entry}`,
      at,
    }));
    problems.error({
      code: "no-entry",
      message: "the project has no @Application class",
      at: wholeProject,
      notes,
      advice:
        "Put @Application on a class, or pass --entry <class or XML file> or --scan <package>.",
    });
  }
  return [];
}

function findEntry(planning: Planning, written: string): (ProjectClass | string)[] {
  const { model, problems } = planning;
  const xml = xmlFileNamed(written);
  if (xml) return [xml];
  const found = classesMeantBy(model, written);
  if (found.length === 1) return found;
  if (found.length > 1)
    reportChoice(planning, `the entry ${written} could be several classes`, found);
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
  { model, problems }: Planning,
  message: string,
  classes: readonly ProjectClass[],
): void {
  const notes = choicesAmong(model, classes).map(({ entry, at }) => ({
    reason: `--entry ${entry}`,
    at,
  }));
  const at = notes[0]?.at ?? wholeProject;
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
  const failure = await failedCondition(
    planning,
    { kind: "class", of },
    "registered",
    "not-about-beans",
  );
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
    standardFilters: await standardFilters(planning, wholeProject),
    lazyInit: false,
  });
}
