// Where projects of other frameworks keep their sources, besides workspaces and project references.
import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { isFile, isFolder, projectPath } from "../files.js";
import { isIgnored, type IgnoreRules, rulesAbove, withRulesOf } from "../git-ignore.js";
import type { Tsconfig } from "../tsconfig.js";
import { isText } from "./manifest.js";
import { pathBelow } from "./module.js";
import type { SettingsFiles } from "./settings-files.js";

/** Absolute. */
export interface LikelyFolder {
  readonly dir: string;
  readonly sourceRoot?: string;
}

const containers = ["apps", "libs", "packages"];
const neverSource = /^(\..*|node_modules|dist|(__)?(tests?|e2e|specs?|mocks|fixtures)(__)?)$/;
const buildOutput = /^(build|out|coverage)$/;
const besideTheSource = /^(examples?|samples?|demos?|docs?|templates?|vendor)$/;
const deepest = 5;

/** The projects of a `nest-cli.json`, and the project's own folder if that names its source root. */
export function namedByNest(settings: SettingsFiles): LikelyFolder[] {
  const { root } = settings;
  const { projects, sourceRoot, monorepo } =
    settings.json(path.join(root, "nest-cli.json"))?.value ?? {};
  const listed = Object.values(Object(projects)).map(Object);
  return [...(monorepo || listed.length > 0 ? listed : [{ root: ".", sourceRoot }])]
    .filter((each) => isText(each.sourceRoot) && isFolder(path.resolve(root, each.sourceRoot)))
    .map((each) => {
      const sourceRoot = path.resolve(root, each.sourceRoot);
      return {
        dir: isText(each.root) ? path.resolve(root, each.root) : moduleAround(sourceRoot),
        sourceRoot,
      };
    });
}

/** Folders with settings of their own, and those with a `src` in `apps` or `libs`. */
export function nestedProjects(
  { root }: SettingsFiles,
  sourceRoot: string,
  known: ReadonlySet<string>,
): LikelyFolder[] {
  /** The name says nothing of a library itself, which may well be `libs/templates`. */
  function mayHoldModules(dir: string): boolean {
    const name = path.basename(dir);
    return !buildOutput.test(name) && (isWithin(sourceRoot, dir) || !besideTheSource.test(name));
  }

  function search(dir: string, outer: IgnoreRules, depth: number): LikelyFolder[] {
    if (known.has(dir) && dir !== root) return [];
    const isContained = containers.includes(projectPath(root, dir).split("/")[0] ?? "");
    const has = (name: string): boolean => isFile(path.join(dir, name));
    const hasSource = isFolder(path.join(dir, "src")) && (isContained || has("tsconfig.json"));
    if (depth > 0 && (hasSource || has("package.json") || has("project.json"))) return [{ dir }];
    const rules = withRulesOf(dir, outer);
    return (depth < deepest ? foldersIn(dir) : [])
      .filter((each) => !isIgnored(rules, each, true))
      .filter((each) => (isContained && isFolder(path.join(each, "src"))) || mayHoldModules(each))
      .flatMap((each) => search(each, rules, depth + 1));
  }
  return search(root, rulesAbove(root, root), 0);
}

/** The folders that a tsconfig includes or gives an alias, where nothing known lies in or over them. */
export function namedByTsconfig(
  { root }: SettingsFiles,
  { include, compilerOptions }: Tsconfig,
  taken: readonly string[],
): LikelyFolder[] {
  const aliased = Object.values(Object(compilerOptions.paths)).flat().filter(isText);
  const dirs = [...include, ...aliased]
    .map((written) => picomatch.scan(projectPath(root, written)).base)
    .filter(
      (base) =>
        !base
          .split("/")
          .some((name) => name !== ".." && (neverSource.test(name) || buildOutput.test(name))),
    )
    .map((base) => path.resolve(root, base))
    .map((target) => (isFolder(target) ? target : path.dirname(target)))
    .filter((dir) => isFolder(dir) && !taken.some((each) => isWithin(each, dir)))
    .map(moduleAround)
    .filter((dir) => ![root, ...taken].some((each) => isWithin(dir, each)));
  return [...new Set(dirs)]
    .filter((dir) => !dirs.some((other) => other !== dir && isWithin(other, dir)))
    .map((dir) => ({ dir }));
}

export function isWithin(outer: string, inner: string): boolean {
  return pathBelow("", projectPath(outer, inner)) !== undefined;
}

/** `libs/a` for `libs/a/src/lib`. */
function moduleAround(dir: string): string {
  const parts = dir.split(path.sep);
  const place = parts.slice(-2).lastIndexOf("src");
  return place < 0 ? dir : parts.slice(0, place - 2).join(path.sep);
}

function foldersIn(dir: string): string[] {
  try {
    return fs
      .readdirSync(dir, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !neverSource.test(entry.name))
      .map(({ name }) => path.join(dir, name));
  } catch {
    // The walk for source files says that it cannot be read.
    return [];
  }
}
