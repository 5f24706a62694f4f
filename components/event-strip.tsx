import type { ReactElement } from "react";
import type { Problem } from "../src/plan/plan.js";
import { fileAndLine, isInFile } from "../src/source/position.js";
import { idleText } from "./empty-view.js";
import { layoutOf } from "./navigation/layout.js";
import type { ExplorerState } from "./navigation/state.js";
import { Rows } from "./rows.js";
import { spread } from "./text/fit.js";
import { gap, markSpan, quiet, type Span, span } from "./text/span.js";
import { colouredSpans } from "./text/stretches.js";
import { entryText } from "./trees/events.js";

/** The end of the log. While there is an error, the first one stays in sight below it. */
export function EventStrip({ state }: { readonly state: ExplorerState }): ReactElement {
  const { columns } = state.size;
  const { stripRows } = layoutOf(state);
  const entries = state.live.log.slice(Math.max(0, state.live.log.length - stripRows));
  const idle = entries.length === 0 ? idleText(state) : undefined;
  const error = [state.live.problems, state.live.plan?.problems.slice(0, 1) ?? []]
    .flat()
    .find(({ severity }) => severity === "error");
  const rows = [
    ...entries
      .map(entryText)
      .map(({ lead, label, stretches = [{ text: label, style: "" }] }) => [
        gap(1),
        span(lead.text, lead),
        ...colouredSpans(stretches, 2 * columns),
      ]),
    ...(idle ? [[quiet(` ${idle}`)]] : []),
    ...(error ? [errorRow(error, columns)] : []),
  ];
  return (
    <Rows
      width={columns}
      height={stripRows}
      rows={rows.slice(Math.max(0, rows.length - stripRows))}
    />
  );
}

function errorRow({ message, at }: Problem, columns: number): Span[] {
  const place = isInFile(at) ? fileAndLine(at) : "";
  const text = span(message.slice(0, 2 * columns).replace(/\s+/g, " "), { tone: "bad" });
  return spread(
    [gap(1), markSpan("failed"), text],
    [quiet(place.slice(place.lastIndexOf("/") + 1))],
    columns - 1,
  );
}
