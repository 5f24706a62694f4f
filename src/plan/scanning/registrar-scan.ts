// Runs a scan that a registrar asked for. It looks for its own kind of class among all the others.
import type { ProjectClass } from "../../model/project-class.js";
import { failedCondition } from "../conditions.js";
import { loadingObstacleTo, obstacleTo } from "../constructible.js";
import { Ledger, type Standing } from "../ledger.js";
import type { Decision } from "../plan.js";
import type { Planning } from "../planning.js";
import { applyFilters } from "./apply-filters.js";
import { warnOfEmptyPackage } from "./empty-package.js";
import type { PackagePattern } from "./package-pattern.js";
import { registerScanned } from "./register-scanned.js";
import { addScan, type Scan, type ScanRun } from "./scan.js";
import { takesAbstractClasses } from "./scan-kinds.js";

export async function runRegistrarScan(planning: Planning, scan: Scan): Promise<void> {
  const run = addScan(planning.scans, scan);
  const seen = new Set([scan.declaringClass]);
  for (const pattern of scan.packages) {
    const reached = planning.model.classes.filter((each) => run.reach(pattern, each) === "reached");
    if (reached.length === 0) warnOfEmptyPackage(planning, run, pattern);
    for (const each of reached.filter((each) => !seen.has(each))) {
      seen.add(each);
      await visit(planning, run, pattern, each);
    }
  }
}

async function visit(
  planning: Planning,
  run: ScanRun,
  pattern: PackagePattern,
  subject: ProjectClass,
): Promise<void> {
  const { ledger } = planning;
  const filtering = new Ledger();
  const filtered = applyFilters({ ...planning, ledger: filtering }, run, subject);
  const decisions = filtering.decisionsOn(subject);
  if (filtered?.verdict === "no-filter-matched" && !seemsMeantFor(run, subject)) {
    for (const each of [...decisions, passedOver(run, filtered)]) ledger.note(subject, each);
    return;
  }
  for (const each of [run.reachedDecision(pattern, subject), ...decisions])
    ledger.note(subject, each);

  const rejection =
    filtered ??
    (takesAbstractClasses(run.scan) ? loadingObstacleTo(subject) : obstacleTo(subject)) ??
    (await failedCondition(planning, { kind: "class", of: subject }, "scanned"));
  if (!rejection) await registerScanned(planning, run.scan, subject);
  else if (subject.facts.isAbstract) ledger.overrule(subject, rejection);
  else ledger.reject(subject, rejection);
}

/** An abstract class with annotated methods is of use only to a scan that has it made. */
function seemsMeantFor({ scan }: ScanRun, { facts, methods }: ProjectClass): boolean {
  const isAnnotated = methods.some(({ annotations }) =>
    annotations.some(({ type }) => type.origin === "defined"),
  );
  return takesAbstractClasses(scan) && facts.isAbstract && isAnnotated;
}

/** It is no verdict: why an ordinary class is not a bean is for the component scans to say. */
function passedOver({ scan, filters }: ScanRun, { deciding }: Standing): Decision {
  const wanted = filters.filter(({ role }) => role === "include").map(({ subject }) => subject);
  const reason = `${scan.declaredBy} passes it over, as it looks for ${wanted.join(", ") || "nothing"}`;
  return { outcome: "noted", reason, at: scan.at, link: deciding.link };
}
