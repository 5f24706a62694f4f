import { dialogHints } from "./dialogs/dialog-keys.js";
import { entryChoices } from "./dialogs/entries.js";
import { fixable } from "./dialogs/fixing.js";
import { focusedItem } from "./navigation/detail.js";
import { followHint } from "./navigation/links.js";
import { canShowOnly } from "./navigation/roots.js";
import { type ExplorerState, treeOf } from "./navigation/state.js";
import { noticeFor } from "./notices.js";

export type Hint = readonly [key: string, does: string];

/** The keys that apply now. The last of `optional` are the first to go in a narrow terminal. */
export function hintsFor(state: ExplorerState): { optional: Hint[]; always: Hint[] } {
  if (state.dialog) return { optional: [], always: dialogHints(state, state.dialog) };
  if (state.helpTop !== undefined)
    return { optional: [["↑↓", "scroll"]], always: [["esc", "close"]] };
  if (state.isTyping)
    return {
      optional: [],
      always: [
        ["↑↓", "move"],
        ["⏎", "accept"],
        ["esc", "clear"],
      ],
    };
  const isSupposing = state.suppositions.length > 0;
  const clear: Hint[] = isSupposing ? [["W", "clear what-if"]] : [];
  const choose: Hint[] = entryChoices(state).length > 0 ? [["a", "application"]] : [];
  const always: Hint[] = [...clear, ...choose, ["?", "help"], ["q", "quit"]];
  if (noticeFor(state))
    return {
      optional: [
        ["1-7", "views"],
        ["r", "restart"],
      ],
      always,
    };

  const { view, focus, history, pausedLog } = state;
  const { rows, query, only } = treeOf(state);
  const hasRows = rows.length > 0;
  const isInTree = hasRows && focus === "tree";
  const following = followHint(state);
  const nextOnly = only === undefined ? "only beans" : only === "bean" ? "only rejected" : "all";
  const canAct = !state.live.plan?.survey;
  const hints: (Hint | false)[] = [
    hasRows && ["↑↓", "move"],
    canAct && !isSupposing && fixable(state) !== undefined && ["f", "fix"],
    state.applied.length > 0 && ["u", "undo"],
    hasRows && view === "Events" && ["space", pausedLog ? "follow" : "pause"],
    following !== undefined && ["⏎", following],
    history.length > 0 && ["⌫", "back"],
    focus === "tree" && (query !== "" || only !== undefined) && ["esc", "clear"],
    isInTree && ["/", "search"],
    canAct && view !== "Events" && state.live.plan !== undefined && ["w", "what-if"],
    isInTree && view !== "Events" && view !== "Problems" && ["←→", "fold"],
    hasRows && view === "Events" && ["t", "timeline"],
    hasRows && ["tab", focus === "tree" ? "detail" : "list"],
    focusedItem(state).at !== undefined && ["e", "edit"],
    focus === "tree" &&
      canShowOnly(state) && ["o", view === "Conditions" ? "by outcome" : nextOnly],
    hasRows && ["y", "copy"],
    canAct && ["r", "restart"],
  ];
  return { optional: hints.filter((hint) => hint !== false), always };
}
