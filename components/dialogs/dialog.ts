import type { Fix } from "../../src/fix/fix.js";
import type { FixTarget } from "../../src/fix/fixes.js";
import type { Plan } from "../../src/plan/plan.js";
import type { Scroll } from "../navigation/scroll.js";

/** What stands in place of the panes, and takes the keys, until it is closed. */
export type Dialog = Searching | Preview | Chooser | Picker | Note;

export interface Searching {
  readonly kind: "searching";
  /** What is to be fixed, in words. */
  readonly subject: string;
  readonly target: FixTarget;
}

export interface Preview {
  readonly kind: "preview";
  readonly subject: string;
  /** The best first. */
  readonly fixes: readonly Fix[];
  /** The plan that the fixes were verified against. */
  readonly plan?: Plan;
  readonly index: number;
  /** The first visible row of the selected fix. */
  readonly top: number;
}

export interface Chooser extends Scroll {
  readonly kind: "what-if";
  readonly text: string;
}

export interface Picker extends Scroll {
  readonly kind: "entries";
}

/** Something that is too long, or matters too much, for the footer. */
export interface Note {
  readonly kind: "note";
  readonly title: string;
  readonly text: string;
}
