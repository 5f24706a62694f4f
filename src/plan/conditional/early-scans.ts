// As in Spring, a scan runs while its class is parsed, before any bean method is registered. So the
// class's bean conditions are asked early for the scan, and may answer otherwise for the class.
import { constructedClassOf, titleOf } from "../draft.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import type { ScanRun } from "../scanning/scan.js";
import { listOf } from "../words.js";
import { conditionId } from "./guarded.js";
import type { AskedAboutBeans } from "./on-bean.js";

/** `differsInTheEnd` is whether the finished plan's beans would give `early` the other answer. */
export function warnOfEarlyScans(
  planning: Planning,
  early: AskedAboutBeans,
  changes: readonly Note[],
  differsInTheEnd: boolean,
): void {
  if (!differsInTheEnd) return;
  const { guarded, title, at, outcome } = early;
  const id = conditionId(guarded, title);
  const own = planning.scans.filter(({ scan }) => scan.declaringClass === guarded.of);
  const isInForce = planning.registry.all().some((draft) => {
    const of = constructedClassOf(draft);
    return of?.supertypes.some((type) => type.id === guarded.of.id);
  });
  const name = titleOf({ source: guarded });
  const warn = (runs: readonly ScanRun[], what: string): void => {
    if (runs.length === 0) return;
    const packages = runs.flatMap(({ scan }) => scan.packages.map((each) => each.name));
    planning.problems.warning({
      code: "early-scan-condition",
      message: `the scan of ${listOf(packages.filter(Boolean)) || "all packages"} by ${name} ${what}`,
      at,
      notes: [
        { reason: "A scan is decided before any bean method is registered", at: runs[0]?.scan.at },
        ...changes,
      ],
      advice:
        "Name the classes in an @Import in place of the scan. An import follows its importer.",
      link: { kind: "condition", id },
    });
  };
  if (outcome === "failed" && isInForce) {
    const skipped = own.filter(
      ({ notRun }) => notRun?.link?.kind === "condition" && notRun.link.id === id,
    );
    warn(skipped, `is skipped, though ${title} holds later`);
  } else if (outcome === "passed" && planning.conditions.get(id)?.result.outcome === "failed") {
    const run = own.filter(({ notRun }) => !notRun);
    warn(run, `runs, though ${title} fails later`);
  }
}
