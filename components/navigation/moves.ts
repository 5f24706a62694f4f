// Moving in whichever pane has the focus.
import { detailOf } from "./detail.js";
import { layoutOf } from "./layout.js";
import { clamp, scrolled } from "./scroll.js";
import { paused } from "./settle.js";
import { type ExplorerState, treeOf, withTree } from "./state.js";
import { select } from "./tree-state.js";

export function move(state: ExplorerState, by: number): ExplorerState {
  if (state.focus === "detail") {
    const { rows } = detailOf(state);
    const row = clamp(state.detail.cursor + by, 0, rows.length - 1);
    const cursor = rows[row]?.spans.length === 0 ? row + Math.sign(by) : row;
    return { ...state, detail: { ...state.detail, cursor } };
  }
  const tree = treeOf(state);
  const moved = withTree(state, select(tree, tree.cursor + by));
  if (state.view === "Events" && by === Infinity) return { ...moved, pausedLog: undefined };
  return by < 0 ? paused(moved) : moved;
}

export function page(state: ExplorerState, pages: number): ExplorerState {
  const by = Math.trunc(pages * layoutOf(state).paneRows);
  const tree = treeOf(state);
  const turned =
    state.focus === "tree"
      ? withTree(state, { ...tree, top: tree.top + by })
      : { ...state, detail: { ...state.detail, top: state.detail.top + by } };
  return move(turned, by);
}

export function scroll(
  state: ExplorerState,
  pane: ExplorerState["focus"],
  by: number,
): ExplorerState {
  const { paneRows } = layoutOf(state);
  if (pane === "detail") {
    const window = scrolled(state.detail, by, detailOf(state).rows.length, paneRows);
    return { ...state, detail: { ...state.detail, ...window } };
  }
  const tree = treeOf(state);
  const next = withTree(state, { ...tree, ...scrolled(tree, by, tree.rows.length, paneRows) });
  return by < 0 ? paused(next) : next;
}

/** The detail pane is entered at its first visible link. */
export function switchPane(state: ExplorerState): ExplorerState {
  if (state.focus === "detail") return { ...state, focus: "tree" };
  const { top, cursor } = state.detail;
  const visible = detailOf(state).rows.slice(top, top + layoutOf(state).paneRows);
  const firstLink =
    top +
    Math.max(
      0,
      visible.findIndex(({ link }) => link),
    );
  const detail = { ...state.detail, cursor: cursor > top ? cursor : firstLink };
  return { ...paused(state), focus: "detail", detail };
}
