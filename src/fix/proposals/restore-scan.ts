import { is } from "../../model/annotation.js";
import { declaredScans } from "../../plan/scanning/declared-scans.js";
import { wrapInContainer } from "../../source/edits/decorators.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { holdsPackage, type WrittenScan, writtenScans } from "./written-scans.js";

/** Inside `@ComponentScans`, a scan no longer replaces the one of the application. */
export function restoreScan(
  situation: Situation,
  { owner, annotation, outcome }: WrittenScan,
): Proposal[] {
  const narrower = writtenScans(situation)
    .filter((scan) => scan.owner === owner && !scan.isShadowed)
    .flatMap((scan) => scan.outcome.packages)
    .find((name) => holdsPackage(outcome, name));
  const doubt = narrower && `${owner.simpleName} may narrow its scan to ${narrower} on purpose`;
  return declaredScans(owner)
    .shadowed.filter(({ scan }) => scan.annotation === annotation)
    .filter(({ by }) => by.through.length === 0 && is(by.annotation, "ComponentScan"))
    .map(({ by: { annotation: shadowing } }) => ({
      title: `keep both scans of ${owner.simpleName}, with @ComponentScans`,
      doubt,
      isAsWritten: true,
      file: shadowing.at.file,
      edit: (draft) => wrapInContainer(draft, shadowing.at, draft.ours("ComponentScans")),
    }));
}
