import { is } from "../../model/annotation.js";
import { declaredScans } from "../../plan/scanning/declared-scans.js";
import { wrapInContainer } from "../../source/edits/decorators.js";
import type { Proposal } from "./proposal.js";
import type { WrittenScan } from "./written-scans.js";

/** Inside `@ComponentScans`, a scan no longer replaces the one of the application. */
export function restoreScan({ owner, annotation }: WrittenScan): Proposal[] {
  return declaredScans(owner)
    .shadowed.filter(({ scan }) => scan.annotation === annotation)
    .filter(({ by }) => by.through.length === 0 && is(by.annotation, "ComponentScan"))
    .map(({ by: { annotation: shadowing } }) => ({
      title: `keep both scans of ${owner.simpleName}, with @ComponentScans`,
      file: shadowing.at.file,
      edit: (draft) => wrapInContainer(draft, shadowing.at, draft.ours("ComponentScans")),
    }));
}
