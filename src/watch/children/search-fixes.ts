import { findFixes, type FixContext, type FixTarget } from "../../fix/fixes.js";
import { Trials } from "../../fix/trials.js";
import type { FoundFixes } from "../messages.js";

export async function searchFixes(context: FixContext, target: FixTarget): Promise<FoundFixes> {
  const trials = new Trials(context);
  const fixes = await findFixes(context, target, trials);
  return { type: "fixes", fixes, isCutShort: trials.refusals > 0 };
}
