// Whatever an action has changed, this makes the rest of the state agree with it.
import { detailOf } from "./detail.js";
import { layoutOf } from "./layout.js";
import { withRoots } from "./refill.js";
import { rootsOf } from "./roots.js";
import { inView } from "./scroll.js";
import { type ExplorerState, treeOf, withTree } from "./state.js";
import { select, selectedNode } from "./tree-state.js";

export function settle(state: ExplorerState): ExplorerState {
  return settleDetail(settleTree(state));
}

function settleTree(state: ExplorerState): ExplorerState {
  const roots = rootsOf(state);
  let tree = treeOf(state);
  if (tree.roots !== roots) tree = withRoots(tree, roots);
  if (state.view === "Events" && !state.pausedLog) tree = select(tree, Infinity);
  return withTree(state, { ...tree, ...inView(tree, tree.rows.length, layoutOf(state).paneRows) });
}

function settleDetail(state: ExplorerState): ExplorerState {
  const of = selectedNode(treeOf(state))?.key;
  const { rows } = detailOf(state);
  const scroll = state.detail.of === of ? state.detail : { cursor: 0, top: 0 };
  return {
    ...state,
    focus: rows.length > 0 ? state.focus : "tree",
    detail: { ...inView(scroll, rows.length, layoutOf(state).paneRows), of },
  };
}

/** Holds the Events view still, since the user is looking at something in it. */
export function paused(state: ExplorerState): ExplorerState {
  return state.view === "Events"
    ? { ...state, pausedLog: state.pausedLog ?? state.live.log }
    : state;
}
