import type { ReactElement } from "react";
import { choicesFor } from "./dialogs/choices.js";
import { chooserRows } from "./dialogs/chooser-rows.js";
import type { Dialog } from "./dialogs/dialog.js";
import { pickerRows } from "./dialogs/entries.js";
import { isOutdated, previewRows } from "./dialogs/preview.js";
import { settledChooser } from "./dialogs/what-if.js";
import { dialogSize } from "./navigation/layout.js";
import type { ExplorerState } from "./navigation/state.js";
import { NoticePane } from "./notice-pane.js";
import { Pane } from "./pane.js";
import { type Span, span } from "./text/span.js";

interface Props {
  readonly state: ExplorerState;
  readonly dialog: Dialog;
}

export function DialogPane({ state, dialog }: Props): ReactElement {
  const frame = { width: state.size.columns, height: dialogSize(state).height, isFocused: true };
  switch (dialog.kind) {
    case "searching": {
      const title = "Searching for fixes, and planning with each…";
      return <NoticePane state={state} notice={{ title, lines: linesOf(dialog.subject) }} />;
    }
    case "note": {
      const { title, text } = dialog;
      return <NoticePane state={state} notice={{ title, lines: linesOf(text) }} />;
    }
    case "preview": {
      const { list, rows, top, room } = previewRows(state, dialog);
      const below = rows.length - top - room;
      const status = [
        isOutdated(state, dialog) && "out of date",
        below > 0 && `↓ ${below} more`,
        `${dialog.index + 1}/${dialog.fixes.length}`,
      ];
      return (
        <Pane
          {...frame}
          title={`Fix: ${dialog.subject.replace(/\s+/g, " ")}`}
          status={status.filter(Boolean).join(" · ")}
          rows={[...list, ...rows.slice(top)]}
        />
      );
    }
    case "entries":
      return <Pane {...frame} title="Which application?" rows={pickerRows(state, dialog)} />;
    case "what-if": {
      const chooser = settledChooser(state, dialog);
      const choices = choicesFor(state, chooser.text);
      return (
        <Pane
          {...frame}
          title="What if · no file is touched, and the application keeps the real plan"
          status={choices.length > 0 ? `${chooser.cursor + 1}/${choices.length}` : ""}
          rows={chooserRows(state, chooser, choices)}
        />
      );
    }
  }
}

function linesOf(text: string): Span[] {
  return text.split("\n").map((line) => span(line.slice(0, 1000)));
}
