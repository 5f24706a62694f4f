import type { Position } from "./position.js";

/** Something in the user's files that cannot be understood. The planner lists it as a problem. */
export interface Fault {
  /** The problem code, such as `syntax-error`. */
  readonly code: string;
  readonly message: string;
  readonly at: Position;
  /** What to write instead. */
  readonly advice?: string;
  /** Faults of one cause are shown as one problem. */
  readonly cause?: string;
}
