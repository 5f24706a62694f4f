import fs from "node:fs";
import path from "node:path";
import { isDeclarationFile, projectPath } from "./files.js";

/** The file behind any symbolic links, as the project spells it. */
export function realFile(root: string, file: string): string {
  try {
    return projectPath(root, fs.realpathSync(path.resolve(root, file)));
  } catch {
    return file;
  }
}

/** Gives a file the name under which it is scanned, however it was reached. */
export function scannedNames(root: string, scanned: ReadonlySet<string>): (file: string) => string {
  let byRealName: Map<string, string> | undefined;
  return (file) => {
    if (isDeclarationFile(file)) return file;
    const real = realFile(root, file);
    if (scanned.has(real)) return real;
    byRealName ??= new Map([...scanned].map((each) => [realFile(root, each), each]));
    return byRealName.get(real) ?? file;
  };
}

/** Parts the linked files into those to scan, and those whose target is scanned already. */
export function sortLinkedFiles(
  root: string,
  plain: readonly string[],
  linked: readonly string[],
): { fresh: string[]; repeated: { path: string; reason: string }[] } {
  const fresh: string[] = [];
  const repeated: { path: string; reason: string }[] = [];
  const known = new Map(linked.length > 0 ? plain.map((file) => [realFile(root, file), file]) : []);
  for (const file of linked.toSorted()) {
    const real = realFile(root, file);
    const first = known.get(real);
    if (first === undefined) fresh.push(file);
    else repeated.push({ path: file, reason: `a link to ${first}` });
    known.set(real, first ?? file);
  }
  return { fresh, repeated };
}
