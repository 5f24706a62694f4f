import type { EdgeKind, Graph, Node } from "./graph.js";

const arrows: Record<EdgeKind, string> = {
  injected: "-->",
  deferred: "-.->",
  order: "-.-o",
  unresolved: "--x",
  open: "-.-",
};

export function mermaid({ nodes, edges, caption }: Graph): string {
  const statements = [
    ...(caption === undefined ? [] : [`%% ${caption}`]),
    ...nodes.map(nodeStatement),
    ...edges.map(
      ({ from, to, label, kind }) => `${from} ${arrows[kind]}|"${escape(label)}"| ${to}`,
    ),
    ...nodes.filter(({ isFocus }) => isFocus).map(({ id }) => `style ${id} stroke-width:3px`),
  ];
  return ["flowchart LR", ...statements.map((each) => `  ${each}`)].join("\n");
}

/** Mermaid's own defaults for `maxEdges` and `maxTextSize`. */
export function isTooLargeForMermaid({ edges }: Graph, text: string): boolean {
  return edges.length > 500 || text.length > 50_000;
}

function nodeStatement({ id, bean, lines }: Node): string {
  const label = `"${lines.map(escape).join("<br>")}"`;
  return bean === undefined ? `${id}{{${label}}}` : `${id}[${label}]`;
}

// Even in quotes, Mermaid reads HTML, Markdown, directives, icons and `direction TB`.
const special = /[^\p{L}\p{N}\p{M} .,()_-]|\b_|_\b|^[ -]|(?<=^\d+)[.)]|(?<=direction) /gu;

function escape(text: string): string {
  return text.replace(special, (character) => `#${character.codePointAt(0)};`);
}
