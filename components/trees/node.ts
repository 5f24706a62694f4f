import type { Explanation } from "../../src/explain/explanation.js";
import type { Link, Problem } from "../../src/plan/plan.js";
import type { Position } from "../../src/source/position.js";
import type { Stretch } from "../../src/watch/colours.js";
import type { Outcome, Tone } from "../text/span.js";

/** A row of any view. Its texts are the user's in part, and not yet printable. */
export interface TreeNode {
  /** Unique in its view, and the same from one plan to the next. */
  readonly key: string;
  readonly label: string;
  /** The label in the application's own colours. */
  readonly stretches?: readonly Stretch[];
  /** What `y` copies and a search with a dot looks at, where that is more than the label. */
  readonly fullName?: string;
  readonly mark?: Outcome;
  /** Stands before the label, as an event's time does. */
  readonly lead?: { readonly text: string; readonly tone: Tone };
  /** Stands at the row's right end. */
  readonly note?: string;
  /** Takes the place of a note that would be cut. */
  readonly shortNote?: string;
  readonly standing?: Standing;
  /** What in the plan the row stands for. */
  readonly subject?: Link;
  readonly problem?: Problem;
  /** Where Enter leads. Without one, Enter goes into the row's children. */
  readonly target?: Link;
  readonly at?: Position;
  readonly explain: () => Explanation | undefined;
  readonly children?: readonly TreeNode[];
  /** In place of `children`: rows that repeat others, made on demand since there is no end to them. */
  readonly references?: () => readonly TreeNode[];
  readonly isReference?: boolean;
  readonly startsOpen?: boolean;
}

export type Standing = "bean" | "rejected";

export function isBranch({ children, references }: TreeNode): boolean {
  return references !== undefined || (children?.length ?? 0) > 0;
}

/** Unique among the links of its kind. */
export function idOf(link: Link): string {
  return link.kind === "bean" ? link.name : link.id;
}

export function linkKey(link: Link): string {
  return `${link.kind}:${idOf(link)}`;
}

export function standsFor({ subject }: TreeNode, link: Link): boolean {
  return subject?.kind === link.kind && idOf(subject) === idOf(link);
}

/** Every node but the references. */
export function allNodes(nodes: readonly TreeNode[], found: TreeNode[] = []): TreeNode[] {
  for (const node of nodes) {
    found.push(node);
    if (node.children) allNodes(node.children, found);
  }
  return found;
}

/** From a root down to the first node that passes the test. */
export function pathTo(
  nodes: readonly TreeNode[],
  isIt: (node: TreeNode) => boolean,
): TreeNode[] | undefined {
  for (const node of nodes) {
    if (isIt(node)) return [node];
    const rest = node.children && pathTo(node.children, isIt);
    if (rest) return [node, ...rest];
  }
  return undefined;
}

/** The rows of a project with up to this many classes start unfolded. */
export const smallProject = 120;
