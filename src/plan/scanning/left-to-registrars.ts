// Settles the classes that only a registrar could have made beans of.
import {
  allCarried,
  type Annotation,
  type AnnotationType,
  findAnnotation,
} from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { simpleNameOf } from "../../model/type.js";
import { namedImports } from "../configuration/imports.js";
import { packagesNamedBy } from "../extensions/scanner-options.js";
import type { Standing } from "../ledger.js";
import { classTitle } from "../namesakes.js";
import type { Decision } from "../plan.js";
import type { Planning } from "../planning.js";
import { missedByRegistrars } from "./missed-by-registrars.js";
import { waysTo } from "./package-pattern.js";
import { isRegistrarScan } from "./scan-kinds.js";
import { unreached } from "./unreached.js";

/** Call it with the classes that are not beans, once the definitions are final. */
export function recordLeftToRegistrars(planning: Planning, classes: readonly ProjectClass[]): void {
  const { ledger } = planning;
  const leftOut = new Set(classes);
  for (const subject of classes.filter(({ module }) => module.role !== "unrelated")) {
    const unknown = unknownOutcomes(planning, subject);
    const missed = missedByRegistrars(planning, subject);
    const standing =
      unknown.find(({ isMeant }) => isMeant)?.standing ??
      unasked(planning, subject, leftOut, missed !== undefined) ??
      missed;
    for (const { standing: each } of unknown)
      if (each !== standing) ledger.note(subject, each.deciding);
    if (!standing) continue;
    // An ordinary component keeps the component scans' verdict, which is the likelier cause.
    const isComponent = findAnnotation(subject.annotations, "Component") !== undefined;
    if (isComponent && !subject.facts.isAbstract) ledger.note(subject, standing.deciding);
    else ledger.overrule(subject, standing);
  }
}

/** A registrar that did not run may have scanned for any class. */
function unknownOutcomes(
  { extensions }: Planning,
  subject: ProjectClass,
): { standing: Standing; isMeant: boolean }[] {
  return extensions.silentRegistrars.map(({ of, by, at, through, reason }) => {
    const deciding: Decision = {
      outcome: "unknown",
      reason: `whether ${through ?? classTitle(of)} on ${classTitle(by)} takes it is unknown, since ${reason}`,
      at,
    };
    const summary = `unknown: ${through ?? classTitle(of)} did not run`;
    return {
      standing: { verdict: "not-scanned", summary, deciding },
      isMeant: markFor(of, subject) !== undefined,
    };
  });
}

/** The class's annotation that is declared in the registrar's own package, as `@Mapper` is. */
function markFor(registrar: ProjectClass, { annotations }: ProjectClass): Annotation | undefined {
  return allCarried(annotations).find(
    ({ annotation: { type } }) =>
      type.origin === "defined" &&
      type.meta.length === 0 &&
      type.name === [registrar.packageName, simpleNameOf(type)].filter(Boolean).join("."),
  )?.annotation;
}

/**
 * For an abstract class with a registrar's mark, where nothing that is a bean imports the registrar,
 * or where the scans that ran have missed it and its own is turned off.
 */
function unasked(
  planning: Planning,
  subject: ProjectClass,
  leftOut: ReadonlySet<ProjectClass>,
  isMissed: boolean,
): Standing | undefined {
  const { model, ledger, scans } = planning;
  if (!subject.facts.isAbstract || subject.annotations.length === 0) return undefined;
  const registrar = model.classes.find(
    (each) =>
      markFor(each, subject) && model.implemented(each.type, "ImportBeanDefinitionRegistrar"),
  );
  const mark = registrar && markFor(registrar, subject);
  if (!mark) return undefined;
  const importsIt = (annotations: readonly Annotation[]): boolean =>
    namedImports(annotations).some(({ type }) => type.id === registrar.id);
  const asking = model.annotationTypes(mark.at).find(({ meta }) => importsIt(meta));
  const title = asking ? `@${simpleNameOf(asking)}` : `@Import(${registrar.simpleName})`;
  const all = model.classes.filter(
    ({ annotations, module }) => module.role !== "unrelated" && importsIt(annotations),
  );
  const importers = all.filter(
    (each) => !isMissed || isTurnedOffFor(planning, each, subject, asking),
  );
  const isIdle = (each: ProjectClass): boolean =>
    leftOut.has(each) &&
    !scans.some(({ scan }) => isRegistrarScan(scan) && scan.declaringClass === each);
  if (isMissed ? importers.length === 0 : !importers.every(isIdle)) return undefined;

  const evidence = importers.flatMap((each) => {
    const { deciding } = ledger.rejectionOf(each) ?? unreached(planning, each);
    const reason = `${classTitle(each)} has one, but is not a bean: ${deciding.reason}`;
    return [{ reason, at: deciding.at }, ...(deciding.evidence ?? [])];
  });
  const reason = isMissed
    ? `the ${title} that reaches it is not in force`
    : `no ${title} is in force to look for its @${simpleNameOf(mark.type)}`;
  const advice = { reason: `Put ${title} on the application, or on a configuration` };
  return {
    verdict: "not-scanned",
    summary: `not scanned: ${isMissed ? `its ${title} is off` : `no ${title}`}`,
    deciding: {
      outcome: "failed",
      reason,
      at: mark.at,
      evidence: evidence.length > 0 ? evidence : [advice],
    },
  };
}

/** Whether a condition or an exclusion dropped a class whose scan would have reached the subject. */
function isTurnedOffFor(
  planning: Planning,
  importer: ProjectClass,
  subject: ProjectClass,
  asking: AnnotationType | undefined,
): boolean {
  const verdict = planning.ledger.rejectionOf(importer)?.verdict;
  if (verdict !== "condition-failed" && verdict !== "excluded") return false;
  return allCarried(importer.annotations)
    .filter(({ annotation }) => annotation.type.id === asking?.id)
    .flatMap(({ annotation }) => packagesNamedBy(planning, annotation, importer))
    .some((pattern) => waysTo(pattern, subject).length > 0);
}
