import fs from "node:fs";
import path from "node:path";
import { isTypeScript, projectPath } from "./files.js";
import type { Layout } from "./layout.js";
import type { Tsconfig } from "./tsconfig.js";

/** The project's TypeScript file that an import in `from` names, if it names one. */
export type ResolveSpecifier = (specifier: string, from: string) => string | undefined;

const endingsFor = new Map([
  [".js", [".ts", ".tsx", ".d.ts"]],
  [".jsx", [".tsx"]],
  [".mjs", [".mts", ".d.mts"]],
  [".cjs", [".cts", ".d.cts"]],
]);
const impliedEndings = [".ts", ".tsx", ".d.ts", "/index.ts", "/index.tsx", "/index.d.ts"];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function specifierResolver(
  root: string,
  layout: Pick<Layout, "files"> & { readonly tsconfig: Pick<Tsconfig, "mapSpecifier"> },
): ResolveSpecifier {
  const scanned = new Set(layout.files);
  const answers = new Map<string, string | undefined>();
  const exists = (file: string): boolean => scanned.has(file) || isFile(path.join(root, file));

  function resolve(specifier: string, from: string): string | undefined {
    const targets = isRelative(specifier)
      ? [path.posix.join(path.posix.dirname(from), specifier, /\.$/.test(specifier) ? "/" : "")]
      : layout.tsconfig.mapSpecifier(specifier).map((target) => projectPath(root, target));
    return targets.flatMap(candidatesFor).find(exists);
  }

  return (specifier, from) => {
    const key = isRelative(specifier)
      ? `${from.slice(0, from.lastIndexOf("/") + 1)}\0${specifier}`
      : specifier;
    if (!answers.has(key)) answers.set(key, resolve(specifier, from));
    return answers.get(key);
  };
}

function candidatesFor(target: string): string[] {
  if (isTypeScript(target)) return [target];
  const ending = path.posix.extname(target);
  const swapped = (endingsFor.get(ending) ?? []).map(
    (each) => target.slice(0, -ending.length) + each,
  );
  const implied = impliedEndings
    .filter((each) => each.startsWith("/") || !target.endsWith("/"))
    .map((each) => path.posix.normalize((target || ".") + each));
  return [...swapped, ...implied];
}

function isFile(absolute: string): boolean {
  try {
    return fs.statSync(absolute, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
