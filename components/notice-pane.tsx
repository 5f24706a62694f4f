import type { ReactElement } from "react";
import { borders, layoutOf } from "./navigation/layout.js";
import type { ExplorerState } from "./navigation/state.js";
import type { Notice } from "./notices.js";
import { Pane } from "./pane.js";
import { wrap } from "./text/fit.js";
import { gap, span } from "./text/span.js";

interface Props {
  readonly state: ExplorerState;
  readonly notice: Notice;
}

export function NoticePane({ state, notice }: Props): ReactElement {
  const { paneRows, stripRows } = layoutOf(state);
  const height = paneRows + stripRows;
  const inner = state.size.columns - borders;
  const lines = [span(notice.title, { isBold: true }), span(""), ...notice.lines].flatMap((line) =>
    wrap(line, Math.min(inner - 4, 80)),
  );
  const indent = gap(Math.floor((inner - Math.max(40, ...lines.map(({ width }) => width))) / 2));
  const above = Array.from({ length: Math.max(0, (height - lines.length) / 3) }, () => []);
  const rows = [...above, ...lines.map((line) => [indent, line])];
  return <Pane title="" rows={rows} width={state.size.columns} height={height} isFocused={false} />;
}
