import type { Definition } from "../../plan/blueprint.js";
import type { Draft } from "../../source/edits/draft.js";

/** An edit to one file that may help. Only planning with it tells whether it does. */
export type Proposal = Proposed & ({ readonly edit: Edit } | { readonly rewrite: Rewrite });

export type Edit = (draft: Draft) => void;

/** For a file that is not TypeScript. */
type Rewrite = (bytes: Uint8Array) => Uint8Array | undefined;

interface Proposed {
  readonly title: string;
  readonly file: string;
  /** Why it is a choice, whatever its plan shows. `src/fix/safety` judges what a plan can show. */
  readonly doubt?: string;
  /** It only gives effect to a scan that is written already, which favours it over any rival. */
  readonly isAsWritten?: boolean;
  /** If it works, this is why each other fix is a choice. */
  readonly doubtAboutOthers?: string;
  /** It comes after every other choice. */
  readonly isLastResort?: boolean;
  /** It brings in one class of another module, where a scan would bring the components that belong with it. */
  readonly leavesOthersOut?: boolean;
  /** It mends the cause, such as a warning that explains the error, and so comes first. */
  readonly mendsCause?: boolean;
  /** Tells the beans that it is meant to turn off, since the source says they should not be there. */
  readonly turnsOff?: (bean: Definition) => boolean;
  /** Whether only the type checker can tell that the result compiles. */
  readonly needsTypeCheck?: boolean;
}

/** Those that have a doubt of their own keep it. */
export function doubting(doubt: string | undefined, proposals: readonly Proposal[]): Proposal[] {
  return proposals.map((each) => ({ ...each, doubt: each.doubt ?? doubt }));
}
