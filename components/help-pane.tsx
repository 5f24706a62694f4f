import type { ReactElement } from "react";
import { helpRows } from "./navigation/help-rows.js";
import { layoutOf } from "./navigation/layout.js";
import type { ExplorerState } from "./navigation/state.js";
import { Pane } from "./pane.js";

export function HelpPane({ state }: { readonly state: ExplorerState }): ReactElement {
  const { paneRows, stripRows } = layoutOf(state);
  const height = paneRows + stripRows;
  const rows = helpRows(state.size.columns);
  const top = Math.max(0, Math.min(state.helpTop ?? 0, rows.length - height));
  return (
    <Pane
      title="Keys"
      rows={rows.slice(top)}
      width={state.size.columns}
      height={height}
      top={top}
      total={rows.length}
      isFocused
    />
  );
}
