// The workspaces of npm, yarn and pnpm. Nothing has to be installed for them to be found.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import picomatch from "picomatch";
import type * as Yaml from "yaml";
import { isFile, isFolder, projectPath } from "../files.js";
import { locator } from "../position.js";
import { isText } from "./manifest.js";
import type { SettingsFiles } from "./settings-files.js";

export interface Workspace {
  /** Absolute, as are the members. */
  readonly dir: string;
  readonly members: readonly string[];
}

/** The nearest workspace that the project's folder is the root or a member of. */
export function findWorkspace(settings: SettingsFiles): Workspace | undefined {
  const { root, faults } = settings;
  for (let dir = root; ; dir = path.dirname(dir)) {
    const known = faults.length;
    const members = membersOf(dir, patternsIn(settings, dir));
    if (dir === root ? members.length > 0 : members.includes(root)) return { dir, members };
    // What is wrong in a folder that merely lies above the project is none of its business.
    if (dir !== root) faults.length = known;
    if (dir === path.dirname(dir) || fs.existsSync(path.join(dir, ".git"))) return undefined;
  }
}

function patternsIn(settings: SettingsFiles, dir: string): string[] {
  const [forPnpm, manifest] = [
    path.join(dir, "pnpm-workspace.yaml"),
    path.join(dir, "package.json"),
  ];
  const isOurs = dir === settings.root;
  if (!isOurs && !isFile(manifest) && !isFile(forPnpm)) return [];
  const declared = pnpmSettings(settings, forPnpm) ?? settings.json(manifest)?.value.workspaces;
  const patterns: unknown = Array.isArray(declared) ? declared : Object(declared).packages;
  return Array.isArray(patterns) ? patterns.filter(isText) : [];
}

function pnpmSettings(settings: SettingsFiles, absolute: string): unknown {
  const text = settings.text(absolute);
  if (text === undefined) return undefined;
  const yaml: typeof Yaml = createRequire(import.meta.url)("yaml");
  try {
    return yaml.parse(text, { prettyErrors: false, logLevel: "error" });
  } catch (error) {
    const offset = error instanceof yaml.YAMLError ? error.pos[0] : 0;
    const at = locator(settings.note(absolute), text)(offset, 1);
    settings.faults.push({ code: "syntax-error", message: Object(error).message, at });
    return undefined;
  }
}

function membersOf(dir: string, patterns: readonly string[]): string[] {
  const tidy = (pattern: string): string =>
    path.posix.normalize(pattern.replace(/^!/, "").replaceAll("\\", "/")).replace(/\/$/, "");
  const dropped = patterns.filter((each) => each.startsWith("!")).map(tidy);
  const isDropped = picomatch(dropped);
  const members = patterns
    .filter((each) => !each.startsWith("!"))
    .flatMap((pattern) => foldersMatching(dir, tidy(pattern)))
    .filter((each) => isFile(path.join(each, "package.json")))
    .filter((each) => !isDropped(projectPath(dir, each)));
  return [...new Set(members.map((each) => fs.realpathSync(each)))]
    .filter((each) => each !== dir)
    .sort();
}

function foldersMatching(dir: string, pattern: string): string[] {
  const { base, glob } = picomatch.scan(pattern);
  const start = path.join(dir, base);
  if (glob === "") return [start];
  const depth = glob.includes("**") ? Infinity : glob.split("/").length;
  const matches = picomatch(glob);
  return foldersBelow(start, depth).filter((each) => matches(projectPath(start, each)));
}

/** A link is taken as a folder but not entered, so that a loop of them ends. */
function foldersBelow(dir: string, depth: number): string[] {
  if (depth === 0 || !isFolder(dir)) return [];
  return fs
    .readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .flatMap((entry) => {
      const inner = path.join(dir, entry.name);
      if (entry.isDirectory()) return [inner, ...foldersBelow(inner, depth - 1)];
      return entry.isSymbolicLink() && isFolder(inner) ? [inner] : [];
    });
}
