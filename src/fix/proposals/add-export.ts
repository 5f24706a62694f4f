import type { ProjectClass } from "../../model/project-class.js";
import { addExport } from "../../source/edits/declarations.js";
import type { Proposal } from "./proposal.js";

export function exportClass({ exportRef, simpleName, at }: ProjectClass): Proposal[] {
  if (exportRef) return [];
  return [{ title: `export ${simpleName}`, file: at.file, edit: (draft) => addExport(draft, at) }];
}
