import { type Change, diffPlans } from "../../src/explain/diff.js";
import type { SourceLines } from "../../src/explain/source-lines.js";
import type { Problem } from "../../src/plan/plan.js";
import type { LiveState, LogEntry } from "../../src/watch/live-state.js";
import type { TreeNode } from "../trees/node.js";
import type { Size } from "./layout.js";
import type { Scroll } from "./scroll.js";
import { emptyTree, type TreeState } from "./tree-state.js";

/** In the order of their keys. */
export const views = [
  "Packages",
  "Filters",
  "Conditions",
  "Beans",
  "Problems",
  "Changes",
  "Events",
] as const;

export type View = (typeof views)[number];

export interface ExplorerState {
  readonly live: LiveState;
  /** The project's files as of the last plan or problem. */
  readonly sources: SourceLines;
  /** Those from outside the plan, which are the newer, and then the plan's. */
  readonly problems: readonly Problem[];
  /** Those of the last save that changed anything. Absent until there has been a second plan. */
  readonly changes?: readonly Change[];
  readonly size: Size;
  readonly view: View;
  readonly trees: Partial<Record<View, TreeState>>;
  readonly focus: "tree" | "detail";
  /** `of` is the key of the row that the pane was scrolled for. */
  readonly detail: Scroll & { readonly of?: string };
  /** Where links were followed from, the latest last. */
  readonly history: readonly Place[];
  readonly isTyping: boolean;
  /** Present while the help is open. */
  readonly helpTop?: number;
  /** Present while the Events view is paused. */
  readonly pausedLog?: readonly LogEntry[];
  /** Stands in the footer until the next key. */
  readonly message?: string;
}

export interface Place extends Pick<ExplorerState, "view" | "focus" | "detail"> {
  readonly row: Pick<TreeNode, "key">;
}

export function initialState(live: LiveState, sources: SourceLines, size: Size): ExplorerState {
  return {
    live,
    sources,
    problems: problemsIn(live),
    size,
    view: "Packages",
    trees: {},
    focus: "tree",
    detail: { cursor: 0, top: 0 },
    history: [],
    isTyping: false,
  };
}

/** `sources` replace the known ones only if there is something new to quote. */
export function withLive(
  state: ExplorerState,
  live: LiveState,
  sources: SourceLines,
): ExplorerState {
  const [before, after] = [state.live.plan, live.plan];
  if (before === after && live.problems === state.live.problems) return { ...state, live };
  const diff = before && after && before !== after ? diffPlans(before, after) : undefined;
  // A restart, or a formatter that saves once more, must not wipe out what the user's save did.
  const changes = diff?.length ? diff : (state.changes ?? diff);
  return { ...state, live, sources, problems: problemsIn(live), changes };
}

function problemsIn({ plan, problems }: LiveState): Problem[] {
  return [...problems, ...(plan?.problems ?? [])];
}

export function treeOf({ trees, view }: ExplorerState): TreeState {
  return trees[view] ?? emptyTree;
}

export function withTree(state: ExplorerState, tree: TreeState): ExplorerState {
  return { ...state, trees: { ...state.trees, [state.view]: tree } };
}
