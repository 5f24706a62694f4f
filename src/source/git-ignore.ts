import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { decodeText } from "./decode.js";
import { isFile, projectPath } from "./files.js";
import { readBounded } from "./read-file.js";

/** The rules of the `.gitignore` files that apply in a folder, outermost first. */
export type IgnoreRules = readonly { readonly dir: string; readonly rules: Ignore }[];

export function withRulesOf(dir: string, outer: IgnoreRules): IgnoreRules {
  const file = path.join(dir, ".gitignore");
  if (!isFile(file)) return outer;
  const rules = ignore({ ignorecase: false }).add(decodeText(readBounded(file)));
  return [...outer, { dir, rules }];
}

/** The rules from the folders above `dir`, up to the top of its repository. */
export function rulesAbove(dir: string, projectRoot: string): IgnoreRules {
  const above: string[] = [];
  let current = dir;
  while (!fs.existsSync(path.join(current, ".git"))) {
    const parent = path.dirname(current);
    if (parent === current) {
      // With no repository, only the project's own files have a say.
      above.splice(0, above.includes(projectRoot) ? above.indexOf(projectRoot) : above.length);
      break;
    }
    above.unshift((current = parent));
  }
  // Whoever opens an ignored folder wants to see it.
  const all = above.reduce<IgnoreRules>((outer, each) => withRulesOf(each, outer), []);
  return all.filter((one) => !isIgnored([one], dir, true));
}

export function isIgnored(all: IgnoreRules, absolute: string, isFolder: boolean): boolean {
  for (const { dir, rules } of all.toReversed()) {
    const { ignored, unignored } = rules.test(projectPath(dir, absolute) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
