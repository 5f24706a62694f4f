// A view with only some of its rows: those that a search finds, or those of one standing.
import { fuzzyMatch } from "../text/fuzzy.js";
import type { Standing, TreeNode } from "./node.js";

export function ofStanding(nodes: readonly TreeNode[], only: Standing): TreeNode[] {
  return nodes.flatMap((node) => {
    if (node.standing) return node.standing === only ? node : [];
    const children = ofStanding(node.children ?? [], only);
    return children.length > 0 ? { ...node, children, startsOpen: true } : [];
  });
}

export interface Found {
  /** The matches, with the path to each unfolded. */
  readonly nodes: readonly TreeNode[];
  readonly count: number;
  readonly best?: TreeNode;
}

export function search(roots: readonly TreeNode[], query: string): Found {
  let [count, lowest] = [0, Infinity];
  let best: TreeNode | undefined;

  function among(nodes: readonly TreeNode[]): TreeNode[] {
    const kept: TreeNode[] = [];
    for (const node of nodes) {
      const cost = costOf(node, query);
      if (cost < Infinity) count++;
      if (cost < lowest) [best, lowest] = [node, cost];
      const children = node.children ? among(node.children) : [];
      if (children.length > 0) kept.push({ ...node, children, startsOpen: true });
      else if (cost < Infinity) kept.push(node);
    }
    return kept;
  }
  const nodes = among(roots);
  return { nodes, count, best };
}

/** Any match in a name is better than one in the words around it. */
const costOutsideName = 1000;

function costOf({ label, fullName, note, lead }: TreeNode, query: string): number {
  const name = query.includes(".") ? (fullName ?? label) : label;
  const match = fuzzyMatch(query, name);
  if (match) return match.cost;
  const around = `${lead?.text ?? ""}${note ?? ""}`.toLowerCase();
  return around.includes(query.toLowerCase()) ? costOutsideName : Infinity;
}
