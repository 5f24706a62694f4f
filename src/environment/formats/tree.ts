// Boot's `configtree:`: a folder of mounted secrets, in which a file's path is a key.
import { posix } from "node:path";
import { decodeText } from "../../source/decode.js";
import type { Fault } from "../../source/fault.js";
import type { ProjectFiles } from "../../source/files.js";
import { limits, showLimit } from "../../source/limits.js";
import { startOf } from "../../source/position.js";
import { oversized } from "../../source/read-file.js";
import type { Listing } from "../folders.js";
import { escapePlaceholders } from "../placeholders.js";
import { type Property, propertyAt } from "../property.js";
import { type Parsed, refused } from "./parsed.js";

/** Gives nothing if there is no such folder. */
export function parseTree(
  top: string,
  files: ProjectFiles,
  list: (folder: string) => Listing | undefined,
): Parsed | undefined {
  const properties: Property[] = [];
  const faults: Fault[] = [];
  const folders = [{ folder: top, prefix: "", above: [] as readonly string[] }];
  for (const { folder, prefix, above } of folders) {
    const listing = list(folder);
    if (!listing && folder === top) return undefined;
    // A link may lead back to a folder above it.
    if (!listing || above.includes(listing.real)) continue;
    for (const name of listing.folders) {
      const inner = { prefix: `${prefix}${name}.`, above: [...above, listing.real] };
      folders.push({ folder: posix.join(folder, name), ...inner });
    }
    if (folders.length + properties.length + listing.files.length > limits.projectFiles) {
      const message = `${top} holds more than ${showLimit("projectFiles")} files and folders`;
      return refused({ code: "limit-exceeded", message, at: startOf(top) });
    }
    for (const name of listing.files) {
      const file = posix.join(folder, name);
      const bytes = files.read(file) ?? new Uint8Array();
      const excess = oversized(file, bytes, "settingsBytes");
      if (excess) faults.push(excess);
      else properties.push(propertyAt(prefix + name, valueOf(bytes), startOf(file)));
    }
  }
  return { documents: [properties], faults };
}

/** One line loses its line ending. Several lines, as of a certificate, stay as they are. */
function valueOf(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  return escapePlaceholders(/^([^\r\n]*)\r?\n$/.exec(text)?.[1] ?? text);
}
