import { posix } from "node:path";
import type { ProjectFiles } from "../source/files.js";
import type { Module } from "../source/modules/module.js";

export type Home = Pick<Module, "dir" | "sourceRoot" | "role">;

/** A module's part of what stands for Java's class path, in the order of search. */
export function resourceRoots({ dir, sourceRoot }: Home): string[] {
  const usual = ["resources", "src/resources", "src/main/resources"];
  return [...new Set([...usual.map((each) => posix.join(dir, each)), sourceRoot])];
}

export function classPathOf(modules: readonly Home[]): string[] {
  return modules.filter(({ role }) => role !== "unrelated").flatMap(resourceRoots);
}

/**
 * Finds the file that a location names, or for `classpath*:` all of them. `from` is the file in
 * which the location is written.
 */
export function findResources(
  files: ProjectFiles,
  modules: readonly [application: Home, ...others: Home[]],
  location: string,
  from?: string,
): { found: string[]; tried: string[] } {
  const beside = from === undefined ? undefined : posix.dirname(from);
  const around = { roots: classPathOf(modules), home: modules[0].dir, beside };
  const tried = [...new Set(candidates(location, around))];
  const exists = (file: string): boolean => files.read(file) !== undefined;
  const found = namesAll(location) ? tried.filter(exists) : [tried.find(exists) ?? []].flat();
  return { found, tried: tried.length > 0 ? tried : [location] };
}

export function namesAll(location: string): boolean {
  return splitScheme(location).scheme === "classpath*";
}

/** One letter before a colon is a drive of Windows. */
export function splitScheme(location: string): { scheme?: string; path: string } {
  const written = location.trim().replaceAll("\\", "/");
  const [, scheme, path = written] = /^([a-z][a-z\d+.-]+\*?):(.*)$/is.exec(written) ?? [];
  return { scheme: scheme?.toLowerCase(), path };
}

export function isAbsolute(path: string): boolean {
  return /^(\/|[a-z]:\/)/i.test(path);
}

/** The file that the text after `file:` names. Nothing if it is on another host. */
export function diskPath(home: string, path: string): string | undefined {
  const plain = path
    .replace(/^\/\/(localhost(?=\/)|(?=\.\.?\/))/i, "")
    .replace(/^\/+(?=[a-z]:\/)/i, "");
  if (/^\/\/[^/]/.test(plain)) return undefined;
  return isAbsolute(plain) ? posix.normalize(unescaped(plain)) : posix.join(".", home, plain);
}

/** `pathToFileURL` writes a space as `%20`. */
function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function candidates(
  location: string,
  { roots, home, beside }: { roots: string[]; home: string; beside?: string },
): string[] {
  const { scheme, path } = splitScheme(location);
  const below = (folders: string[]): string[] =>
    folders.map((each) => posix.join(each || ".", path));

  switch (scheme) {
    case "classpath":
    case "classpath*":
      return below(roots);
    case "file":
      return [diskPath(home, path) ?? []].flat();
    case undefined:
      if (/^\.\.?\//.test(path)) return below([beside ?? home]);
      return below(beside === undefined ? [...roots, home] : [beside, ...roots, home]);
    default:
      // A URL. Nothing is ever fetched.
      return [];
  }
}
