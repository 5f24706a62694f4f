import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { moduleResolve } from "import-meta-resolve";
import { isFile } from "../source/files.js";
import { type ImportKind, nodeConditions } from "../source/modules/conditions.js";

const ENDINGS = [".js", ".jsx", ".mjs", ".cjs", ".json", ".ts", ".tsx"];
export const SUFFIXES = ["", ...ENDINGS, ...ENDINGS.map((ending) => `/index${ending}`)];

/** Asks the disk, not Node, whose answers are cached for longer than a project stays the same. */
export function locateFile(base: string): string | undefined {
  const found = SUFFIXES.map((suffix) => base + suffix).find(isFile);
  return found && fs.realpathSync(found);
}

/**
 * The other conditions are a fallback, as they are for a bundler's users: an ES module may leave out
 * the ending of `lodash/get`, and a CommonJS one may import a package that has only `import`.
 */
export function locatePackage(
  specifier: string,
  from: string,
  conditions: ImportKind,
): { file: string } | { error: unknown } {
  const ways = conditions === "import" ? [asImport, asRequire] : [asRequire, asImport];
  const errors: unknown[] = [];
  for (const way of ways) {
    try {
      const file = way(specifier, from);
      if (isFile(file)) return { file };
    } catch (error) {
      errors.push(error);
    }
  }
  return { error: errors[0] };
}

function asImport(specifier: string, from: string): string {
  return fileURLToPath(
    moduleResolve(specifier, pathToFileURL(from), new Set(nodeConditions("import"))),
  );
}

function asRequire(specifier: string, from: string): string {
  return createRequire(from).resolve(specifier);
}
