import type { ReactElement } from "react";
import { detailOf } from "./navigation/detail.js";
import { borders, layoutOf } from "./navigation/layout.js";
import type { ExplorerState } from "./navigation/state.js";
import { Pane } from "./pane.js";
import { selected } from "./text/fit.js";
import { span } from "./text/span.js";

export function DetailPane({ state }: { readonly state: ExplorerState }): ReactElement {
  const { detailWidth, paneRows } = layoutOf(state);
  const { title, rows } = detailOf(state);
  const { cursor, top } = state.detail;
  const isFocused = state.focus === "detail";
  const below = rows.length - top - paneRows;
  const visible = rows
    .slice(top, top + paneRows)
    .map(({ spans }, index) =>
      isFocused && top + index === cursor
        ? selected([span("›"), ...spans], detailWidth - borders)
        : [span(" "), ...spans],
    );
  return (
    <Pane
      title={title}
      status={below > 0 ? `↓ ${below} more` : ""}
      rows={visible}
      width={detailWidth}
      height={paneRows}
      top={top}
      total={rows.length}
      isFocused={isFocused}
    />
  );
}
