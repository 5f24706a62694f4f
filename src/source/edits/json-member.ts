import { ts } from "ts-morph";
import { decodeText } from "../decode.js";
import { applyChanges, type TextChange } from "./text-change.js";

/**
 * Adds a member to a JSON file in that file's own manner, with the objects on the way to it.
 * A list is added to the one that is there.
 * Gives nothing where any other member is there already, or something other than an object is in the way.
 */
export function addJsonMember(
  bytes: Uint8Array,
  keys: readonly string[],
  value: string | readonly [string],
): Uint8Array | undefined {
  const source = ts.parseJsonText("file.json", decodeText(bytes));
  let holder: ts.Expression | undefined = source.statements[0]?.expression;
  for (const [depth, key] of keys.entries()) {
    if (!holder || !ts.isObjectLiteralExpression(holder)) return undefined;
    const member: ts.PropertyAssignment | undefined = holder.properties
      .filter(ts.isPropertyAssignment)
      .findLast(({ name }) => ts.isStringLiteral(name) && name.text === key);
    if (!member) {
      const added = keys
        .slice(depth)
        .reduceRight<unknown>((inner, name) => ({ [name]: inner }), value);
      return applyChanges(bytes, [insertion(source, holder, depth, added)]);
    }
    holder = member.initializer;
  }
  if (typeof value === "string" || !holder || !ts.isArrayLiteralExpression(holder))
    return undefined;
  const last = holder.elements.at(-1);
  const lead = last ? `,${source.text.slice(last.pos, last.getStart(source)) || " "}` : "";
  const start = last?.end ?? holder.elements.pos;
  return applyChanges(bytes, [{ start, end: start, text: lead + JSON.stringify(value[0]) }]);
}

function insertion(
  source: ts.SourceFile,
  holder: ts.ObjectLiteralExpression,
  depth: number,
  added: unknown,
): TextChange {
  const last = holder.properties.at(-1);
  const [start, end] = last ? [last.end, last.end] : [holder.getStart(source) + 1, holder.end - 1];
  const lineEnd = /\r?\n/.exec(source.text)?.[0] ?? "\n";
  const unit = /\n([ \t]+)"/.exec(source.text)?.[1] ?? "  ";
  const lead = last && source.text.slice(last.pos, last.getStart(source));
  const lines = JSON.stringify(added, null, unit).slice(1, -1);
  if (lead !== undefined && !lead.includes("\n")) {
    const member = lead ? lines.replace(/\n\s*/g, " ").trim() : JSON.stringify(added).slice(1, -1);
    return { start, end, text: `,${lead}${member}` };
  }
  const text = lines.replaceAll("\n", lineEnd + unit.repeat(depth));
  return { start, end, text: last ? `,${text.trimEnd()}` : text };
}
