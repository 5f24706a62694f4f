// Which files of a module are scanned, and why the others are not.
import fs from "node:fs";
import path from "node:path";
import {
  isDeclarationFile,
  isFolder,
  isTypeScript,
  projectPath,
  typeScriptBelow,
} from "./files.js";
import { type IgnoreRules, isIgnored, rulesAbove, withRulesOf } from "./git-ignore.js";
import { limits } from "./limits.js";
import { sortLinkedFiles } from "./links.js";
import type { Module, Modules } from "./modules/module.js";

export interface SourceFiles {
  /** In scan order: by path, by code unit. */
  readonly files: readonly string[];
  /** The TypeScript files and the folders below the source root that are not scanned. */
  readonly skipped: readonly SkippedPath[];
}

export interface SkippedPath {
  readonly path: string;
  /** Completes "it is …". */
  readonly reason: string;
  /** The source files there, if only git keeps them from being scanned. */
  readonly files?: readonly string[];
}

const testFile = /\.([\w-]+-)?(test|spec)\.\w+$/;
const testFolder = /^__(tests|mocks)__$/;
const topTestFolder = /^(test|tests)$/;
const topBuildFolder = /^(dist|build|out|coverage)$/;

export function findSourceFiles(root: string, module: Module, all: Modules): SourceFiles {
  const [home, start] = [path.resolve(root, module.dir), path.resolve(root, module.sourceRoot)];
  const { outDir: written } = module.compilerOptions;
  const outDir = typeof written === "string" ? path.resolve(home, written) : undefined;
  const otherModules = new Set(all.map(({ dir }) => path.resolve(root, dir)));
  const files: string[] = [];
  const linkedFiles: string[] = [];
  const skipped: SkippedPath[] = [];
  const walked = new Set<string>();

  function reasonToSkipFolder(dir: string): string | undefined {
    const [name, isAtTop] = [path.basename(dir), path.dirname(dir) === home];
    if (testFolder.test(name) || (isAtTop && topTestFolder.test(name))) return "in a test folder";
    return dir === outDir || (isAtTop && topBuildFolder.test(name)) ? "build output" : undefined;
  }

  function walk(dir: string, outer: IgnoreRules): void {
    const real = fs.realpathSync(dir);
    if (walked.has(real)) return;
    walked.add(real);
    const rules = withRulesOf(dir, outer);
    const prefix = dir === root ? "" : `${projectPath(root, dir)}/`;
    const entries = fs.readdirSync(dir, { withFileTypes: true });
    for (const entry of entries) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const absolute = path.join(dir, entry.name);
      if (otherModules.has(absolute)) continue;
      const folder = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(absolute));
      if (!folder && !isTypeScript(entry.name)) continue;
      const reason = folder ? reasonToSkipFolder(absolute) : reasonToSkipFile(entry.name);
      if (reason) skipped.push({ path: prefix + entry.name, reason });
      else if (isIgnored(rules, absolute, folder)) {
        // Beside the sources in the module's own folder, an ignored one may be anything, of any size.
        const found = folder && start === home ? [] : typeScriptBelow(absolute);
        const files = found
          .filter((file) => !reasonToSkipFile(file))
          .map((file) => projectPath(root, file));
        skipped.push({ path: prefix + entry.name, reason: "ignored by git", files });
      } else if (folder) (entry.isDirectory() ? folders : links).push([absolute, rules]);
      else (entry.isSymbolicLink() ? linkedFiles : files).push(prefix + entry.name);
    }
  }

  // Links go last, so that a folder that is reached both ways keeps its real name.
  const folders: [string, IgnoreRules][] = [[start, rulesAbove(start, home)]];
  const links: [string, IgnoreRules][] = [];
  for (let next = folders.pop(); next; next = folders.pop() ?? links.shift()) {
    if (files.length > limits.projectFiles) break;
    try {
      walk(...next);
    } catch {
      // It was deleted while we walked, or we may not read it.
      skipped.push({ path: projectPath(root, next[0]), reason: "in a folder that cannot be read" });
    }
  }
  const { fresh, repeated } = sortLinkedFiles(root, files, linkedFiles);
  return { files: [...files, ...fresh].sort(), skipped: [...skipped, ...repeated] };
}

function reasonToSkipFile(name: string): string | undefined {
  if (isDeclarationFile(name)) return "a declaration file";
  return testFile.test(name) ? "a test file" : undefined;
}
