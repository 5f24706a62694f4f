import { isUtf8 } from "node:buffer";
import { evidentEncoding } from "../../source/decode.js";
import type { Fault } from "../../source/fault.js";

/** Read as Latin-1, text in GBK, Shift JIS or a Cyrillic code page looks like no language. */
const unlikeLatin = new RegExp(
  [
    // Bytes that Windows-1252 leaves unused, or all but.
    /[\x81\x83\x8d\x8f\x90\x9d]/,
    // UTF-8 on a line that is not all UTF-8.
    /\xc3[\x80-\xbf]/,
    // Four letters outside ASCII in a row, unless they are all the same.
    /([\xa1-\xff])(?!\1{3})[\xa1-\xff]{3}/,
    // A whole word outside ASCII, other than one letter or two small ones.
    /(?<![a-zA-Z\x80-\xff])(?![\xdf-\xff]{2}(?![\xa1-\xff]))[\xa1-\xff]{2,}(?![a-zA-Z\x80-\xff])/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

/** Points at the first entry of a `.properties` file that is neither UTF-8 nor likely Latin-1. */
export function foreignCodePage(file: string, bytes: Uint8Array): Fault[] {
  if (evidentEncoding(bytes) || isUtf8(bytes)) return [];
  const lines = Buffer.from(bytes)
    .toString("latin1")
    .split(/\r\n|\r|\n/);
  for (const [index, line] of lines.entries()) {
    if (/^\s*[#!]/.test(line) || isUtf8(Buffer.from(line, "latin1"))) continue;
    const column = line.search(unlikeLatin) + 1;
    if (column === 0) continue;
    const message = "The file is not UTF-8, and this line does not read as Latin-1 either";
    const advice = "If it is in a code page such as GBK, save it as UTF-8, or write \\u escapes.";
    return [{ code: "syntax-error", message, at: { file, line: index + 1, column }, advice }];
  }
  return [];
}
