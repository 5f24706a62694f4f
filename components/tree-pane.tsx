import { type ReactElement, useMemo } from "react";
import type { Change } from "../src/explain/diff.js";
import { addTo } from "../src/model/multimap.js";
import type { Link } from "../src/plan/plan.js";
import { emptyViewText } from "./empty-view.js";
import { borders, layoutOf } from "./navigation/layout.js";
import { type ExplorerState, treeOf } from "./navigation/state.js";
import { Pane } from "./pane.js";
import { selected, wrap } from "./text/fit.js";
import { gap, span } from "./text/span.js";
import { treeRow } from "./tree-row.js";
import { idOf, linkKey, type TreeNode } from "./trees/node.js";

export function TreePane({ state }: { readonly state: ExplorerState }): ReactElement {
  const { treeWidth, paneRows } = layoutOf(state);
  const { roots, rows, cursor, top, query } = treeOf(state);
  const changed = useMemo(() => changedKeys(roots, state.changes), [roots, state.changes]);
  const isFocused = state.focus === "tree";
  const width = treeWidth - borders;

  const visible = rows.slice(top, top + paneRows).map((row, index) => {
    const isSelected = top + index === cursor;
    const { key, subject, isReference } = row.node;
    const spans = treeRow(row, {
      width,
      query,
      isSelected,
      isChanged:
        changed.has(subject && isReference ? linkKey(subject) : key) && !(row.isOpen && !subject),
      hasFoldColumn: state.view === "Beans" || (state.view === "Filters" && !row.node.mark),
    });
    return isSelected && isFocused ? selected(spans, width) : spans;
  });
  const advice = rows.length > 0 ? [] : wrap(span(emptyViewText(state)), width - 4);
  return (
    <Pane
      title={titleOf(state)}
      status={rows.length > 0 ? `${cursor + 1}/${rows.length}` : ""}
      rows={rows.length > 0 ? visible : [[], ...advice.map((each) => [gap(2), each])]}
      width={treeWidth}
      height={paneRows}
      top={top}
      total={rows.length}
      isFocused={isFocused}
    />
  );
}

function titleOf(state: ExplorerState): string {
  const { view, live, pausedLog } = state;
  const { only, query } = treeOf(state);
  const kinds =
    view === "Conditions"
      ? { bean: "passed", rejected: "failed" }
      : { bean: "beans", rejected: "rejected" };
  return [
    view,
    view === "Events"
      ? pausedLog
        ? "paused"
        : "following"
      : live.isStale && view !== "Problems" && "stale",
    live.whatIf?.plan && view !== "Events" && "what-if",
    only && `only ${kinds[only]}`,
    query && `/${query}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The rows that the last save changed, and those that lie above one. */
function changedKeys(roots: readonly TreeNode[], changes: readonly Change[] = []): Set<string> {
  const subjects = new Map<string, Link["kind"][]>();
  for (const { link } of changes) addTo(subjects, idOf(link), link.kind);
  const keys = new Set<string>();
  function visit({ key, subject, children }: TreeNode): boolean {
    const isChanged =
      Boolean(children?.filter(visit).length) ||
      Boolean(subject && subjects.get(idOf(subject))?.includes(subject.kind));
    if (isChanged) keys.add(key);
    return isChanged;
  }
  if (subjects.size > 0) roots.forEach(visit);
  return keys;
}
