// What a class would have contributed, had it become a bean. None of the user's code runs for this.
import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Standing } from "../ledger.js";
import type { Planning } from "../planning.js";
import { Problems } from "../problems.js";
import { declaredScans, readReach } from "../scanning/declared-scans.js";
import { addScan } from "../scanning/scan.js";
import { methodDraft } from "./bean-methods.js";
import { namedImports } from "./imports.js";

/** Lists the class's scans as not run. Faults in them are no problem, since they never run. */
export function recordUnrunScans(
  planning: Planning,
  subject: ProjectClass,
  { summary, deciding }: Standing,
): void {
  const quiet = { ...planning, problems: new Problems() };
  const reason = `${subject.simpleName} is not a bean (${summary})`;
  for (const written of declaredScans(subject).inForce) {
    addScan(planning.scans, readReach(quiet, written, subject), {
      reason,
      at: deciding.at,
      summary: `${subject.simpleName} is not a bean`,
    });
  }
}

/** Notes on its bean methods, and on the classes that it would import, why they come to nothing. */
export function recordLostContributions(
  planning: Planning,
  subject: ProjectClass,
  standing: Standing,
): void {
  const { model, ledger, registry } = planning;
  const { summary, deciding } = standing;
  const link = { kind: "class", id: subject.id } as const;
  const evidence = [{ reason: deciding.reason, at: deciding.at }, ...(deciding.evidence ?? [])];
  const because = (what: string): Standing["deciding"] => ({
    outcome: "failed",
    reason: `${subject.simpleName} ${what}, but is not a bean itself (${summary})`,
    at: deciding.at,
    evidence,
    link,
  });

  for (const declaredIn of model.ancestorsOf(subject.type)) {
    for (const method of declaredIn.owner.methods.filter(({ annotations }) =>
      findAnnotation(annotations, "Bean"),
    )) {
      const draft = methodDraft({ kind: "method", method, declaredIn, of: subject });
      registry.drop(draft, {
        ...standing,
        deciding: because(`has the bean method ${method.name}()`),
      });
    }
  }
  for (const { type } of namedImports(subject.annotations)) {
    const imported = model.classOf(type);
    if (!imported || ledger.decisionsOn(imported).some(({ outcome }) => outcome === "passed"))
      continue;
    const verdict = standing.verdict === "condition-failed" ? standing.verdict : "not-scanned";
    ledger.reject(imported, {
      verdict,
      summary: `its importer ${subject.simpleName} is not a bean`,
      deciding: because("imports it"),
    });
  }
}
