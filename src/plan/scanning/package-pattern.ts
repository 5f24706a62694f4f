import path from "node:path";
import { packageOfFolder } from "../../model/packages.js";
import type { ProjectClass } from "../../model/project-class.js";
import { isRelative } from "../../source/specifiers.js";
import type { Position } from "../../source/position.js";
import type { Named } from "../draft.js";
import { matchesSequence } from "../filters/wildcards.js";
import type { Planning } from "../planning.js";
import { lateKeyNotes } from "../properties/key-notes.js";

/** The name of a folder, or the characters of a pattern in which `*` and `?` are wildcards. */
type Segment = string | readonly string[];

export interface PackagePattern {
  /** With dots. Empty for the default package. */
  readonly name: string;
  readonly at: Position;
  /** A pattern for each folder. `null` stands for any number of folders. */
  readonly segments: readonly (Segment | null)[];
}

/** The package of a class. Whatever its folders are called, nothing in it is a wildcard. */
export function exactPackage(name: string, at: Position): PackagePattern {
  return { name, at, segments: name === "" ? [] : name.split(".") };
}

/** Resolves placeholders first, so that one may hold several packages. */
export function readPackages(planning: Planning, { text, at }: Named): PackagePattern[] {
  const { environment, problems, model } = planning;
  const resolved = environment.resolve(text);
  if (!resolved.ok) {
    const message = `the package "${text}" cannot be resolved: ${resolved.reason}`;
    const advice = `Set ${resolved.key}, or give it a default: \${${resolved.key}:some.package}.`;
    const notes = lateKeyNotes(planning, resolved.key);
    problems.error({ code: "unresolved-placeholder", message, at, notes, advice });
    return [];
  }
  return (resolved.value.match(/[^,;\s]+/g) ?? []).map((token) => {
    const written = token.replaceAll("\\", "/");
    const dotted = isRelative(written)
      ? packageOfFolder(path.posix.join(path.posix.dirname(at.file), written), model.modules)
      : written;
    const parts = dotted.split(/[./]/).filter(Boolean);
    return { name: parts.join("."), at, segments: parts.map(segmentPattern) };
  });
}

/** Each way in which the pattern matches the start of a package, as the folders left below it. */
export function foldersBelow({ segments }: PackagePattern, packageName: string): string[][] {
  const folders = packageName === "" ? [] : packageName.split(".");
  let depths = [0];
  for (const segment of segments) {
    const [least = Infinity] = depths;
    depths =
      segment === null
        ? [...folders.keys(), folders.length].filter((depth) => depth >= least)
        : depths.filter((depth) => matches(segment, folders[depth])).map((depth) => depth + 1);
  }
  return depths.map((depth) => folders.slice(depth));
}

/** As `foldersBelow`, but the default package does not take in the modules that have a name. */
export function waysTo(pattern: PackagePattern, { packageName, module }: ProjectClass): string[][] {
  return pattern.name === "" && module.basePackage !== "" ? [] : foldersBelow(pattern, packageName);
}

function matches(segment: Segment, folder: string | undefined): boolean {
  if (folder === undefined || typeof segment === "string") return segment === folder;
  const fits = (wanted: string, found: string): boolean => wanted === "?" || wanted === found;
  return matchesSequence(segment, [...folder], "*", fits);
}

function segmentPattern(part: string): Segment | null {
  if (part === "**") return null;
  return /[*?]/.test(part) ? [...part] : part;
}
