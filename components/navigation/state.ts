import type { Change } from "../../src/explain/diff.js";
import type { SourceLines } from "../../src/explain/source-lines.js";
import type { Fix } from "../../src/fix/fix.js";
import type { Problem } from "../../src/plan/plan.js";
import type { LiveState, LogEntry } from "../../src/watch/live-state.js";
import type { Dialog } from "../dialogs/dialog.js";
import type { Supposition } from "../dialogs/suppositions.js";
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
  readonly real: LiveState;
  /** What the views show: `real`, with the what-if's plan if there is one. */
  readonly live: LiveState;
  /** The project's files as of the last plan or problem. */
  readonly sources: SourceLines;
  /** Those from outside the plan, which are the newer, and then the plan's. */
  readonly problems: readonly Problem[];
  /** Those of the last save that changed anything. Absent until there has been a second plan. */
  readonly saved?: readonly Change[];
  /** What the views show: `saved`, or what the what-if changes. */
  readonly changes?: readonly Change[];
  /** The parts of the what-if in force. */
  readonly suppositions: readonly Supposition[];
  /** The fixes that can be undone, the latest last. */
  readonly applied: readonly Fix[];
  readonly dialog?: Dialog;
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
    real: live,
    live,
    suppositions: [],
    applied: [],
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

export function problemsIn({ plan, problems, whatIf }: LiveState): Problem[] {
  return [...problems, ...(whatIf?.problem ? [whatIf.problem] : []), ...(plan?.problems ?? [])];
}

export function treeOf({ trees, view }: ExplorerState): TreeState {
  return trees[view] ?? emptyTree;
}

export function withTree(state: ExplorerState, tree: TreeState): ExplorerState {
  return { ...state, trees: { ...state.trees, [state.view]: tree } };
}
