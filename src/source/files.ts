import fs from "node:fs";
import path from "node:path";

/** Read access to a project's files. Paths are relative to its folder, with forward slashes. */
export interface ProjectFiles {
  /** The file's content, or nothing if there is no such file. */
  read(file: string): Uint8Array | undefined;
}

/** An absolute path as the project spells it. */
export function projectPath(root: string, absolute: string): string {
  // The common case, many times quicker.
  const isBelow = absolute.startsWith(root) && absolute[root.length] === "/";
  if (isBelow && !/\/\.{0,2}(\/|$)|\\/.test(absolute)) return absolute.slice(root.length + 1);
  return path.relative(root, absolute).replaceAll(path.sep, "/");
}

/** An absolute folder, and each one above it. */
export function foldersUpFrom(dir: string): string[] {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...foldersUpFrom(parent)];
}

export function isTypeScript(file: string): boolean {
  return /\.(tsx|[cm]?ts)$/.test(file);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}

/** The TypeScript files at or below an absolute path, outside `node_modules`. */
export function typeScriptBelow(start: string): string[] {
  if (isTypeScript(start)) return [start];
  try {
    const entries = fs.readdirSync(start, { withFileTypes: true });
    return entries
      .filter(
        (entry) =>
          entry.name !== "node_modules" && (entry.isDirectory() || isTypeScript(entry.name)),
      )
      .flatMap(({ name }) => typeScriptBelow(path.join(start, name)));
  } catch {
    return [];
  }
}

export function isFile(absolute: string): boolean {
  return statOf(absolute)?.isFile() ?? false;
}

export function isFolder(absolute: string): boolean {
  return statOf(absolute)?.isDirectory() ?? false;
}

/** Nothing for a path that cannot be followed, as through a loop of links. */
export function statOf(absolute: string): fs.Stats | undefined {
  try {
    return fs.statSync(absolute, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
