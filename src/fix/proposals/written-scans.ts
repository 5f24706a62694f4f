import { type Annotation, is } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { ScanOutcome } from "../../plan/plan.js";
import { declaredScans } from "../../plan/scanning/declared-scans.js";
import type { Option } from "../../source/edits/arguments.js";
import { isSamePlace } from "../../source/position.js";
import type { Situation } from "../situation.js";

/** A scan of the plan, with the annotation that declares it. */
export interface WrittenScan {
  readonly outcome: ScanOutcome;
  readonly owner: ProjectClass;
  readonly annotation: Annotation;
  readonly isShadowed: boolean;
}

/** Leaves out the scans of XML and of the command line. */
export function writtenScans(situation: Situation): WrittenScan[] {
  return situation.plan.scans.flatMap((outcome) => {
    const owner = situation.classWithId(outcome.id.replace(/ scan \d+$/, ""));
    if (!owner) return [];
    const { inForce, shadowed } = declaredScans(owner);
    const annotation = [...inForce, ...shadowed.map(({ scan }) => scan.annotation)].find(({ at }) =>
      isSamePlace(at, outcome.at),
    );
    if (!annotation) return [];
    return [{ outcome, owner, annotation, isShadowed: !inForce.includes(annotation) }];
  });
}

/** The scans that a registrar runs for an annotation, such as `@MapperScan`. */
export function registrarScans(situation: Situation): WrittenScan[] {
  const written = new Set(writtenScans(situation).map(({ outcome }) => outcome));
  return situation.plan.scans.flatMap((outcome) => {
    const owner = situation.classWithId(outcome.classId);
    if (!owner || written.has(outcome)) return [];
    return owner.annotations
      .filter(({ at }) => isSamePlace(at, outcome.at))
      .map((annotation) => ({ outcome, owner, annotation, isShadowed: false }));
  });
}

/** Other applications may share a library, and its scan serves its own classes. */
export function doubtAboutOwner(
  { owner }: WrittenScan,
  { module }: ProjectClass,
): string | undefined {
  return owner.module.role !== "application" && owner.module !== module
    ? `${owner.simpleName} belongs to another module, and scans for that one`
    : undefined;
}

export function packagesKey(annotation: Annotation): string {
  return is(annotation, "Application") ? "scanBasePackages" : "basePackages";
}

export function scanOption(annotation: Annotation, key: string): Option & { isList: boolean } {
  const shorthand = is(annotation, "Application") ? undefined : "basePackages";
  const isList = annotation.attributes.get(key)?.kind === "array";
  return { at: annotation.at, key, shorthand, isList };
}

export function holdsPackage({ packages }: ScanOutcome, packageName: string): boolean {
  return packages.some((name) => name === "" || `${packageName}.`.startsWith(`${name}.`));
}
