import type { Hint } from "../hints.js";
import type { Step } from "../navigation/keys.js";
import type { ExplorerState } from "../navigation/state.js";
import type { Input } from "../terminal/input.js";
import { choicesFor } from "./choices.js";
import type { Dialog } from "./dialog.js";
import { inPicker } from "./entries.js";
import { inPreview, previewRows } from "./preview.js";
import { inChooser, withText } from "./what-if.js";

export function inDialog(state: ExplorerState, dialog: Dialog, input: Input): Step {
  if (input.kind === "paste")
    return dialog.kind === "what-if" ? withText(state, dialog.text + input.text.trim()) : state;
  if (input.kind === "mouse" && input.button === "left") return state;
  const key = input.kind === "key" ? input.key : input.button;
  const closed = { ...state, dialog: undefined };
  if (key === "q" && dialog.kind !== "what-if") return { ...state, effect: { kind: "quit" } };
  switch (dialog.kind) {
    case "searching":
      return key === "escape" ? { ...closed, effect: { kind: "cancel-fixes" } } : state;
    case "preview":
      return key === "escape" ? closed : inPreview(state, dialog, key);
    case "what-if":
      return key === "escape" ? closed : inChooser(state, dialog, key);
    case "entries":
      return key === "escape" ? closed : inPicker(state, dialog, key);
    case "note":
      return closed;
  }
}

export function dialogHints(state: ExplorerState, dialog: Dialog): Hint[] {
  const cancel: Hint = ["esc", "cancel"];
  switch (dialog.kind) {
    case "searching":
      return [cancel];
    case "preview": {
      const { rows, room } = previewRows(state, dialog);
      const hints: (Hint | false)[] = [
        dialog.fixes.length > 1 && ["↑↓", "other fix"],
        rows.length > room && ["pgup pgdn", "scroll"],
        ["⏎", "apply"],
        cancel,
      ];
      return hints.filter((hint) => hint !== false);
    }
    case "what-if": {
      const choice = choicesFor(state, dialog.text)[dialog.cursor];
      if (!choice) return [cancel];
      const does = state.suppositions.includes(choice) ? "take back" : "plan with it";
      return [["↑↓", "move"], ["⏎", does], cancel];
    }
    case "entries":
      return [["↑↓", "move"], ["⏎", "open"], cancel, ["q", "quit"]];
    case "note":
      return [["esc", "close"]];
  }
}
