import type { SourceLines } from "../../explain/source-lines.js";
import type { PlanningCode } from "../../plan/extensions/extensions.js";
import type { PlannedProject } from "../../plan/planner.js";

/** Where an application's facts and code come from: its sources, its index, or its bundle. */
export interface Site {
  readonly project: PlannedProject;
  readonly code: PlanningCode;
  /** The project's files from which the call came, outermost first. In a bundle, may have come. */
  readonly callers: readonly string[];
  readonly lines: SourceLines;
  /** Completes "Shop cannot be the entry: …". */
  readonly lacksEntry: string;
  /** Makes known to `code` what a caller has imported, where it does not see that by itself. */
  meet?(caller: string): Promise<void>;
}
