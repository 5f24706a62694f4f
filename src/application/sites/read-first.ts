import fs from "node:fs";
import { isFile } from "../../source/files.js";

/** The first of these files that exists. */
export function readFirst(places: readonly string[]): Uint8Array | undefined {
  const found = places.find(isFile);
  return found === undefined ? undefined : fs.readFileSync(found);
}
