import { posix } from "node:path";
import type { ProjectFiles } from "../source/files.js";
import type { Module } from "../source/modules/module.js";

export type Home = Pick<Module, "dir" | "sourceRoot" | "role">;

/** A module's part of what stands for Java's class path, in the order of search. */
export function resourceRoots({ dir, sourceRoot }: Home): string[] {
  const usual = ["resources", "src/resources", "src/main/resources"];
  return [...new Set([...usual.map((each) => posix.join(dir, each)), sourceRoot])];
}

/** Finds the file that a location names. `from` is the file in which the location is written. */
export function findResource(
  files: ProjectFiles,
  modules: readonly [application: Home, ...others: Home[]],
  location: string,
  from?: string,
): { file: string } | { tried: string[] } {
  const beside = from === undefined ? undefined : posix.dirname(from);
  const written = location.trim().replaceAll("\\", "/");
  const roots = modules.filter(({ role }) => role !== "unrelated").flatMap(resourceRoots);
  const tried = [...new Set(candidates(written, { roots, home: modules[0].dir, beside }))];
  const file = tried.find((candidate) => files.read(candidate) !== undefined);
  if (file !== undefined) return { file };
  return { tried: tried.length > 0 ? tried : [location] };
}

function candidates(
  location: string,
  { roots, home, beside }: { roots: string[]; home: string; beside?: string },
): string[] {
  const [, scheme, path = location] = /^([a-z][a-z\d+.-]*\*?):(.*)$/is.exec(location) ?? [];
  const below = (folders: string[]): string[] =>
    folders.map((folder) => posix.join(".", folder, path));

  switch (scheme?.toLowerCase()) {
    case "classpath":
    case "classpath*":
      return below(roots);
    case "file":
      return /^(\/|[a-z]:)/i.test(path) ? [] : below([home]);
    case undefined:
      if (/^\.\.?\//.test(path)) return below([beside ?? home]);
      return below(beside === undefined ? [...roots, home] : [beside, ...roots, home]);
    default:
      // A URL. Nothing is ever fetched.
      return [];
  }
}
