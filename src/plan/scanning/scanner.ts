import type { ProjectClass } from "../../model/project-class.js";
import { isInFile } from "../../source/position.js";
import { failedCondition } from "../conditions.js";
import { obstacleTo } from "../constructible.js";
import type { Decision } from "../plan.js";
import type { Planning } from "../planning.js";
import { applyFilters } from "./apply-filters.js";
import type { PackagePattern } from "./package-pattern.js";
import { registerScanned } from "./register-scanned.js";
import { warnOfEmptyPackage } from "./empty-package.js";
import { addScan, type Scan, type ScanRun } from "./scan.js";

/** Runs a scan, and gives the classes that it newly registered, each with its bean's name. */
export async function runScan(planning: Planning, scan: Scan): Promise<Map<ProjectClass, string>> {
  const run = addScan(planning.scans, scan);
  const seen = new Set(scan.declaringClass ? [scan.declaringClass] : []);
  const registered = new Map<ProjectClass, string>();

  for (const pattern of scan.packages) {
    const reached = planning.model.classes.filter((each) => run.reach(pattern, each) === "reached");
    if (reached.length === 0) warnOfEmptyPackage(planning, run, pattern);

    // A package's conditions are all asked before any of its classes is registered.
    const candidates: ProjectClass[] = [];
    for (const each of reached) {
      const isFirstVisit = !seen.has(each);
      // Only a condition can answer differently when a second package of the scan reaches a class.
      if (!isFirstVisit && planning.ledger.rejectionOf(each)?.verdict !== "condition-failed")
        continue;
      seen.add(each);
      if (await isCandidate(planning, run, pattern, each)) candidates.push(each);
    }
    for (const each of candidates) {
      const name = await registerScanned(planning, scan, each);
      if (name !== undefined) registered.set(each, name);
    }
  }
  return registered;
}

async function isCandidate(
  planning: Planning,
  run: ScanRun,
  pattern: PackagePattern,
  subject: ProjectClass,
): Promise<boolean> {
  planning.ledger.note(subject, reachedDecision(run, pattern, subject));
  const rejection =
    planning.test?.leavesOut(planning, subject) ??
    applyFilters(planning, run, subject) ??
    obstacleTo(subject) ??
    (await failedCondition(planning, { kind: "class", of: subject }, "scanned"));
  if (rejection) planning.ledger.reject(subject, rejection);
  return !rejection;
}

export function reachedDecision(
  { scan, id }: ScanRun,
  pattern: PackagePattern,
  subject: ProjectClass,
): Decision {
  const whose = scan.isDefaultPackage
    ? `the default for ${scan.declaredBy}`
    : `named by ${scan.declaredBy}`;
  return {
    outcome: "passed",
    reason: `in ${pattern.name === "" ? "the scan of all packages" : `scan ${pattern.name}`}, ${whose}`,
    at: isInFile(pattern.at) ? pattern.at : subject.at,
    link: { kind: "scan", id },
  };
}
