import { decodeText } from "../decode.js";
import type { Position } from "../position.js";
import { applyChanges } from "./text-change.js";

/** Adds ASCII text to the value of an attribute of the element at this place. */
export function appendToAttribute(
  bytes: Uint8Array,
  { line }: Position,
  attribute: string,
  addition: string,
): Uint8Array | undefined {
  // Other characters would have to be written in the file's declared encoding.
  if (!/^[\w\s,.*$-]+$/.test(addition)) return undefined;
  const text = decodeText(bytes);
  const upToQuote = new RegExp(`\\b${attribute}\\s*=\\s*(?:"[^"]*|'[^']*)`, "g");
  upToQuote.lastIndex = [...text.matchAll(/\r\n|\r|\n/g)][line - 2]?.index ?? 0;
  if (!upToQuote.test(text)) return undefined;
  const end = upToQuote.lastIndex;
  return applyChanges(bytes, [{ start: end, end, text: addition }]);
}
