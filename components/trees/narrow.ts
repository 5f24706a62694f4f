// A view with only some of its rows: those that a search finds, or those of one standing.
import { remembered } from "../../src/model/remembered.js";
import { type Haystack, haystackOf, matchCost } from "../text/fuzzy.js";
import type { Standing, TreeNode } from "./node.js";

/** The same rows each time, so that a search finds what it has prepared. */
export function ofStanding(roots: readonly TreeNode[], only: Standing): readonly TreeNode[] {
  return (byStanding(roots)[only] ??= having(roots, only));
}

const byStanding = remembered<readonly TreeNode[], Partial<Record<Standing, TreeNode[]>>>(
  () => ({}),
);

function having(nodes: readonly TreeNode[], only: Standing): TreeNode[] {
  return nodes.flatMap((node) => {
    if (node.standing) return node.standing === only ? node : [];
    const children = having(node.children ?? [], only);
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
  const needle = query.toLowerCase();
  let [count, lowest] = [0, Infinity];
  let best: TreeNode | undefined;

  function among(rows: readonly Searched[]): TreeNode[] {
    const kept: TreeNode[] = [];
    for (const row of rows) {
      const { node, below } = row;
      const cost = costOf(row, needle);
      if (cost < Infinity) count++;
      if (cost < lowest) [best, lowest] = [node, cost];
      const children = below && among(below);
      if (children?.length) kept.push({ ...node, children, startsOpen: true });
      else if (cost < Infinity) kept.push(node);
    }
    return kept;
  }
  const nodes = among(needle.includes(".") ? byFullName(roots) : byLabel(roots));
  return { nodes, count, best };
}

/** A row's texts in lower case, so that a key need not make them again. */
interface Searched extends Haystack {
  readonly node: TreeNode;
  readonly around: string;
  readonly below?: readonly Searched[];
}

const byLabel = remembered((roots: readonly TreeNode[]) => searched(roots, ({ label }) => label));
const byFullName = remembered((roots: readonly TreeNode[]) =>
  searched(roots, ({ label, fullName }) => fullName ?? label),
);

function searched(nodes: readonly TreeNode[], nameOf: (node: TreeNode) => string): Searched[] {
  return nodes.map((node) => {
    const { text, lower } = haystackOf(nameOf(node));
    const around = `${node.lead?.text ?? ""}${node.note ?? ""}`.toLowerCase();
    return { text, lower, node, around, below: node.children && searched(node.children, nameOf) };
  });
}

/** Any match in a name is better than one in the words around it. */
const costOutsideName = 1000;

function costOf(row: Searched, needle: string): number {
  const cost = matchCost(needle, row);
  return cost === Infinity && row.around.includes(needle) ? costOutsideName : cost;
}
