import type { ReactElement } from "react";
import { tabsOf } from "./navigation/layout.js";
import type { ExplorerState } from "./navigation/state.js";
import { Rows } from "./rows.js";
import { span } from "./text/span.js";

export function Tabs({ state }: { readonly state: ExplorerState }): ReactElement {
  const spans = tabsOf(state).flatMap(({ view, text }) =>
    view === state.view
      ? [span(text, { tone: "selected", isBold: true })]
      : [span(text.slice(0, 2), { tone: "accent" }), span(text.slice(2))],
  );
  return <Rows width={state.size.columns} rows={[spans]} />;
}
