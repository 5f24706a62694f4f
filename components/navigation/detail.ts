import type { SourceLines } from "../../src/explain/source-lines.js";
import { remembered } from "../../src/model/remembered.js";
import type { Link } from "../../src/plan/plan.js";
import { isInFile, type Position } from "../../src/source/position.js";
import type { TreeNode } from "../trees/node.js";
import { type DetailRow, detailRows } from "./detail-rows.js";
import { borders, layoutOf } from "./layout.js";
import { type ExplorerState, treeOf } from "./state.js";
import { selectedNode } from "./tree-state.js";

export interface Detail {
  readonly title: string;
  readonly rows: readonly DetailRow[];
  readonly decidingAt?: Position;
}

const nothing: Detail = { title: "", rows: [] };
/** The cursor's column, and one at the right. */
const margins = 2;

/** Only the latest is kept: a key asks for it several times, and the next may select another. */
const latestFor = remembered<SourceLines, { node?: TreeNode; width?: number; detail?: Detail }>(
  () => ({}),
);

/** What the detail pane shows for the selected row. */
export function detailOf(state: ExplorerState): Detail {
  const node = selectedNode(treeOf(state));
  const width = Math.max(10, layoutOf(state).detailWidth - borders - margins);
  const latest = latestFor(state.sources);
  if (latest.detail && latest.node === node && latest.width === width) return latest.detail;
  const explanation = node?.explain();
  const detail = explanation
    ? { ...explanation, rows: detailRows(explanation, state.sources, width) }
    : nothing;
  Object.assign(latest, { node, width, detail });
  return detail;
}

/** What `Enter`, `e` and `y` act on. */
export function focusedItem(state: ExplorerState): Omit<DetailRow, "spans"> {
  const node = selectedNode(treeOf(state));
  const { rows, decidingAt } = detailOf(state);
  const own = { at: firstInFile(node?.at, decidingAt), text: node?.fullName ?? node?.label };
  if (state.focus === "tree") return { ...own, link: node?.target };
  const row = rows[state.detail.cursor];
  return {
    link: row?.link,
    at: firstInFile(row?.at, decidingAt, own.at),
    text: row?.text ?? own.text,
  };
}

/** What `f` and `w` may act on, the nearest first. */
export function focusedLinks(state: ExplorerState): Link[] {
  const node = selectedNode(treeOf(state));
  const inDetail = state.focus === "detail" ? focusedItem(state).link : undefined;
  return [inDetail, node?.subject, node?.target].filter((link) => link !== undefined);
}

function firstInFile(...places: (Position | undefined)[]): Position | undefined {
  return places.find((at) => at && isInFile(at));
}
