// Tells whether sources are still those that an index was built from, without the parser.
import type { Hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { isDeclarationFile, projectPath, typeScriptBelow } from "../files.js";

const beside = /(^|\/)(\.[^/.][^/]*|tests?|__\w+__)\/|\.([\w-]+-)?(test|spec)\.\w+$/;

/** The files that count, below some source roots. All are the project's paths. */
export function digestedFiles(root: string, sourceRoots: readonly string[]): string[] {
  return sourceRoots
    .flatMap((each) => typeScriptBelow(path.resolve(root, each)))
    .map((absolute) => projectPath(root, absolute))
    .filter((file) => !isDeclarationFile(file) && !beside.test(file))
    .sort();
}

/** The same on a checkout with other line endings. */
export function digestOf(root: string, files: readonly string[]): string {
  const digest = sha256();
  for (const file of files) {
    const text = fs.readFileSync(path.resolve(root, file), "latin1").replaceAll("\r\n", "\n");
    digest.update(JSON.stringify([file, text]));
  }
  return digest.digest("hex").slice(0, 32);
}

/** A bundler would lift an import of `node:crypto` to the top, where each start pays for it. */
export function sha256(): Hash {
  return process.getBuiltinModule("node:crypto").createHash("sha256");
}
