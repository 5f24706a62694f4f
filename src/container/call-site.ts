// From a frame of a stack trace back to a place in the source.
import fs from "node:fs";
import { SourceMap } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export interface Place {
  /** Absolute. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export function placesIn(stack: string): Place[] {
  const frames = stack.matchAll(/^\s*at (?:async )?(?:.*? \((?=.*\)$))?(.+):(\d+):(\d+)\)?$/gm);
  return [...frames].map(([, where = "", line, column]) => ({
    path: where.startsWith("file:") ? fileURLToPath(where) : where,
    line: Number(line),
    column: Number(column),
  }));
}

const maps = new Map<string, { map: SourceMap; folder: string } | undefined>();

/** Where a place in JavaScript came from, if its file has a source map. That is read once. */
export function originalOf(place: Place): Place | undefined {
  if (!maps.has(place.path)) maps.set(place.path, readMap(place.path));
  const { map, folder = "" } = maps.get(place.path) ?? {};
  const entry = map?.findEntry(place.line - 1, place.column - 1);
  if (!entry || !("originalSource" in entry) || entry.originalSource === undefined)
    return undefined;
  const { originalSource: source, originalLine, originalColumn } = entry;
  return {
    path: source.startsWith("file:") ? fileURLToPath(source) : path.resolve(folder, source),
    line: originalLine + 1,
    column: originalColumn + 1,
  };
}

function readMap(file: string): { map: SourceMap; folder: string } | undefined {
  try {
    const code = fs.readFileSync(file, "utf8");
    const comment = code.slice(code.lastIndexOf("\n//# sourceMappingURL="));
    const url = /^\n.*?=(\S+)/.exec(comment)?.[1] ?? `${path.basename(file)}.map`;
    const inline = /^data:.*?base64,(.*)/.exec(url)?.[1];
    const mapFile = inline ? file : fileURLToPath(new URL(url, pathToFileURL(file)));
    const bytes = inline ? Buffer.from(inline, "base64") : fs.readFileSync(mapFile);
    return { map: new SourceMap(JSON.parse(bytes.toString())), folder: path.dirname(mapFile) };
  } catch {
    // Whoever asks says that a map is lacking.
    return undefined;
  }
}
