import path from "node:path";
import { maskInside } from "../environment/secrets.js";
import { decodeText } from "../source/decode.js";
import { isInFile, type Position } from "../source/position.js";
import { oversized, readBounded } from "../source/read-file.js";

/** The lines of a project's file, or none if it may not or cannot be shown. */
export type SourceLines = (file: string) => readonly string[];

/** Each file is read once. Property files are never quoted, since their lines hold secrets. */
export function sourceLinesIn(root: string): SourceLines {
  const known = new Map<string, readonly string[]>();
  function read(file: string): readonly string[] {
    if (!/\.(tsx|[cm]?[jt]s|xml)$|(^|\/)(tsconfig[^/]*|package)\.json$/i.test(file)) return [];
    try {
      const bytes = readBounded(path.resolve(root, file));
      if (oversized(file, bytes, "sourceBytes")) return [];
      const lines = decodeText(bytes).split(/\r\n|\r|\n/);
      // The mask is as long as the secret, so that columns stay right.
      return lines.map((line) => maskInside(line, (secret) => "*".repeat(secret.length)));
    } catch {
      return [];
    }
  }
  return (file) => known.get(file) ?? known.set(file, read(file)).get(file) ?? [];
}

const widest = 120;

/** A source line around the place that a position marks. A very long line is cut to that place. */
export function excerptAt(
  at: Position,
  lines: SourceLines,
): { before: string; marked: string; after: string } | undefined {
  const line = lines(at.file)[at.line - 1];
  if (line === undefined || !isInFile(at)) return undefined;
  const start = at.column - 1;
  const end = start + Math.min(Math.max(1, at.length ?? 1), widest);
  return {
    before: start > widest ? `…${line.slice(start - widest / 2, start)}` : line.slice(0, start),
    marked: line.slice(start, end),
    after: line.length - end > widest ? `${line.slice(end, end + widest / 2)}…` : line.slice(end),
  };
}
