// The explorer's whole behaviour, as a pure function.
import type { SourceLines } from "../../src/explain/source-lines.js";
import type { LiveState } from "../../src/watch/live-state.js";
import { inDialog } from "../dialogs/dialog-keys.js";
import { followEntries } from "../dialogs/entries.js";
import { type FixAction, onFixAction } from "../dialogs/fixing.js";
import { followFilters } from "../dialogs/what-if.js";
import type { Input } from "../terminal/input.js";
import { graphemesOf } from "../text/span.js";
import { helpRows } from "./help-rows.js";
import { type Effect, onKey, type Step } from "./keys.js";
import { layoutOf, type Size } from "./layout.js";
import { onMouse, wheelRows } from "./mouse.js";
import { withQuery } from "./refill.js";
import { clamp } from "./scroll.js";
import { settle } from "./settle.js";
import { type ExplorerState, treeOf, withTree } from "./state.js";
import { withLive } from "./with-live.js";

export type Action =
  | Input
  | FixAction
  | { readonly kind: "live"; readonly live: LiveState; readonly sources: SourceLines }
  | { readonly kind: "resize"; readonly size: Size }
  | { readonly kind: "message"; readonly text: string };

export function reduce(
  state: ExplorerState,
  action: Action,
): { state: ExplorerState; effect?: Effect } {
  const { effect, ...next } = step(state, action);
  return { state: settle(next), effect };
}

function step(state: ExplorerState, action: Action): Step {
  switch (action.kind) {
    case "live":
      return followFilters(
        followEntries(state.real.plan, withLive(state, action.live, action.sources)),
      );
    case "resize":
      return { ...state, size: action.size };
    case "message":
      return { ...state, message: action.text };
    case "key":
    case "paste":
    case "mouse":
      return onInput({ ...state, message: undefined }, action);
    default:
      return onFixAction(state, action);
  }
}

const alwaysBound = new Map<string, Effect>([
  ["ctrl-c", { kind: "quit" }],
  ["ctrl-z", { kind: "suspend" }],
  ["ctrl-l", { kind: "redraw" }],
]);

function onInput(state: ExplorerState, input: Input): Step {
  const effect = input.kind === "key" ? alwaysBound.get(input.key) : undefined;
  if (effect) return { ...state, effect };
  if (state.dialog) return inDialog(state, state.dialog, input);
  if (state.helpTop !== undefined) return inHelp(state, state.helpTop, input);
  if (input.kind === "mouse") return onMouse(state, input);
  // Pasted text is never taken for commands.
  if (input.kind === "paste") return state.isTyping ? typed(state, input.text.trim()) : state;
  return state.isTyping ? inSearch(state, input.key) : onKey(state, input.key);
}

const longestQuery = 200;

function typed(state: ExplorerState, text: string, kept = treeOf(state).query): ExplorerState {
  return withTree(state, withQuery(treeOf(state), (kept + text).slice(0, longestQuery)));
}

function inSearch(state: ExplorerState, key: string): Step {
  const { query } = treeOf(state);
  switch (key) {
    case "enter":
    case "tab":
      return { ...state, isTyping: false };
    case "escape":
      return { ...typed(state, "", ""), isTyping: false };
    case "backspace":
      return {
        ...typed(state, "", graphemesOf(query).slice(0, -1).join("")),
        isTyping: query !== "",
      };
    case "ctrl-u":
    case "ctrl-w":
      return typed(state, "", "");
    default:
      return [...key].length === 1 ? typed(state, key) : onKey(state, key);
  }
}

const helpSteps = new Map([
  ["up", -1],
  ["k", -1],
  ["down", 1],
  ["j", 1],
  ["wheel-up", -wheelRows],
  ["wheel-down", wheelRows],
  ["page-up", -Infinity],
  ["page-down", Infinity],
]);

/** A key that does not scroll the help closes it. */
function inHelp(state: ExplorerState, top: number, input: Input): Step {
  const name = input.kind === "key" ? input.key : input.kind === "mouse" ? input.button : "";
  const by = helpSteps.get(name);
  if (by === undefined)
    return /^\d$/.test(name)
      ? onKey({ ...state, helpTop: undefined }, name)
      : { ...state, helpTop: undefined };
  const { paneRows, stripRows } = layoutOf(state);
  const hidden = helpRows(state.size.columns).length - paneRows - stripRows;
  return { ...state, helpTop: clamp(top + by, 0, hidden) };
}
