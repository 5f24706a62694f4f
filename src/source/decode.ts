import { isUtf8 } from "node:buffer";
import type { Fault } from "./fault.js";
import { locator } from "./position.js";

export type Decoded = { text: string } | { fault: Fault };

/** UTF-8 or UTF-16, without the byte-order mark. Invalid bytes become U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(evidentEncoding(bytes) ?? "utf-8").decode(bytes);
}

/** As `decodeText`, but invalid bytes are a fault. */
export function decodeStrictly(file: string, bytes: Uint8Array): Decoded {
  return decodeAs(evidentEncoding(bytes) ?? "utf-8", file, bytes, "Save it as UTF-8.");
}

/** As `decodeText`, but Latin-1, Java's encoding for these files, when it is not valid UTF-8. */
export function decodeProperties(bytes: Uint8Array): string {
  if (evidentEncoding(bytes)) return decodeText(bytes);
  const text = decodeIfValid("utf-8", bytes);
  if (text !== undefined) return text;
  // Line by line, so that one line from another editor does not garble the others.
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/.+/g, (characters) => {
      const line = Buffer.from(characters, "latin1");
      return isUtf8(line) ? line.toString() : decodeLatin1(line);
    });
}

/** By the byte-order mark, else by the declared encoding, else as UTF-8. */
export function decodeXml(file: string, bytes: Uint8Array): Decoded {
  if (evidentEncoding(bytes)) return decodeStrictly(file, bytes);
  const advice = "Save it as UTF-8, or name its real encoding in the XML declaration.";
  const head = decodeLatin1(bytes.subarray(0, 1024));
  const [upToLabel, label] = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)/.exec(head) ?? [];
  if (upToLabel === undefined || label === undefined) return decodeAs("utf-8", file, bytes, advice);

  const encoding = encodingNamed(label);
  if (encoding === undefined) {
    const at = locator(file, head)(upToLabel.length - label.length, label.length);
    const message = `The declared encoding "${label}" is unknown`;
    return { fault: { code: "syntax-error", message, at, advice } };
  }
  if (encoding === "windows-1252") return { text: decodeLatin1(bytes) };
  // The declaration was legible one byte at a time, so it cannot be right about UTF-16.
  return decodeAs(encoding.startsWith("utf-16") ? "utf-8" : encoding, file, bytes, advice);
}

export function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // In UTF-16 each ASCII character has a zero byte, always on the same side. UTF-8 text has none.
  const sample = bytes.subarray(0, 1024);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) * 10 <= sample.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function decodeIfValid(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, file: string, bytes: Uint8Array, advice: string): Decoded {
  const text = decodeIfValid(encoding, bytes);
  if (text !== undefined) return { text };
  const damaged = new TextDecoder(encoding).decode(bytes);
  const at = locator(file, damaged)(Math.max(0, damaged.indexOf("\ufffd")), 1);
  const message = `The file is not valid ${encoding.toUpperCase()}`;
  return { fault: { code: "syntax-error", message, at, advice } };
}

/** What Windows saves at 0x80 to 0x9f, where Latin-1 has only control codes. */
const windowsCharacters = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Not through `TextDecoder`, which in Node 20 leaves those characters out of windows-1252. */
function decodeLatin1(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (control) => windowsCharacters.charAt(control.charCodeAt(0) - 0x80));
}
