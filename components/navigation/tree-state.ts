// One view's rows, folds and selection. Moving the selection never touches the rows.
import { allNodes, isBranch, type Standing, type TreeNode } from "../trees/node.js";
import { clamp, type Scroll } from "./scroll.js";

export interface Row {
  readonly node: TreeNode;
  readonly depth: number;
  readonly isOpen: boolean;
}

/** By key, the rows that are not folded as they start. */
export type Folds = ReadonlyMap<string, boolean>;

export interface TreeState extends Scroll {
  readonly roots: readonly TreeNode[];
  readonly query: string;
  readonly only?: Standing;
  /** What `query` and `only` leave of the roots. */
  readonly shown: readonly TreeNode[];
  readonly matches: number;
  readonly folds: Folds;
  /** The folds to go back to when the search ends. */
  readonly foldsBeforeSearch?: Folds;
  readonly rows: readonly Row[];
  /** The row that was selected when it went away. It is selected again if it comes back. */
  readonly missed?: TreeNode;
}

export const emptyTree: TreeState = {
  roots: [],
  query: "",
  shown: [],
  matches: 0,
  folds: new Map(),
  rows: [],
  cursor: 0,
  top: 0,
};

export function selectedNode({ rows, cursor }: TreeState): TreeNode | undefined {
  return rows[cursor]?.node;
}

export function select(tree: TreeState, index: number): TreeState {
  return { ...tree, cursor: clamp(index, 0, tree.rows.length - 1), missed: undefined };
}

export function withFolds(tree: TreeState, folds: Folds): TreeState {
  return { ...tree, folds, rows: rowsOf(tree.shown, 0, folds) };
}

function rowsOf(nodes: readonly TreeNode[], depth: number, folds: Folds, rows: Row[] = []): Row[] {
  for (const node of nodes) {
    const isOpen = isBranch(node) && (folds.get(node.key) ?? node.startsOpen ?? false);
    rows.push({ node, depth, isOpen });
    if (isOpen) rowsOf(node.children ?? node.references?.() ?? [], depth + 1, folds, rows);
  }
  return rows;
}

/** The index of the nearest row, from the selected one upwards, that is less deep than `depth`. */
function indexAbove({ rows, cursor }: TreeState, depth: number): number {
  let index = cursor;
  while (index >= 0 && (rows[index]?.depth ?? 0) >= depth) index--;
  return index < 0 ? cursor : index;
}

export function indexOfKey({ rows }: TreeState, key: string | undefined): number {
  return rows.findIndex(({ node }) => node.key === key);
}

function setFolds(tree: TreeState, nodes: readonly TreeNode[], isOpen: boolean): TreeState {
  const folds = new Map(tree.folds);
  for (const { key } of nodes) folds.set(key, isOpen);
  return withFolds(tree, folds);
}

/** Unfolds the way to the last node of a path, and selects it. */
export function reveal(tree: TreeState, path: readonly TreeNode[]): TreeState {
  const above = path.slice(0, -1);
  const opened = above.length > 0 ? setFolds(tree, above, true) : tree;
  return select(opened, indexOfKey(opened, path.at(-1)?.key));
}

/** Only the rows below the selected one are made anew. */
export function toggle(tree: TreeState): TreeState {
  const { rows, cursor } = tree;
  const row = rows[cursor];
  if (!row || !isBranch(row.node)) return tree;
  const folds = new Map(tree.folds).set(row.node.key, !row.isOpen);
  let end = cursor + 1;
  while ((rows[end]?.depth ?? 0) > row.depth) end++;
  const changed = rowsOf([row.node], row.depth, folds);
  return { ...tree, folds, rows: rows.slice(0, cursor).concat(changed, rows.slice(end)) };
}

/** Folds the selected row or, if it is folded, goes to the row above it. */
export function fold(tree: TreeState): TreeState {
  const row = tree.rows[tree.cursor];
  return row?.isOpen ? toggle(tree) : select(tree, indexAbove(tree, row?.depth ?? 0));
}

/** Unfolds the selected row or, if it is unfolded, goes into it. */
export function unfold(tree: TreeState): TreeState {
  return tree.rows[tree.cursor]?.isOpen ? select(tree, tree.cursor + 1) : toggle(tree);
}

export function foldAll(tree: TreeState, isOpen: boolean): TreeState {
  const row = tree.rows[isOpen ? tree.cursor : indexAbove(tree, 1)];
  const base = isOpen ? tree : { ...tree, folds: emptyTree.folds };
  const next = setFolds(base, allNodes(tree.shown).filter(isBranch), isOpen);
  return select(next, indexOfKey(next, row?.node.key));
}
