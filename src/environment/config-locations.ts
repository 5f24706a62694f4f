// What a location in `config.import` or `config.location` means. It reads no file.
import { posix } from "node:path";
import { pathBelow } from "../source/modules/module.js";
import type { ConfigFiles } from "./config-files.js";
import { diskPath, type Home, isAbsolute, resourceRoots, splitScheme } from "./resources.js";

/** The loser first. */
const endings = [".json", ".yaml", ".yml", ".properties"];

export interface ConfigLocation {
  readonly kind: "file" | "folder" | "tree";
  /** Where it may be. The first place that has a file is taken. */
  readonly places: readonly string[];
  /** The format of a file whose name does not show it. */
  readonly hint?: string;
}

/** One file to read, from the first of its paths that exists. */
export interface Candidate {
  readonly paths: readonly string[];
  readonly ending: string;
}

export interface Surroundings {
  readonly home: Home;
  /** The resource roots of all modules. */
  readonly roots: readonly string[];
  readonly foldersIn: ConfigFiles["foldersIn"];
}

/** `complaint` completes "…, which …". */
export interface Unreadable {
  readonly complaint: string;
  readonly advice: string;
}

/** Where application files are unless `config.location` says otherwise, the loser first. */
export function defaultLocations(home: Home): ConfigLocation[] {
  const folders = [home.dir, ...resourceRoots(home)].flatMap((root) => [
    posix.join(root, "config"),
    posix.join(root, "."),
  ]);
  return [...new Set(folders)].reverse().map((folder) => ({ kind: "folder", places: [folder] }));
}

/** A wildcard makes several of one. `from` is the file from which a bare path starts. */
export function readLocation(
  text: string,
  around: Surroundings,
  from?: string,
): ConfigLocation[] | Unreadable {
  const [, written = text, hint] = /^(.*)\[(\.\w+)\]$/s.exec(text) ?? [];
  const { scheme, path } = splitScheme(written);
  const kind = scheme === "configtree" ? "tree" : /(^|\/)\.{0,2}$/.test(path) ? "folder" : "file";
  const places = placesOf(scheme, path, around, from);
  if (!places)
    return {
      complaint: `starts with ${scheme}:, and that is not supported`,
      advice:
        "A location is a path, or starts with file:, classpath: or configtree:. Nothing is fetched.",
    };
  if (kind === "file" && !endingOf(hint ?? path))
    return {
      complaint: "has no known format",
      advice: `End a folder with /. A file ends in .properties, .yml, .yaml or .json, or names its format: ${written}[.properties].`,
    };
  if (!path.includes("*")) return [{ kind, places, hint }];

  const pattern = kind === "file" ? /^([^*]*\/)?\*(\/[^*/]+)$/ : /^([^*]*\/)?\*\/?$/;
  const match = scheme === "classpath" ? null : pattern.exec(places[0] ?? "");
  if (!match)
    return {
      complaint: "has a wildcard where none can be",
      advice:
        "One * may stand for the last folder, as in file:config/*/, and not after classpath:.",
    };
  const [, parent = ".", rest = ""] = match;
  return (around.foldersIn(parent) ?? []).map((name) => ({
    kind,
    places: [posix.join(parent, name + rest)],
    hint,
  }));
}

function placesOf(
  scheme: string | undefined,
  path: string,
  { home, roots }: Surroundings,
  from: string | undefined,
): string[] | undefined {
  if (scheme === "classpath") return roots.map((root) => posix.join(".", root, path));
  if (scheme === "file" || scheme === "configtree") {
    const place = diskPath(home.dir, path);
    return place === undefined ? undefined : [place];
  }
  if (scheme !== undefined) return undefined;
  if (isAbsolute(path)) return [posix.normalize(path)];
  const beside = posix.join(from === undefined ? home.dir : posix.dirname(from), path);
  // The resource roots are one class path, so what is beside a file may be in any of them.
  const root = roots.find((each) => each !== "" && pathBelow(each, from ?? "") !== undefined);
  const below = root === undefined ? undefined : pathBelow(root, beside);
  return [beside, ...(below === undefined ? [] : roots.map((each) => posix.join(each, below)))];
}

/** The files that a location stands for, or those of a profile. The loser comes first. */
export function candidatesAt(
  { kind, places, hint }: ConfigLocation,
  names: readonly string[],
  profile?: string,
): Candidate[] {
  const suffix = profile === undefined ? "" : `-${profile}`;
  if (kind === "tree") return [];
  if (kind === "folder")
    return names.flatMap((name) =>
      endings.map((ending) => ({
        ending,
        paths: places.map((place) => posix.join(place, name + suffix + ending)),
      })),
    );
  const ending = endingOf(hint ?? places[0] ?? "") ?? "";
  const cut = (place: string): number => place.length - (hint ? 0 : ending.length);
  const paths = places.map((each) => each.slice(0, cut(each)) + suffix + each.slice(cut(each)));
  return [{ ending, paths }];
}

function endingOf(name: string): string | undefined {
  return endings.find((ending) => name.toLowerCase().endsWith(ending));
}
