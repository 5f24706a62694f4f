// What a plan takes from the main file, and what it cannot know of it.
import type { MainSettings } from "../environment/assemble.js";
import type { Position } from "../source/position.js";

export interface MainFile extends MainSettings {
  readonly file: string;
  readonly unknowns: readonly UnknownSetting[];
  /** Whether the settings are those of a real call of `run`, so that nothing is assumed. */
  readonly isObserved: boolean;
}

/** Something that the main file decides only when it runs. */
export interface UnknownSetting {
  readonly kind: "entry" | "options" | "profiles" | "properties" | "variables" | "loading";
  /** The one property or variable that is meant. Without it, any may be. */
  readonly key?: string;
  readonly message: string;
  readonly at: Position;
}
