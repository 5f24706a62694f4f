// Whether a fix turns on a class that the author has kept out, by whatever way round.
import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { asTestComponent } from "../../plan/filters/standard-filters.js";
import { beansOnlyIn } from "../effect.js";
import { holdsPackage, writtenScans } from "../proposals/written-scans.js";
import type { Situation } from "../situation.js";

/** `tried` may show what `before` does not: that a filter would drop a class if a scan reached it. */
export function doubtAboutNewBeans(
  before: Situation,
  after: Situation,
  tried: readonly Situation[] = [],
): string | undefined {
  const turnedOn = beansOnlyIn(after.plan, before.plan)
    .filter(({ maker }) => !("method" in maker))
    .flatMap(({ classId }) => after.classWithId(classId) ?? []);
  for (const subject of turnedOn) {
    const why = isExcluded(subject, [before, ...tried])
      ? "is excluded"
      : (whyLeftOut(before, subject) ?? whyHeldBack(after, subject));
    if (why) return `it turns on ${subject.simpleName}, which ${why}`;
  }
  return undefined;
}

function isExcluded(subject: ProjectClass, situations: readonly Situation[]): boolean {
  // The standard filter leaves an auto-configuration to be imported, which is no exclusion.
  const isAuto = findAnnotation(subject.annotations, "AutoConfiguration") !== undefined;
  return situations
    .slice(0, isAuto ? 1 : undefined)
    .some((each) => each.outcomeOf(subject)?.verdict === "excluded");
}

function whyLeftOut(before: Situation, subject: ProjectClass): string | undefined {
  if (asTestComponent(subject)) return "is for tests";
  if (findAnnotation(subject.annotations, "Application")) return "is another application";
  const isPassedOver = before.plan.scans.some(
    ({ unmatched, filters, id }) =>
      unmatched.includes(subject.id) &&
      !filters.some(({ role }) => role === "default") &&
      writtenScans(before).some(({ outcome }) => outcome.id === id),
  );
  return isPassedOver && before.outcomeOf(subject)?.verdict === "no-filter-matched"
    ? "the filters of its scan leave out"
    : undefined;
}

/** A configuration that is switched off keeps out what it scans and what it imports. */
function whyHeldBack(after: Situation, subject: ProjectClass): string | undefined {
  const scan = writtenScans(after).find(
    ({ outcome, isShadowed }) =>
      outcome.notRun && !isShadowed && holdsPackage(outcome, subject.packageName),
  );
  if (scan) return `is left to a scan by ${scan.owner.simpleName} that does not run`;
  const importer = after
    .importersOf(subject)
    .find((each) =>
      ["condition-failed", "excluded"].includes(after.outcomeOf(each)?.verdict ?? ""),
    );
  return importer && `comes with ${importer.simpleName}, and that is switched off`;
}
