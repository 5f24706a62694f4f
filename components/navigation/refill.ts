// Gives a view other rows, after a plan or a search, and finds the selection among them.
import { ofStanding, search } from "../trees/narrow.js";
import { isBranch, pathTo, standsFor, type TreeNode } from "../trees/node.js";
import {
  emptyTree,
  type Folds,
  indexOfKey,
  reveal,
  select,
  selectedNode,
  type TreeState,
  withFolds,
} from "./tree-state.js";

export function withRoots(tree: TreeState, roots: readonly TreeNode[]): TreeState {
  const { next } = narrowed({ ...tree, roots });
  return keepSelection(tree, withFolds(next, keptFolds(tree, next.shown)));
}

export function withOnly(tree: TreeState, only: TreeState["only"]): TreeState {
  const { next } = narrowed({ ...tree, only });
  return keepSelection(tree, withFolds(next, tree.folds));
}

const rowsAboveMatch = 8;

/** A search selects its best match. Ending it keeps that row, and puts the other folds back. */
export function withQuery(tree: TreeState, query: string): TreeState {
  if (query === tree.query) return tree;
  const before = tree.foldsBeforeSearch ?? tree.folds;
  const { next, best } = narrowed({
    ...tree,
    query,
    foldsBeforeSearch: query ? before : undefined,
  });
  if (query === "") {
    const whole = keepSelection(tree, withFolds(next, before));
    return { ...whole, top: Math.min(whole.top, Math.max(0, whole.cursor - rowsAboveMatch)) };
  }
  const found = withFolds(next, emptyTree.folds);
  if (!best) return { ...found, cursor: 0, top: 0, missed: tree.missed ?? selectedNode(tree) };
  return { ...select(found, indexOfKey(found, best.key)), top: 0 };
}

function narrowed(tree: TreeState): { next: TreeState; best?: TreeNode } {
  const kept = tree.only ? ofStanding(tree.roots, tree.only) : tree.roots;
  if (tree.query === "") return { next: { ...tree, shown: kept, matches: 0 } };
  const { nodes, count, best } = search(kept, tree.query);
  return { next: { ...tree, shown: nodes, matches: count }, best };
}

/** How a row starts depends on the plan, but a row that has been seen stays as it was. */
function keptFolds({ rows, folds }: TreeState, nodes: readonly TreeNode[]): Folds {
  const branches = rows.filter(({ node }) => isBranch(node));
  const wasOpen = new Map(branches.map(({ node, isOpen }) => [node.key, isOpen]));
  const kept = new Map(folds);
  const visit = ({ key, startsOpen = false, children }: TreeNode): void => {
    if (wasOpen.get(key) === !startsOpen) kept.set(key, !startsOpen);
    if (wasOpen.get(key) !== false) children?.forEach(visit);
  };
  if (wasOpen.size > 0) nodes.forEach(visit);
  return kept;
}

/** The selection also keeps its place on the screen. */
function keepSelection(old: TreeState, next: TreeState): TreeState {
  const current = selectedNode(old);
  const found =
    old.missed === undefined
      ? current && locate(current, old, next)
      : locate(old.missed, old, next);
  const kept = found ?? { ...select(next, neighbour(old, next)), missed: old.missed ?? current };
  return { ...kept, top: Math.max(0, kept.cursor - (old.cursor - old.top)) };
}

function locate(node: TreeNode, old: TreeState, next: TreeState): TreeState | undefined {
  const index = indexOfKey(next, node.key);
  if (index >= 0) return select(next, index);
  if (node.isReference) return undefined;
  const { key, subject, label } = node;
  const isMovedClass = (each: TreeNode): boolean =>
    subject?.kind === "class" &&
    each.subject?.kind === "class" &&
    each.label === label &&
    !pathTo(old.roots, (earlier) => earlier.key === each.key);
  const path =
    pathTo(next.shown, (each) => each.key === key) ??
    (subject && pathTo(next.shown, (each) => standsFor(each, subject))) ??
    pathTo(next.shown, isMovedClass);
  return path && reveal(next, path);
}

/** The row itself, or else the sibling after it, or else the nearest row above. */
function neighbour({ rows, cursor }: TreeState, next: TreeState): number {
  const indexes = new Map(next.rows.map(({ node }, index) => [node.key, index]));
  const [row, after] = [rows[cursor], rows[cursor + 1]];
  const candidates = [row, after?.depth === row?.depth ? after : undefined];
  const survivor = [...candidates, ...rows.slice(0, cursor).reverse()].find(
    (each) => each && indexes.has(each.node.key),
  );
  return (survivor && indexes.get(survivor.node.key)) ?? 0;
}
