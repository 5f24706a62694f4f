// The decision on a class that a registrar's scan would take, and does not reach.
import { findAnnotation, itemsOf } from "../../model/annotation.js";
import { showPackage } from "../../model/packages.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Standing } from "../ledger.js";
import { classTitle } from "../namesakes.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { isRegistrarScan } from "./scan-kinds.js";
import type { ScanRun } from "./scan.js";

export function missedByRegistrars(
  planning: Planning,
  subject: ProjectClass,
): Standing | undefined {
  const wanting = planning.scans.filter((run) => wouldTake(run, subject));
  const [first] = wanting;
  if (!first || !isRegistrarScan(first.scan) || wanting.some((run) => reaches(run, subject)))
    return undefined;
  const { title } = first.scan;
  const evidence = [
    ...wanting.flatMap(whatItScans),
    ...componentScanNote(planning, subject, `the scan of ${title}`),
  ];
  return {
    verdict: "not-scanned",
    summary: `not scanned by ${title}`,
    deciding: {
      outcome: "failed",
      reason: `no ${title} reaches ${showPackage(subject.packageName)}`,
      at: evidence[0]?.at ?? first.scan.at,
      evidence,
      link: { kind: "scan", id: first.id },
    },
  };
}

function reaches(run: ScanRun, subject: ProjectClass): boolean {
  return run.scan.packages.some((pattern) => run.reach(pattern, subject) === "reached");
}

function wouldTake({ scan, filters }: ScanRun, subject: ProjectClass): boolean {
  if (!isRegistrarScan(scan) || (subject.facts.isAbstract && !scan.factoryFor)) return false;
  const deciding = filters.find(({ matchers }) =>
    matchers.some((matcher) => {
      const answer = matcher.match(subject);
      return answer.ok && answer.value;
    }),
  );
  return deciding?.role === "include";
}

function whatItScans({ scan, emptyPackages }: ScanRun): Note[] {
  const { declaredBy, packages, isDefaultPackage, declaringClass } = scan;
  const names = listOf(packages.map(({ name }) => showPackage(name))) || "nothing";
  const whose =
    isDefaultPackage && declaringClass ? `, the package of ${classTitle(declaringClass)}` : "";
  const at = packages[0]?.at ?? scan.at;
  return [{ reason: `${declaredBy} scans ${names} only${whose}`, at }, ...emptyPackages];
}

/** Widening the component scan is what people try, and it has no effect on a registrar's. */
function componentScanNote({ scans }: Planning, subject: ProjectClass, theirs: string): Note[] {
  const run = scans.find(
    (each) => !isRegistrarScan(each.scan) && !each.notRun && reaches(each, subject),
  );
  if (!run) return [];
  const { declaringClass, declaredBy, at } = run.scan;
  const application = findAnnotation(declaringClass?.annotations ?? [], "Application");
  const keys = application?.at === at ? ["scanBasePackages", "scanBasePackageClasses"] : [];
  const key = keys.find((each) => itemsOf(application, each).length > 0);
  const reason = key
    ? `${key} is for components, and does not move ${theirs}`
    : `${declaredBy} scans it for components, which does not move ${theirs}`;
  return [
    { reason, at: run.scan.packages.find((each) => run.reach(each, subject) === "reached")?.at },
  ];
}
