// Why the scans do not get to a class of another module than the application's.
import type { ProjectClass } from "../../model/project-class.js";
import type { Module } from "../../source/modules/module.js";
import { isMarked } from "../auto-configuration/list.js";
import type { Standing } from "../ledger.js";
import type { Note } from "../plan.js";
import type { Planning } from "../planning.js";
import { waysTo } from "./package-pattern.js";
import { isRegistrarScan } from "./scan-kinds.js";

export function inUnrelatedModule({ model, scans }: Planning, subject: ProjectClass): Standing {
  const [application] = model.modules;
  const { name, dir, basePackage } = subject.module;
  const [named] = scans.flatMap(({ scan, notRun }) =>
    scan.packages
      .filter((pattern) => !notRun && waysTo(pattern, subject).length > 0)
      .map((pattern) => ({ scan, pattern })),
  );
  const forDevelopment = model.modules
    .filter(({ role, needs }) => role === "dependency" && needs.some((each) => each.dir === dir))
    .map((each) => ({
      reason: `${each.name} needs it for development only, which is not passed on`,
    }));
  const scanning: Note = isMarked(subject)
    ? { reason: "auto-configurations come only from the application and its dependencies" }
    : named
      ? {
          reason: `${named.scan.declaredBy} scans ${named.pattern.name}, but only in the application and its dependencies`,
          at: named.pattern.at,
        }
      : { reason: `a scan would have to name ${basePackage || "its packages"} as well` };
  return {
    verdict: "not-scanned",
    summary: "not a dependency",
    deciding: {
      outcome: "failed",
      reason: `${application.name} does not depend on its module, ${name}`,
      at: application.needsAt,
      evidence: [...forDevelopment, scanning],
    },
  };
}

const scannedModules = new WeakMap<Planning["scans"], Set<Module>>();

/** Whether the class is in a dependency of which no component scan reaches any class. Ask once all have run. */
export function isInUnscannedModule({ model, scans }: Planning, { module }: ProjectClass): boolean {
  if (module.role !== "dependency") return false;
  let scanned = scannedModules.get(scans);
  if (!scanned) {
    const patterns = scans.flatMap(({ scan, notRun }) =>
      notRun || isRegistrarScan(scan) ? [] : scan.packages,
    );
    const reached = model.classes.filter((each) =>
      patterns.some((pattern) => waysTo(pattern, each).length > 0),
    );
    scannedModules.set(scans, (scanned = new Set(reached.map((each) => each.module))));
  }
  return !scanned.has(module);
}
