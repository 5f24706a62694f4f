import { addTo } from "../../model/multimap.js";
import type { Edge, Graph } from "./graph.js";

/** The beans, what they need and what needs them, each up to `depth` edges away. */
export function neighbourhood(graph: Graph, beans: readonly string[], depth: number): Graph {
  const names = new Set<string | undefined>(beans);
  const focus = new Set(graph.nodes.filter(({ bean }) => names.has(bean)).map(({ id }) => id));

  // A walk never turns round: that would bring in every other user of a shared bean.
  function reached(tail: keyof Edge, head: keyof Edge): Set<string> {
    const next = new Map<string, string[]>();
    for (const edge of graph.edges) addTo(next, edge[tail], edge[head]);
    const seen = new Set(focus);
    let frontier = [...focus];
    for (let step = 0; step < depth && frontier.length > 0; step++) {
      const neighbours = new Set(frontier.flatMap((id) => next.get(id) ?? []));
      frontier = [...neighbours].filter((id) => !seen.has(id));
      for (const id of frontier) seen.add(id);
    }
    return seen;
  }

  const kept = new Set([...reached("from", "to"), ...reached("to", "from")]);
  return {
    ...graph,
    nodes: graph.nodes
      .filter(({ id }) => kept.has(id))
      .map((node) => ({ ...node, isFocus: focus.has(node.id) })),
    edges: graph.edges.filter(({ from, to }) => kept.has(from) && kept.has(to)),
  };
}
