import { evidentEncoding } from "../decode.js";

/** Offsets are those of the decoded text. */
export interface TextChange {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Splices the bytes, so that all outside the changes stays as it is, even what is not valid text. */
export function applyChanges(bytes: Uint8Array, changes: readonly TextChange[]): Uint8Array {
  const encoding = evidentEncoding(bytes) ?? "utf-8";
  const head = Buffer.from(bytes.subarray(0, 3)).toString("hex");
  const mark = head === "efbbbf" ? 3 : /^(fffe|feff)/.test(head) ? 2 : 0;
  const byteAt = (offset: number): number =>
    mark + (encoding === "utf-8" ? utf8Offset(bytes.subarray(mark), offset) : offset * 2);

  const parts: Uint8Array[] = [];
  let done = 0;
  for (const { start, end, text } of changes.toSorted((a, b) => a.start - b.start)) {
    parts.push(bytes.subarray(done, byteAt(start)), encode(text, encoding));
    done = byteAt(end);
  }
  return new Uint8Array(Buffer.concat([...parts, bytes.subarray(done)]));
}

/** An invalid sequence decodes to one character whatever its length, so it is measured in place. */
function utf8Offset(bytes: Uint8Array, offset: number): number {
  const asBytes = Buffer.from(bytes).toString("latin1");
  let surplus = 0;
  for (const { 0: run, index } of asBytes.matchAll(/[\x80-\xff]+/g)) {
    const into = offset + surplus - index;
    if (into <= 0) break;
    const text = Buffer.from(run, "latin1").toString();
    if (into < text.length) return index + Buffer.byteLength(text.slice(0, into));
    surplus += run.length - text.length;
  }
  return offset + surplus;
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === "utf-8") return Buffer.from(text);
  const littleEndian = Buffer.from(text, "utf16le");
  return encoding === "utf-16le" ? littleEndian : littleEndian.swap16();
}
