import type { EdgeKind, Graph, Node } from "./graph.js";

const looks: Record<EdgeKind, readonly string[]> = {
  injected: [],
  deferred: ["style=dashed"],
  order: ["style=dotted", "arrowhead=odot"],
  unresolved: ["arrowhead=tee", "color=firebrick"],
  open: ["style=dashed", "color=gray40"],
};

export function dot({ nodes, edges, caption }: Graph): string {
  const statements = [
    "rankdir=LR",
    ...(caption === undefined ? [] : [`label="${escape(caption)}"`]),
    "node [shape=box, style=rounded, fontname=Helvetica, fontsize=12]",
    "edge [fontname=Helvetica, fontsize=10]",
    ...nodes.map((node) => nodeStatement(node, caption === undefined ? "firebrick" : "gray40")),
    ...edges.map(
      ({ from, to, label, kind }) => `${from} -> ${to} ${attributes([label], looks[kind])}`,
    ),
  ];
  return ["digraph beans {", ...statements.map((each) => `  ${each};`), "}"].join("\n");
}

function nodeStatement({ id, bean, lines, isFocus }: Node, gapColour: string): string {
  const gap = bean === undefined ? ["shape=hexagon", "style=solid", `color=${gapColour}`] : [];
  return `${id} ${attributes(lines, isFocus ? ["penwidth=3"] : gap)}`;
}

function attributes(lines: readonly string[], others: readonly string[]): string {
  return `[${[`label="${lines.map(escape).join("\\n")}"`, ...others].join(", ")}]`;
}

/** Graphviz reads HTML entities in plain labels too. */
function escape(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}
