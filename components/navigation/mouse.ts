import type { MouseInput } from "../terminal/input.js";
import { isBranch } from "../trees/node.js";
import { detailOf } from "./detail.js";
import { firstPaneRow, layoutOf, tabsOf, tabsRow } from "./layout.js";
import { follow, showView } from "./links.js";
import { scroll } from "./moves.js";
import { paused } from "./settle.js";
import { type ExplorerState, treeOf, withTree } from "./state.js";
import { select, toggle } from "./tree-state.js";

export const wheelRows = 3;
/** The border, the cursor and the mark of a change come before a row's indent. */
const gutter = 3;

export function onMouse(state: ExplorerState, { button, x, y }: MouseInput): ExplorerState {
  const { treeWidth, paneRows } = layoutOf(state);
  const pane = x < treeWidth ? "tree" : "detail";
  if (button !== "left") return scroll(state, pane, button === "wheel-up" ? -wheelRows : wheelRows);
  if (y === tabsRow)
    return showView(state, tabsOf(state).find(({ end }) => x < end)?.view ?? state.view);
  const row = y - firstPaneRow;
  if (row > paneRows && y < state.size.rows - 1) return showView(state, "Events");
  if (row < 0 || row >= paneRows) return state;
  const clicked = { ...paused(state), isTyping: false };
  return pane === "tree" ? clickTree(clicked, row, x) : clickDetail(clicked, row);
}

/** A click on the fold's triangle, or a second click on the row, folds or unfolds it. */
function clickTree(state: ExplorerState, visibleRow: number, x: number): ExplorerState {
  const tree = treeOf(state);
  const index = tree.top + visibleRow;
  const row = tree.rows[index];
  if (!row) return { ...state, focus: "tree" };
  const isOnTriangle = Math.floor((x - gutter) / 2) === row.depth;
  const isAgain = index === tree.cursor && state.focus === "tree";
  const chosen = select(tree, index);
  const folds = isBranch(row.node) && (isOnTriangle || isAgain);
  return { ...withTree(state, folds ? toggle(chosen) : chosen), focus: "tree" };
}

/** A second click on a link follows it. */
function clickDetail(state: ExplorerState, visibleRow: number): ExplorerState {
  const cursor = state.detail.top + visibleRow;
  if (!detailOf(state).rows[cursor]?.spans.length) return { ...state, focus: "detail" };
  if (state.focus === "detail" && cursor === state.detail.cursor) return follow(state);
  return { ...state, focus: "detail", detail: { ...state.detail, cursor } };
}
