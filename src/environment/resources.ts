import { posix } from "node:path";
import type { ProjectFiles } from "../source/files.js";

/** What stands for Java's class path, in the order of search. */
export function resourceRoots(sourceRoot: string): string[] {
  return [...new Set(["resources", "src/resources", "src/main/resources", sourceRoot])];
}

/** Finds the file that a location names. `from` is the file in which the location is written. */
export function findResource(
  files: ProjectFiles,
  sourceRoot: string,
  location: string,
  from?: string,
): { file: string } | { tried: string[] } {
  const beside = from === undefined ? undefined : posix.dirname(from);
  const written = location.trim().replaceAll("\\", "/");
  const tried = [...new Set(candidates(written, resourceRoots(sourceRoot), beside))];
  const file = tried.find((candidate) => files.read(candidate) !== undefined);
  if (file !== undefined) return { file };
  return { tried: tried.length > 0 ? tried : [location] };
}

function candidates(location: string, roots: string[], beside: string | undefined): string[] {
  const [, scheme, path = location] = /^([a-z][a-z\d+.-]*\*?):(.*)$/is.exec(location) ?? [];
  const below = (folders: string[]): string[] =>
    folders.map((folder) => posix.join(".", folder, path));

  switch (scheme?.toLowerCase()) {
    case "classpath":
    case "classpath*":
      return below(roots);
    case "file":
      return /^(\/|[a-z]:)/i.test(path) ? [] : below([""]);
    case undefined:
      if (/^\.\.?\//.test(path)) return below([beside ?? ""]);
      return below(beside === undefined ? [...roots, ""] : [beside, ...roots, ""]);
    default:
      // A URL. Nothing is ever fetched.
      return [];
  }
}
