// The decision on a class that nothing has looked at: which scan came nearest, and why it missed.
import { showPackage } from "../../model/packages.js";
import type { ProjectClass } from "../../model/project-class.js";
import { isInFile } from "../../source/position.js";
import type { Standing } from "../ledger.js";
import type { Decision, Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { inUnrelatedModule, isInUnscannedModule } from "./other-modules.js";
import { exactPackage, type PackagePattern, waysTo } from "./package-pattern.js";
import { isRegistrarScan } from "./scan-kinds.js";
import type { ScanRun } from "./scan.js";

const mostScansShown = 3;

export function unreached(planning: Planning, subject: ProjectClass): Standing {
  const scans = planning.scans.filter(({ scan }) => !isRegistrarScan(scan));
  if (subject.module.role === "unrelated") return inUnrelatedModule(planning, subject);
  const reason = `no scan reaches ${showPackage(subject.packageName)}`;
  const standing = (summary: string, decision: Omit<Decision, "outcome">): Standing => ({
    verdict: "not-scanned",
    summary,
    deciding: { outcome: "failed", ...decision },
  });
  const reaching = (how: string, run: ScanRun): boolean =>
    run.scan.packages.some((pattern) => run.reach(pattern, subject) === how);

  const narrowed = scans.find((run) => !run.notRun && reaching("left-out", run));
  if (narrowed) {
    const { scan, id } = narrowed;
    const reason = `its file does not match resourcePattern "${scan.resourcePattern?.text}" of ${scan.declaredBy}`;
    return standing("not scanned: resourcePattern", {
      reason,
      at: scan.at,
      link: { kind: "scan", id },
    });
  }
  const lost = scans.find((run) => run.scan.declaringClass !== subject && reaching("reached", run));
  if (lost?.notRun) {
    const { scan, id, notRun } = lost;
    const evidence = [
      { reason: `a scan by ${scan.declaredBy} would reach it, but does not run`, at: scan.at },
      { reason: notRun.reason, at: notRun.at },
      ...(notRun.evidence ?? []),
    ];
    return standing(`not scanned: ${notRun.summary}`, {
      reason,
      at: notRun.at,
      evidence,
      link: { kind: "scan", id },
    });
  }

  const nearest = scans
    .filter((run) => !run.notRun)
    .map((run) => ({
      run,
      shared: Math.max(0, ...run.scan.packages.map((each) => sharedDepth(each, subject))),
    }))
    .sort((a, b) => b.shared - a.shared)
    .slice(0, mostScansShown)
    .map(({ run }) => run);
  const [first] = nearest;
  if (!first)
    return standing("not scanned", {
      reason,
      at: subject.at,
      evidence: [{ reason: "there is no scan at all" }],
    });
  const evidence = nearest.flatMap((run) => whatItScans(run, subject));
  const at = isInFile(first.scan.at) ? (evidence[0]?.at ?? first.scan.at) : subject.at;
  const link = { kind: "scan", id: first.id } as const;
  if (!isInUnscannedModule(planning, subject))
    return standing("not scanned", { reason, at, evidence, link });
  const { name, basePackage } = subject.module;
  const rule = `${name} is a dependency, but that does not scan it: a scan has to name ${basePackage || "its packages"}`;
  return standing("not scanned", {
    reason: `no scan reaches its module, ${name}`,
    at,
    evidence: [...evidence, { reason: rule }],
    link,
  });
}

function sharedDepth({ name }: PackagePattern, { packageName }: ProjectClass): number {
  const folders = packageName.split(".");
  const parts = name.split(".");
  const difference = parts.findIndex((part, index) => part !== folders[index]);
  return difference < 0 ? parts.length : difference;
}

function whatItScans({ scan, emptyPackages }: ScanRun, subject: ProjectClass): Note[] {
  const { packageName } = subject;
  const { declaredBy, packages, declaringClass } = scan;
  const at = packages[0]?.at ?? scan.at;
  const names = listOf(packages.map(({ name }) => showPackage(name))) || "nothing";
  if (scan.isDefaultPackage)
    return [{ reason: `${declaredBy} scans ${names} only, its own package`, at }];

  const notes: Note[] = [{ reason: `${declaredBy} scans ${names} only`, at }];
  const own = declaringClass?.packageName;
  if (packages.some(({ name }) => name === `${packageName}.*`)) {
    notes.push({
      reason: `${packageName}.* takes the packages below ${packageName}, not the classes in it`,
    });
  } else if (emptyPackages.length > 0) notes.push(...emptyPackages);
  else if (own !== undefined && waysTo(exactPackage(own, at), subject).length > 0) {
    const where = scan.packagesOption ? ` in ${scan.packagesOption}` : "";
    notes.push({
      reason: `${declaredBy} dropped its own package${own && `, ${own},`} by naming others${where}`,
    });
  }
  return notes;
}
