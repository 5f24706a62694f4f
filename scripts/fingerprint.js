import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/**
 * @param {string[]} inputs Files and folders.
 * @returns {string}
 */
export function fingerprint(inputs) {
  const hash = createHash("sha256");
  const files = inputs.flatMap((input) =>
    fs.statSync(input).isDirectory()
      ? fs.readdirSync(input, { recursive: true }).map((file) => path.join(input, String(file)))
      : [input],
  );
  for (const file of files.filter((name) => fs.statSync(name).isFile()).sort()) {
    hash.update(`${file}\0`).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}
