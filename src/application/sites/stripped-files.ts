// From Node 22.18 on, Node runs TypeScript that has no decorators, by stripping its types.
import path from "node:path";
import { textOrNothing } from "../../source/emit/name-search.js";
import { isDeclarationFile, projectPath } from "../../source/files.js";
import type { Project } from "../../source/project.js";

const lateImport =
  /(?:\bawait\s+import|\brequire)\(\s*["']([^"']+)["']|\bimport\(\s*["']([^"']+)["']\s*\)\s*\.then\b/g;

/**
 * The project's files that Node evaluates itself, as absolute paths: the program's and the callers',
 * and all that they import. One that awaits at its top level may be waiting for us, and is left out.
 */
export function strippedFiles(project: Project, callers: readonly string[]): Set<string> {
  if (!Reflect.get(process.features, "typescript")) return new Set();
  const { root } = project;
  const program = process.argv.slice(1, 2).map((file) => projectPath(root, file));
  const starts = [...program, ...callers];
  const reached = new Set(starts);
  for (const file of reached) {
    const late = [...textOrNothing(path.resolve(root, file)).matchAll(lateImport)];
    const specifiers = late.flatMap(([, awaited, chained]) => awaited ?? chained ?? []);
    for (const specifier of [...(project.facts(file).loads ?? []), ...specifiers]) {
      const imported = project.resolve(specifier, file);
      if (imported !== undefined && isStrippable(project, imported)) reached.add(imported);
    }
  }
  for (const file of starts) if (project.facts(file).awaits) reached.delete(file);
  return new Set([...reached].map((file) => path.resolve(root, file)));
}

function isStrippable({ layout }: Project, file: string): boolean {
  return !layout.indexed.has(file) && !isDeclarationFile(file);
}
