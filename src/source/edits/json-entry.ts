import { ts } from "ts-morph";
import { decodeText } from "../decode.js";
import { applyChanges } from "./text-change.js";

/** Adds `"key": "value"` to an object at the top of a JSON file, in the file's own layout. */
export function addJsonEntry(
  bytes: Uint8Array,
  section: string,
  [key, value]: readonly [string, string],
): Uint8Array | undefined {
  const text = decodeText(bytes);
  const source = ts.parseJsonText("package.json", text);
  const top = source.statements[0]?.expression;
  if (!top || !ts.isObjectLiteralExpression(top)) return undefined;
  const [first] = top.properties;
  const gapBefore = (node: ts.Node): string => text.slice(node.pos, node.getStart(source));
  const outer = first ? gapBefore(first) : " ";
  const inner = outer.replace(/(?<=\n)(.*)$/, "$1$1");
  const entry = `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const alone = `{${inner}${entry}${outer}}`;

  function append({ properties, end }: ts.ObjectLiteralExpression, added: string): Uint8Array {
    const last = properties.at(-1);
    const at = last?.end ?? end - 1;
    const before = last ? `,${gapBefore(last)}` : "";
    return applyChanges(bytes, [{ start: at, end: at, text: before + added }]);
  }

  const holder = top.properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => ts.isStringLiteral(name) && name.text === section)?.initializer;
  if (!holder) return append(top, `${JSON.stringify(section)}: ${alone}`);
  if (!ts.isObjectLiteralExpression(holder)) return undefined;
  if (holder.properties.length > 0) return append(holder, entry);
  return applyChanges(bytes, [{ start: holder.getStart(source), end: holder.end, text: alone }]);
}
