// Enter and Backspace.
import type { Link } from "../../src/plan/plan.js";
import { entryKey } from "../trees/events.js";
import { isBranch, pathTo, standsFor, type TreeNode } from "../trees/node.js";
import { focusedItem } from "./detail.js";
import { layoutOf } from "./layout.js";
import { withOnly, withQuery } from "./refill.js";
import { type ExplorerState, treeOf, type View, withTree } from "./state.js";
import { paused, settle } from "./settle.js";
import { indexOfKey, reveal, select, selectedNode, toggle } from "./tree-state.js";

const homes: Record<Link["kind"], View> = {
  class: "Packages",
  scan: "Filters",
  filter: "Filters",
  condition: "Conditions",
  bean: "Beans",
};

const longestHistory = 100;

export function showView(state: ExplorerState, view: View): ExplorerState {
  return settle({ ...state, view, focus: "tree", isTyping: false, helpTop: undefined });
}

export function follow(state: ExplorerState): ExplorerState {
  const tree = treeOf(state);
  const row = tree.rows[tree.cursor];
  if (!row) return state;
  const { view, focus, detail } = state;
  const place = { view, focus, detail, row: { key: row.node.key } };
  const from = { ...state, history: [...state.history, place].slice(-longestHistory) };
  const { link } = focusedItem(state);
  if (link) {
    const there = goTo(showView(paused(from), homes[link.kind]), (node) => standsFor(node, link));
    return there ?? { ...state, message: `That ${link.kind} is not in the plan.` };
  }
  if (focus === "detail" || !isBranch(row.node)) return state;
  return withTree(from, select(row.isOpen ? tree : toggle(tree), tree.cursor + 1));
}

export function goBack(state: ExplorerState): ExplorerState {
  const place = state.history.at(-1);
  if (!place) return state;
  const { view, focus, detail, row } = place;
  const back = showView({ ...state, history: state.history.slice(0, -1) }, view);
  const index = indexOfKey(treeOf(back), row.key);
  const there =
    index >= 0
      ? withTree(back, select(treeOf(back), index))
      : goTo(back, ({ key }) => key === row.key);
  return there ? { ...there, focus, detail } : back;
}

export function showTimeline(state: ExplorerState): ExplorerState {
  const ready = state.live.log.findLast(
    (each) => each.kind === "event" && each.event.type === "ready",
  );
  const events = showView({ ...state, pausedLog: state.live.log }, "Events");
  const there = ready && goTo(events, ({ key }) => key === entryKey(ready));
  return there ?? { ...state, message: "The log holds no finished start-up." };
}

/** Selects a row of the current view, and ends a search or a filter that hides it. */
function goTo(state: ExplorerState, isIt: (node: TreeNode) => boolean): ExplorerState | undefined {
  const current = treeOf(state);
  const tree = pathTo(current.shown, isIt) ? current : withOnly(withQuery(current, ""), undefined);
  const path = pathTo(tree.shown, isIt);
  if (!path) return undefined;
  const next = reveal(tree, path);
  const { paneRows } = layoutOf(state);
  const isInView = next.cursor >= next.top && next.cursor < next.top + paneRows - 1;
  const top = isInView ? next.top : next.cursor - Math.floor(paneRows / 3);
  return withTree(state, { ...next, top });
}

/** What Enter would do, for the footer. */
export function followHint(state: ExplorerState): string | undefined {
  const { link } = focusedItem(state);
  if (link) return `to ${link.kind}`;
  const node = selectedNode(treeOf(state));
  return state.focus === "tree" && node && isBranch(node) ? "open" : undefined;
}
