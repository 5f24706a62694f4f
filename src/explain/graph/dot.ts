import type { EdgeKind, Graph, Node } from "./graph.js";

const looks: Record<EdgeKind, readonly string[]> = {
  injected: [],
  deferred: ["style=dashed"],
  order: ["style=dotted", "arrowhead=odot"],
  unresolved: ["arrowhead=tee", "color=firebrick"],
};

export function dot({ nodes, edges }: Graph): string {
  const statements = [
    "rankdir=LR",
    "node [shape=box, style=rounded, fontname=Helvetica, fontsize=12]",
    "edge [fontname=Helvetica, fontsize=10]",
    ...nodes.map(nodeStatement),
    ...edges.map(
      ({ from, to, label, kind }) => `${from} -> ${to} ${attributes([label], looks[kind])}`,
    ),
  ];
  return ["digraph beans {", ...statements.map((each) => `  ${each};`), "}"].join("\n");
}

function nodeStatement({ id, bean, lines, isFocus }: Node): string {
  const gap = bean === undefined ? ["shape=hexagon", "style=solid", "color=firebrick"] : [];
  return `${id} ${attributes(lines, isFocus ? ["penwidth=3"] : gap)}`;
}

function attributes(lines: readonly string[], others: readonly string[]): string {
  return `[${[`label="${lines.map(escape).join("\\n")}"`, ...others].join(", ")}]`;
}

/** Graphviz reads HTML entities in plain labels too. */
function escape(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}
