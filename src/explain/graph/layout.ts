import { Graph as DagreGraph, layout } from "@dagrejs/dagre";
import { runInNewContext } from "node:vm";
import stringWidth from "string-width";
import type { Edge, Graph, Node } from "./graph.js";

export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Spot {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly (Node & Box)[];
  /** The box is that of the label. */
  readonly edges: readonly (Edge & Box & { readonly points: readonly Spot[] })[];
}

export const fontSize = 12;

/** Nothing, if the graph is too much for the time. No count of nodes or edges foretells that. */
export function layOut(graph: Graph, milliseconds: number): Layout | undefined {
  const boxFor = (lines: readonly string[], padding: number): Box => ({
    x: 0,
    y: 0,
    // The font is monospaced, so that text can be measured without it.
    width: Math.max(...lines.map((line) => stringWidth(line))) * fontSize * 0.61 + 3 * padding,
    height: lines.length * (fontSize + 3) + padding,
  });
  const nodes = graph.nodes.map((node) => ({ ...node, ...boxFor(node.lines, 12) }));
  const edges = graph.edges.map((edge) => ({
    ...edge,
    ...boxFor([edge.label], 2),
    labelpos: "c",
    points: [],
  }));
  const whole = { rankdir: "LR", nodesep: 16, edgesep: 10, ranksep: 56, marginx: 16, marginy: 16 };
  const size = { ...whole, width: 1, height: 1 };
  if (nodes.length === 0) return { ...size, nodes, edges };

  // dagre writes its results into the objects that it is given.
  const drawing = new DagreGraph({ multigraph: true }).setGraph(size);
  for (const node of nodes) drawing.setNode(node.id, node);
  for (const [index, edge] of edges.entries())
    drawing.setEdge(edge.from, edge.to, edge, `e${index}`);
  return endsWithin(milliseconds, () => layout(drawing))
    ? inColumns({ ...size, nodes, edges })
    : undefined;
}

/** dagre aims an edge at a node's centre, often through its neighbour. The sides are always clear. */
function inColumns(drawn: Layout): Layout {
  const widths = new Map<number, number>();
  for (const { x, width } of drawn.nodes) widths.set(x, Math.max(width, widths.get(x) ?? 0));
  const nodes = drawn.nodes.map((node) => ({ ...node, width: widths.get(node.x) ?? node.width }));
  const boxes = new Map(nodes.map((node) => [node.id, node]));
  const edges = drawn.edges.map((edge) => {
    const [from, to] = [boxes.get(edge.from), boxes.get(edge.to)];
    if (!from || !to) return edge;
    if (from === to) return { ...edge, points: loopUnder(from, edge) };
    const bends = edge.points.slice(1, -1);
    const [start, end] = [sideOf(from, bends[0] ?? to), sideOf(to, bends.at(-1) ?? from)];
    return { ...edge, points: [start, ...bends, end] };
  });
  return { ...drawn, nodes, edges };
}

/** dagre leaves room for a loop, but its points for one do not meet the node. */
function loopUnder({ x, y, height }: Box, label: Box): Spot[] {
  const [top, reach] = [y + height / 2, Math.min(label.width / 2 + 24, 48)];
  return [
    { x: x + reach / 2, y: top },
    { x: x + reach, y: label.y },
    { x: x - reach, y: label.y },
    { x: x - reach / 2, y: top },
  ];
}

function sideOf({ x, y, width, height }: Box, towards: Spot): Spot {
  const lean = Math.tanh((towards.y - y) / (2 * height));
  return { x: x + (Math.sign(towards.x - x) * width) / 2, y: y + lean * height * 0.4 };
}

/** Only `vm` can interrupt synchronous work. A very long chain of beans overflows dagre's stack. */
function endsWithin(timeout: number, work: () => void): boolean {
  try {
    runInNewContext("work()", { work }, { timeout });
    return true;
  } catch (error) {
    if (error instanceof RangeError || /timed out/.test(String(error))) return false;
    throw error;
  }
}
