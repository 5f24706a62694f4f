// Adds to and removes from lists with commas, on one line or on several, and keeps their comments.
import type { ts } from "ts-morph";
import type { Draft } from "./draft.js";

type List = ts.NodeArray<ts.Node>;

export function append(draft: Draft, list: List, text: string, padding = ""): void {
  const last = list.at(-1);
  if (!last) return draft.insert(list.pos, padding + text + padding);
  const indent = draft.indentAt(last.getStart());
  if (indent === undefined) return draft.insert(last.end, `, ${text}`);
  const line = draft.manner.lineEnd + indent + text;
  if (list.hasTrailingComma) return draft.insert(draft.afterComments(list.end), `${line},`);
  draft.insert(last.end, ",");
  draft.insert(draft.afterComments(last.end), line);
}

export function insertBefore(draft: Draft, item: ts.Node, text: string): void {
  const indent = draft.indentAt(item.getStart());
  const gap = indent === undefined ? " " : draft.manner.lineEnd + indent;
  draft.insert(item.getStart(), `${text},${gap}`);
}

export function removeItem(draft: Draft, list: List, item: ts.Node): void {
  const index = list.indexOf(item);
  const start = item.getStart();
  // A node's `pos` is just after the token before it, which here is a comma.
  const afterComma = list[index + 1]?.pos ?? (list.hasTrailingComma ? list.end : undefined);
  if (afterComma !== undefined) return draft.remove(start, afterComma);
  if (index === 0) return draft.remove(start, item.end);
  const isNextToComma = /^[ \t]*$/.test(draft.source.text.slice(item.pos, start));
  if (isNextToComma) return draft.splice(item.pos - 1, item.end, "");
  draft.splice(item.pos - 1, item.pos, "");
  draft.remove(start, item.end);
}
