// Warnings about scans that work, but probably not as they were meant to.
import { addTo } from "../../model/multimap.js";
import type { ProjectClass } from "../../model/project-class.js";
import { definedClassOf, titleOf } from "../draft.js";
import { asAutoConfiguration, asTestComponent, isStandard } from "../filters/standard-filters.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { isRegistrarScan } from "./scan-kinds.js";
import type { ScanRun } from "./scan.js";
import { warnOfLateTypeFilters, warnOfMissingFilters } from "./unfiltered.js";

export function warnOfAccidents(planning: Planning): void {
  const runs = planning.scans.filter(({ notRun }) => !notRun);
  for (const run of runs) warnOfIdleFilters(planning, run);
  for (const run of runs) if (!isRegistrarScan(run.scan)) warnOfMissingFilters(planning, run);
  warnOfLateTypeFilters(planning, runs);
  warnOfUndoneExclusions(planning, runs);
  // Scans of different kinds look for different things, even in one class.
  const byKind = new Map<string | undefined, ScanRun[]>();
  for (const run of runs)
    addTo(byKind, isRegistrarScan(run.scan) ? run.scan.title : undefined, run);
  for (const alike of byKind.values()) if (alike.length > 1) warnOfOverlaps(planning, alike);
}

function warnOfIdleFilters(
  { problems }: Planning,
  { scan, filters, emptyPackages }: ScanRun,
): void {
  // A scan that reaches nothing has its own warning.
  if (emptyPackages.length === scan.packages.length) return;
  for (const { role, matched, matchers, isInconclusive, title, subject, at, id } of filters) {
    if (role === "default" || matched.length > 0 || isInconclusive || matchers.every(isStandard))
      continue;
    const link = { kind: "filter", id } as const;
    if (role === "include" && scan.useDefaultFilters) {
      const message = `${title}, ${subject}, takes no class that the default filter does not take already`;
      const advice =
        "Include filters add to the default one. To take only what they match, set useDefaultFilters: false.";
      problems.warning({ code: "redundant-include-filter", message, at, advice, link });
    } else if (role === "include" && isRegistrarScan(scan)) {
      // The filter is the registrar's, and its user has never seen it.
      const message = `${scan.declaredBy} looks for ${subject}, and finds no such class`;
      problems.warning({ code: "unused-filter", message, at, link });
    } else {
      const message = `${title}, ${subject}, ${role === "exclude" ? "drops" : "takes"} no class`;
      const advice = subject.startsWith('"')
        ? "A pattern in a string has to match a whole name."
        : undefined;
      problems.warning({ code: "unused-filter", message, at, advice, link });
    }
  }
}

function warnOfUndoneExclusions(planning: Planning, runs: readonly ScanRun[]): void {
  const { problems, registry } = planning;
  const excluding = runs.flatMap(({ filters }) => filters).filter(({ role }) => role === "exclude");
  const excluded = new Set<ProjectClass | undefined>(excluding.flatMap(({ matched }) => matched));
  const inVain = registry.all().filter((draft) => excluded.has(definedClassOf(draft)));
  const drafts = new Map(inVain.map((draft) => [definedClassOf(draft), draft]));
  for (const { matched, matchers, title, at, id } of excluding) {
    // What a standard filter keeps out of the scan is meant to be imported.
    const isForImport = (subject: ProjectClass): boolean =>
      matchers.some(isStandard) &&
      Boolean(asTestComponent(subject) ?? asAutoConfiguration(planning, subject));
    const dropped = matched.filter((each) => !isForImport(each));
    const survivors = dropped.flatMap((each) => drafts.get(each) ?? []);
    const undone = survivors.filter(({ route }) => route === "scan" || route === "import");
    if (undone.length === 0) continue;
    problems.warning({
      code: "undone-exclusion",
      message: `${title} drops ${listOf(undone.map(titleOf))} in vain`,
      at,
      notes: undone.map((draft) => ({
        reason: `${titleOf(draft)} is a bean all the same, through ${draft.origin}`,
        at: registry.registrationOf(draft)?.at,
      })),
      advice: "A filter applies to its own scan only, and never to an import.",
      link: { kind: "filter", id },
    });
  }
}

function warnOfOverlaps({ problems }: Planning, runs: readonly ScanRun[]): void {
  const firstTaker = new Map<ProjectClass, ScanRun>();
  for (const run of runs) {
    const shared = new Map<ScanRun, string[]>();
    for (const each of run.filters.flatMap(({ role, matched }) =>
      role === "exclude" ? [] : matched,
    )) {
      const earlier = firstTaker.get(each) ?? run;
      firstTaker.set(each, earlier);
      if (earlier !== run) addTo(shared, earlier, classTitle(each));
    }
    for (const [{ scan }, names] of shared) {
      problems.warning({
        code: "overlapping-scans",
        message: `this scan by ${run.scan.declaredBy} takes ${listOf(names, "and", 4)} a second time`,
        at: run.scan.at,
        notes: [{ reason: `A scan by ${scan.declaredBy} comes first`, at: scan.at }],
        advice:
          "A class is a bean if either scan takes it, so a filter on only one of them does not keep it out.",
        link: { kind: "scan", id: run.id },
      });
    }
  }
}
