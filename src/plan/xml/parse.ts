// The only file that imports the parser, so that a project without XML never loads it.
import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { decodeXml } from "../../source/decode.js";
import type { Fault } from "../../source/fault.js";
import { limits } from "../../source/limits.js";
import { locator, type Position, startOf } from "../../source/position.js";
import { oversized } from "../../source/read-file.js";
import type { Attribute, Element } from "./element.js";
import { isDeclaration, type Namespaces, usualName, withDeclared } from "./namespaces.js";

interface Source {
  readonly text: string;
  readonly locate: ReturnType<typeof locator>;
}

class TooDeep extends Error {
  constructor(readonly at: Position) {
    super();
  }
}

export function parseDocument(
  file: string,
  bytes: Uint8Array,
): { root: Element } | { fault: Fault } {
  const excess = oversized(file, bytes, "xmlBytes");
  if (excess)
    return { fault: { ...excess, code: "xml-limit", advice: "Split it, and <import> the parts." } };
  const decoded = decodeXml(file, bytes);
  if ("fault" in decoded) return decoded;
  // The parser would do this too, but in quadratic time. Lines and columns stay the same.
  const text = decoded.text.replace(/\r\n?/g, "\n");
  const source = { text, locate: locator(file, text) };
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (!root) throw new Error("the parser accepted a document without a root");
    return { root: elementOf(source, root, new Map(), 1) };
  } catch (error) {
    if (error instanceof XmlError) return { fault: syntaxFault(source, error) };
    // The parser is recursive, so far past the limit it runs out of stack before we can count.
    if (!(error instanceof TooDeep || error instanceof RangeError)) throw error;
    const message = `${file} nests elements more than ${limits.depth} deep`;
    const at = error instanceof TooDeep ? error.at : startOf(file);
    return { fault: { code: "xml-limit", message, at } };
  }
}

function elementOf(source: Source, node: XmlElement, outer: Namespaces, depth: number): Element {
  const at = source.locate(node.start + 1, node.name.length);
  if (depth > limits.depth) throw new TooDeep(at);
  const namespaces = withDeclared(outer, node.attributes);
  return {
    name: usualName(node.name, namespaces),
    written: node.name,
    at,
    attributes: attributesOf(source, node, namespaces),
    children: node.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => elementOf(source, child, namespaces, depth + 1)),
    text: node.children.map((child) => (child instanceof XmlText ? child.text : "")).join(""),
  };
}

/** The parser gives no offsets for attributes, so they are found again in the well-formed tag. */
function attributesOf(
  { text, locate }: Source,
  node: XmlElement,
  namespaces: Namespaces,
): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  const next = /([ \t\n]+)([^ \t\n=>]+)[ \t\n]*=[ \t\n]*("[^"]*"|'[^']*')/y;
  next.lastIndex = node.start + 1 + node.name.length;
  for (let match; (match = next.exec(text));) {
    const [, space = "", name = "", quoted = ""] = match;
    if (isDeclaration(name)) continue;
    attributes.set(name.includes(":") ? usualName(name, namespaces) : name, {
      text: node.attributes[name] ?? "",
      at: locate(next.lastIndex - quoted.length, quoted.length),
      written: { text: name, at: locate(match.index + space.length, name.length) },
    });
  }
  return attributes;
}

const advices: readonly [RegExp, string][] = [
  [/^Named entity/, "Entities are never expanded. Write the text itself, or a ${placeholder}."],
  [/^Unterminated reference/, "A plain & is written &amp;."],
  [/^XML declaration isn't/, "Nothing may come before <?xml, not even an empty line."],
];

function syntaxFault({ text, locate }: Source, error: XmlError): Fault {
  // Unlike the offsets of nodes, that of an error counts code points.
  let offset = 0;
  for (let count = 0; count < error.pos; count++)
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  const reason = error.message.replace(/ \(line \d+, column \d+\)\n.*/s, "");
  return {
    code: "syntax-error",
    message: `the XML is malformed: ${reason}`,
    at: locate(offset, 1),
    advice: advices.find(([pattern]) => pattern.test(reason))?.[1],
  };
}
