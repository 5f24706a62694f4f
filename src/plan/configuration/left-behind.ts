// What a class would have contributed, had it become a bean. None of the user's code runs for this.
import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Standing } from "../ledger.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { Problems } from "../problems.js";
import { enabledBy } from "../properties/register.js";
import { declaredScans, readReach } from "../scanning/declared-scans.js";
import { addScan } from "../scanning/scan.js";
import { unreached } from "../scanning/unreached.js";
import { methodDraft } from "./bean-methods.js";
import { namedImports } from "./imports.js";
import { isPlainClass } from "./plain-class.js";

/** A class that was turned down goes before those that it would have brought in, so causes chain up. */
export function recordLeftBehind(
  planning: Planning,
  isBean: (subject: ProjectClass) => boolean,
): void {
  const { model, ledger, scans } = planning;
  // A superclass contributes through its subclass, so it leaves nothing behind.
  const extended = new Set(
    model.classes
      .filter(({ usage }) => usage.inherits)
      .flatMap(({ type }) =>
        model
          .ancestorsOf(type)
          .slice(1)
          .map(({ owner }) => owner),
      ),
  );
  const scanning = new Set(scans.map(({ scan }) => scan.declaringClass));
  const isLeftOut = (subject: ProjectClass): boolean =>
    !isBean(subject) &&
    !extended.has(subject) &&
    ledger.rejectionOf(subject)?.verdict !== "overridden";
  const hasCause = (subject: ProjectClass): boolean =>
    ledger.rejectionOf(subject) !== undefined ||
    scans.some(
      (run) =>
        run.notRun && run.scan.packages.some((each) => run.reach(each, subject) === "reached"),
    );

  const pending = new Set(
    model.classes.filter(
      (each) => !isPlainClass(each) && isLeftOut(each) && contributes(planning, each),
    ),
  );
  while (pending.size > 0) {
    const imported = new Set(
      [...pending].flatMap(({ annotations }) =>
        namedImports(annotations).map(({ type }) => type.id),
      ),
    );
    const all = [...pending].filter(hasCause);
    const importers = all.filter(({ id }) => !imported.has(id));
    const caused = importers.length > 0 ? importers : all;
    for (const subject of caused.length > 0 ? caused : [...pending]) {
      pending.delete(subject);
      const standing = ledger.rejectionOf(subject) ?? unreached(planning, subject);
      if (!scanning.has(subject)) recordUnrunScans(planning, subject, standing);
      recordLostContributions(planning, subject, standing, isBean);
    }
  }
}

function contributes({ model }: Planning, subject: ProjectClass): boolean {
  const methods = model.ancestorsOf(subject.type).flatMap(({ owner }) => owner.methods);
  return (
    declaredScans(subject).inForce.length > 0 ||
    findAnnotation(subject.annotations, "Import") !== undefined ||
    enabledBy(subject).length > 0 ||
    methods.some(({ annotations }) => findAnnotation(annotations, "Bean"))
  );
}

/** Lists the class's scans as not run. Faults in them are no problem, since they never run. */
function recordUnrunScans(planning: Planning, subject: ProjectClass, { deciding }: Standing): void {
  const quiet = { ...planning, problems: new Problems() };
  const reason = `${classTitle(subject)} is not a bean: ${deciding.reason}`;
  for (const written of declaredScans(subject).inForce) {
    addScan(planning.scans, readReach(quiet, written, subject), {
      reason,
      at: deciding.at,
      evidence: deciding.evidence,
      summary: `${classTitle(subject)} is not a bean`,
    });
  }
}

/** Notes on its bean methods, and on the classes that it would import, why they come to nothing. */
function recordLostContributions(
  planning: Planning,
  subject: ProjectClass,
  standing: Standing,
  isBean: (subject: ProjectClass) => boolean,
): void {
  const { model, ledger, registry } = planning;
  const { deciding } = standing;
  const link = { kind: "class", id: subject.id } as const;
  // A reason that points at another class already says whom it is about.
  const reason =
    deciding.link?.kind === "class"
      ? deciding.reason
      : `${classTitle(subject)}: ${deciding.reason}`;
  const evidence = [{ reason, at: deciding.at }, ...(deciding.evidence ?? [])];
  const because = (what: string): Standing["deciding"] => ({
    outcome: "failed",
    reason: `${classTitle(subject)}, which ${what}, is not a bean`,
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
  const verdict = standing.verdict === "condition-failed" ? standing.verdict : "not-scanned";
  for (const enabled of enabledBy(subject).flatMap(({ type }) => model.classOf(type) ?? [])) {
    if (isBean(enabled)) continue;
    const summary = `its enabler ${classTitle(subject)} is not a bean`;
    ledger.overrule(enabled, {
      verdict,
      summary,
      deciding: because(`enables ${classTitle(enabled)}`),
    });
  }
  for (const { type } of namedImports(subject.annotations)) {
    const imported = model.classOf(type);
    // That a scan reached it says nothing against an import that a condition turned off.
    const isInUse = ({ outcome, link }: Standing["deciding"]): boolean =>
      outcome === "passed" && !(link?.kind === "scan" && verdict === "condition-failed");
    if (!imported || ledger.decisionsOn(imported).some(isInUse)) continue;
    if (isAskedByABean(model, imported, isBean)) continue;
    ledger.reject(imported, {
      verdict,
      summary: `its importer ${classTitle(subject)} is not a bean`,
      deciding: because(`imports ${classTitle(imported)}`),
    });
  }
}

/** A selector or a registrar never becomes a bean, so no decision shows that it is in use. */
function isAskedByABean(
  model: Planning["model"],
  { type }: ProjectClass,
  isBean: (subject: ProjectClass) => boolean,
): boolean {
  const roles = ["ImportSelector", "ImportBeanDefinitionRegistrar"] as const;
  const importsIt = ({ annotations }: ProjectClass): boolean =>
    namedImports(annotations).some((each) => each.type.id === type.id);
  return (
    roles.some((role) => model.implemented(type, role)) &&
    model.classes.some((each) => isBean(each) && importsIt(each))
  );
}
