import type { ProjectClass } from "../../model/project-class.js";
import { failedCondition } from "../conditions.js";
import { isPlainClass } from "../configuration/plain-class.js";
import { obstacleTo } from "../constructible.js";
import type { Planning } from "../planning.js";
import { applyFilters } from "./apply-filters.js";
import { registerScanned } from "./register-scanned.js";
import { warnOfEmptyPackage } from "./empty-package.js";
import { addScan, type Scan } from "./scan.js";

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
      planning.ledger.note(each, run.reachedDecision(pattern, each));
      const rejection =
        planning.test?.leavesOut(planning, each) ??
        applyFilters(planning, run, each) ??
        obstacleTo(each) ??
        (isPlainClass(each)
          ? undefined
          : await failedCondition(planning, { kind: "class", of: each }, "scanned"));
      if (rejection) planning.ledger.reject(each, rejection);
      else candidates.push(each);
    }
    for (const each of candidates) {
      const name = await registerScanned(planning, scan, each);
      if (name !== undefined) registered.set(each, name);
    }
  }
  return registered;
}
