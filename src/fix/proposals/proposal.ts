import type { Draft } from "../../source/edits/draft.js";

/** How far a proposal may be from what the author meant. Fixes are ranked by this first. */
export const doubts = ["none", "guess", "last-resort"] as const;

/** An edit to one file that may help. Only planning with it tells whether it does. */
export type Proposal = Proposed & ({ readonly edit: Edit } | { readonly rewrite: Rewrite });

export type Edit = (draft: Draft) => void;

/** For a file that is not TypeScript. */
type Rewrite = (bytes: Uint8Array) => Uint8Array | undefined;

interface Proposed {
  readonly title: string;
  readonly file: string;
  readonly doubt?: (typeof doubts)[number];
  /** Whether only the type checker can tell that the result compiles. */
  readonly needsTypeCheck?: boolean;
}
