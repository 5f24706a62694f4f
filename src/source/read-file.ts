import fs from "node:fs";
import type { Fault } from "./fault.js";
import { limits, showLimit } from "./limits.js";
import { startOf } from "./position.js";

/**
 * A file's bytes, but at most one more than the largest limit: enough to refuse it.
 * Throws for a pipe or a device, which might never end.
 */
export function readBounded(absolute: string): Buffer {
  const handle = fs.openSync(absolute, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const stats = fs.fstatSync(handle);
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is no regular file");
    if (stats.size <= limits.sourceBytes) return fs.readFileSync(handle);
    const start = Buffer.alloc(limits.sourceBytes + 1);
    fs.readSync(handle, start);
    return start;
  } finally {
    fs.closeSync(handle);
  }
}

export function isMissing(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR", "EISDIR"].includes(Object(error).code);
}

const causes = new Map([
  ["EACCES", "there is no permission"],
  ["ELOOP", "it is a link that leads back to itself"],
  ["ENOENT", "it is gone, or a link to nothing"],
]);

export function unreadableFile(file: string, error: unknown): Fault {
  const { code, message }: Partial<NodeJS.ErrnoException> = Object(error);
  const cause = code === undefined ? message : (causes.get(code) ?? code);
  return {
    code: "unreadable-file",
    message: `${file} cannot be read: ${cause}`,
    at: startOf(file),
  };
}

export function oversized(
  file: string,
  { length }: Uint8Array,
  limit: "sourceBytes" | "settingsBytes" | "xmlBytes",
): Fault | undefined {
  if (length <= limits[limit]) return undefined;
  const message = `${file} is larger than ${showLimit(limit)}, so it is not read`;
  return { code: "limit-exceeded", message, at: startOf(file), advice: "Split it up." };
}
