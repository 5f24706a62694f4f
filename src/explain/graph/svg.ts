import type { EdgeKind } from "./graph.js";
import { type Box, fontSize, type Layout, type Spot } from "./layout.js";

const [ink, faint, alarm] = ["#1f2328", "#59636e", "#b22222"];

const looks: Record<EdgeKind, string> = {
  injected: `stroke="${faint}" marker-end="url(#arrow)"`,
  deferred: `stroke="${faint}" stroke-dasharray="7 4" marker-end="url(#arrow)"`,
  order: `stroke="${faint}" stroke-dasharray="2 3" marker-end="url(#ring)"`,
  unresolved: `stroke="${alarm}" marker-end="url(#cross)"`,
  open: `stroke="${faint}" stroke-dasharray="4 3" marker-end="url(#arrow)"`,
};

const markers = {
  arrow: `<path d="M1 2L11 6L1 10z" fill="${faint}"/>`,
  ring: `<circle cx="7" cy="6" r="3.5" fill="white" stroke="${faint}"/>`,
  cross: `<path d="M1 2L9 10M1 10L9 2" stroke="${alarm}" stroke-width="2"/>`,
};

/** A character of the font is about this many of its sizes wide. */
const characterWidth = 0.62;

export function svg(layout: Layout, caption = ""): string {
  const width = Math.ceil(Math.max(layout.width, caption.length * characterWidth * fontSize));
  const height = Math.ceil(layout.height + (caption ? 2 * fontSize : 0));
  const elements = [
    ...Object.entries(markers).map(
      ([id, shape]) =>
        `<marker id="${id}" markerWidth="12" markerHeight="12" refX="11" refY="6" orient="auto">${shape}</marker>`,
    ),
    `<rect width="100%" height="100%" fill="white"/>`,
    ...layout.edges.map(
      ({ points, kind }) => `<path d="${curve(points)}" fill="none" ${looks[kind]}/>`,
    ),
    ...layout.edges.map((edge) => rectangle(edge, `fill="white"`) + text(edge, edge.label, faint)),
    ...layout.nodes.map((node) => nodeElement(node, caption ? faint : alarm)),
    ...(caption ? [text({ x: width / 2, y: height - fontSize }, caption, faint)] : []),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
      ` font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="${fontSize}" text-anchor="middle">`,
    ...elements.map((each) => `  ${each}`),
    "</svg>",
  ].join("\n");
}

function nodeElement(node: Layout["nodes"][number], gapColour: string): string {
  const { id, x, y, bean, lines, isFocus } = node;
  const look =
    bean === undefined
      ? `fill="white" stroke="${gapColour}" stroke-dasharray="4 3"`
      : `rx="6" fill="#f6f8fa" stroke="${ink}" stroke-width="${isFocus ? 3 : 1}"`;
  const title = text({ x, y: y - 8 }, lines[0], ink);
  return `<g id="${id}">${rectangle(node, look)}${title}${text({ x, y: y + 8 }, lines[1], faint)}</g>`;
}

function rectangle({ x, y, width, height }: Box, look: string): string {
  const corner = `x="${round(x - width / 2)}" y="${round(y - height / 2)}"`;
  return `<rect ${corner} width="${round(width)}" height="${round(height)}" ${look}/>`;
}

function text({ x, y }: Spot, content: string, fill: string): string {
  return `<text x="${round(x)}" y="${round(y + fontSize / 3)}" fill="${fill}">${escape(content)}</text>`;
}

/** Each bend is rounded, from the middle of one leg to the middle of the next. */
function curve(points: readonly Spot[]): string {
  const pair = ({ x, y }: Spot): string => `${round(x)} ${round(y)}`;
  const middle = (a: Spot, b: Spot): string => pair({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const steps = points.map((point, index) => {
    const next = points[index + 1];
    if (!next) return `L${pair(point)}`;
    return `${index === 0 ? `M${pair(point)}L` : `Q${pair(point)} `}${middle(point, next)}`;
  });
  return steps.join("");
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

/** XML has no way to write U+FFFE or U+FFFF. */
function escape(content: string): string {
  return content
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\ufffe\uffff]/g, "\ufffd");
}
