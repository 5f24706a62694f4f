import type { ReportRewiring } from "../explain/json.js";

/** A change to the source that has been planned, and found to work. Plain data. */
export interface Fix {
  /** What it does, as an instruction: `scan shop.billing too`. Has to be made `printable`. */
  readonly title: string;
  readonly edits: readonly FileEdit[];
  /** Why only the author can tell whether it is right, which makes it a choice. A safe fix has none. */
  readonly doubt?: string;
  /** The names of the beans that it adds. */
  readonly gained: readonly string[];
  readonly lost: readonly string[];
  readonly rewired: readonly Rewiring[];
  /** How many errors the plan has with it. None of them is new. */
  readonly errorsLeft: number;
}

export interface FileEdit {
  /** Relative to the project's folder, with forward slashes. */
  readonly file: string;
  /** The whole file, as it was read. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** An injection point that works, and would get something else. */
export type Rewiring = ReportRewiring;
