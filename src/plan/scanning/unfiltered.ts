// Warnings about what the two standard exclude filters were meant to keep out, and did not.
import { is } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { constructedClassOf } from "../draft.js";
import {
  asAutoConfiguration,
  asTestComponent,
  isStandard,
  typeExcludeBeans,
} from "../filters/standard-filters.js";
import { classTitle } from "../namesakes.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { declaredScans } from "./declared-scans.js";
import type { ScanRun } from "./scan.js";

/** Only what the default filter took counts: an include filter asks for its classes on purpose. */
export function warnOfMissingFilters(planning: Planning, { scan, filters, id }: ScanRun): void {
  // A standard filter that is there and let a class through was switched off by a what-if.
  const present = filters.flatMap(({ role, matchers }) => (role === "exclude" ? matchers : []));
  const lacks = (name: string): boolean => !present.some(({ subject }) => subject === name);
  const taken = filters.find(({ role }) => role === "default")?.matched ?? [];
  const suspects = taken.filter(
    (each) => asTestComponent(each) ?? asAutoConfiguration(planning, each),
  );
  if (suspects.length === 0) return;
  const scanned = new Set(
    planning.registry.history.filter(({ route }) => route === "scan").map(constructedClassOf),
  );
  const strays = suspects.flatMap((subject): { subject: ProjectClass; note: Note }[] => {
    const test = lacks("TypeExcludeFilter") && asTestComponent(subject);
    const auto = lacks("AutoConfigurationExcludeFilter") && asAutoConfiguration(planning, subject);
    const found = test || auto;
    if (!found || !scanned.has(subject)) return [];
    const reason = test
      ? `${classTitle(subject)} is for tests, and is now part of the application`
      : `${classTitle(subject)} is an auto-configuration, and is now processed among the application's own classes, where it cannot be excluded`;
    return [{ subject, note: { reason, at: found.at } }];
  });
  if (strays.length === 0) return;

  const names = listOf(
    strays.map(({ subject }) => classTitle(subject)),
    "and",
    4,
  );
  const shadows = (scan.declaringClass ? declaredScans(scan.declaringClass).shadowed : []).some(
    (each) => is(each.scan.annotation, "Application") && each.by.annotation.at === scan.at,
  );
  planning.problems.warning({
    code: shadows ? "shadowed-scan" : "unfiltered-scan",
    message: shadows
      ? `@ComponentScan on ${scan.declaredBy} replaces the scan inside @Application, and without its standard filters takes ${names}`
      : `this scan by ${scan.declaredBy} lacks the standard filters, and takes ${names}`,
    at: scan.at,
    notes: strays.map(({ note }) => note),
    advice:
      "Add excludeFilters: { type: FilterType.CUSTOM, classes: [TypeExcludeFilter, AutoConfigurationExcludeFilter] }.",
    link: { kind: "scan", id },
  });
}

/** As in Boot, the scan that finds a TypeExcludeFilter has already gone without it. */
export function warnOfLateTypeFilters(planning: Planning, runs: readonly ScanRun[]): void {
  const asked = runs.flatMap(({ filters }) => filters).flatMap(({ matchers }) => matchers);
  for (const filter of typeExcludeBeans(planning)) {
    const isUsed = asked.some((each) =>
      isStandard(each) ? each.delegates.includes(filter) : each.subject === filter.simpleName,
    );
    if (isUsed) continue;
    const draft = planning.registry.all().find((each) => constructedClassOf(each) === filter);
    planning.problems.warning({
      code: "unused-filter",
      message: `no scan asks ${classTitle(filter)}, which is a TypeExcludeFilter`,
      at: filter.at,
      notes: [
        {
          reason: `It comes from ${draft?.origin}, and no scan with the standard filters starts after that`,
        },
      ],
      advice:
        "Make it an entry, beside the application, or name it in excludeFilters as a custom filter.",
      link: { kind: "class", id: filter.id },
    });
  }
}
