// What each key does, outside the search field and the help.
import { notInSurvey } from "../../src/explain/survey.js";
import type { Position } from "../../src/source/position.js";
import { openPicker } from "../dialogs/entries.js";
import { startSearch, undo } from "../dialogs/fixing.js";
import { clearWhatIf, openWhatIf } from "../dialogs/what-if.js";
import type { ProjectEffect } from "../project-effects.js";
import { focusedItem } from "./detail.js";
import { follow, goBack, showTimeline, showView } from "./links.js";
import { move, page, switchPane } from "./moves.js";
import { withOnly, withQuery } from "./refill.js";
import { canShowOnly } from "./roots.js";
import { paused } from "./settle.js";
import { type ExplorerState, treeOf, views, withTree } from "./state.js";
import { fold, foldAll, toggle, type TreeState, unfold } from "./tree-state.js";

/** What a key asks of the world outside the explorer's state. */
export type Effect =
  | ProjectEffect
  | { readonly kind: "quit" }
  | { readonly kind: "suspend" }
  | { readonly kind: "redraw" }
  | { readonly kind: "edit"; readonly at: Position }
  | { readonly kind: "copy"; readonly text: string };

export type Step = ExplorerState & { readonly effect?: Effect };
type Handler = (state: ExplorerState) => Step;

const inTree =
  (change: (tree: TreeState) => TreeState): Handler =>
  (state) => ({ ...withTree(state, change(treeOf(state))), focus: "tree" });

const bindings: readonly (readonly [keys: string, handler: Handler])[] = [
  ...views.map((view, index) => [`${index + 1}`, (state: Step) => showView(state, view)] as const),
  ["up k ctrl-p", (state) => move(state, -1)],
  ["down j ctrl-n", (state) => move(state, 1)],
  ["home g", (state) => move(state, -Infinity)],
  ["end G", (state) => move(state, Infinity)],
  ["page-up ctrl-b", (state) => page(state, -1)],
  ["page-down ctrl-f", (state) => page(state, 1)],
  ["ctrl-u", (state) => page(state, -0.5)],
  ["ctrl-d", (state) => page(state, 0.5)],
  ["left h", (state) => (state.focus === "detail" ? switchPane(state) : inTree(fold)(state))],
  ["right l", (state) => (state.focus === "detail" ? state : inTree(unfold)(state))],
  ["space", (state) => (state.view === "Events" ? togglePause(state) : inTree(toggle)(state))],
  ["-", inTree((tree) => foldAll(tree, false))],
  ["+ =", inTree((tree) => foldAll(tree, true))],
  ["tab shift-tab", switchPane],
  ["enter", follow],
  ["backspace", goBack],
  ["/", (state) => ({ ...inTree((tree) => withQuery(tree, ""))(state), isTyping: true })],
  ["escape", escape],
  ["o", cycleOnly],
  ["t", showTimeline],
  ["e", edit],
  ["y", copy],
  ["f", unlessSurvey("fix", startSearch)],
  ["u", undo],
  ["w", unlessSurvey("what-if", openWhatIf)],
  ["W", clearWhatIf],
  ["a", openPicker],
  ["r", restart],
  ["?", (state) => ({ ...state, helpTop: 0 })],
  ["q", (state) => ({ ...state, effect: { kind: "quit" } })],
];

const handlers = new Map(
  bindings.flatMap(([keys, handler]) => keys.split(" ").map((key) => [key, handler] as const)),
);

export function onKey(state: ExplorerState, key: string): Step {
  return handlers.get(key === " " ? "space" : key)?.(state) ?? state;
}

function unlessSurvey(action: "fix" | "what-if", handler: Handler): Handler {
  return (state) =>
    state.live.plan?.survey ? { ...state, message: notInSurvey(action) } : handler(state);
}

/** A survey has nothing to start, but is read again all the same. */
function restart(state: ExplorerState): Step {
  const message = state.live.plan?.survey && notInSurvey("run");
  return { ...state, message, pausedLog: undefined, effect: { kind: "restart" } };
}

function togglePause(state: ExplorerState): ExplorerState {
  return state.pausedLog ? { ...state, pausedLog: undefined, focus: "tree" } : paused(state);
}

/** Undoes one thing a press. */
function escape(state: ExplorerState): ExplorerState {
  if (state.focus === "detail") return switchPane(state);
  const tree = treeOf(state);
  if (tree.query !== "") return withTree(state, withQuery(tree, ""));
  return tree.only ? withTree(state, withOnly(tree, undefined)) : state;
}

function cycleOnly(state: ExplorerState): ExplorerState {
  if (!canShowOnly(state)) return state;
  const { only } = treeOf(state);
  const next = only === undefined ? "bean" : only === "bean" ? "rejected" : undefined;
  return inTree((tree) => withOnly(tree, next))(state);
}

function edit(state: ExplorerState): Step {
  const { at } = focusedItem(state);
  if (!at) return { ...state, message: "This row has no place in a file." };
  return { ...state, effect: { kind: "edit", at } };
}

function copy(state: ExplorerState): Step {
  const { text } = focusedItem(state);
  return text ? { ...state, message: `Copied ${text}`, effect: { kind: "copy", text } } : state;
}
