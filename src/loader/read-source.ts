import { hash } from "node:crypto";
import fs from "node:fs";
import { decodeText } from "../source/decode.js";
import type { ModuleSource } from "./compiled-module.js";
import { isDeclaration } from "./resolver.js";
import type { LoaderSetup } from "./setup.js";

/** The options of tsconfig that change what a file is transformed to. */
const RELEVANT_OPTIONS = [
  "experimentalDecorators",
  "useDefineForClassFields",
  "target",
  "verbatimModuleSyntax",
  "preserveValueImports",
  "importsNotUsedAsValues",
  "jsx",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
];

/** Some file systems give one time to all writes within this span. */
const coarsestClockMs = 2000;

export function readSource(setup: LoaderSetup, file: string): ModuleSource {
  const text = isDeclaration(file) ? "export {};" : decodeText(fs.readFileSync(file));
  const { compilerOptions, json } = relevantAmong(setup.compilerOptionsOf(file));
  const whole = [file, json, process.versions.node, text].join("\0");
  return { path: file, text, hash: hash("sha256", whole).slice(0, 32), compilerOptions };
}

/** While it stays the same, so does the source. A file that has only just been written has none. */
export function stampOf(setup: LoaderSetup, file: string): string | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats || Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) < coarsestClockMs)
    return undefined;
  const { json } = relevantAmong(setup.compilerOptionsOf(file));
  return `${stats.ino} ${stats.size} ${stats.ctimeMs} ${stats.mtimeMs} ${json}`;
}

interface RelevantOptions {
  readonly compilerOptions: Record<string, unknown>;
  readonly json: string;
}

const relevant = new WeakMap<object, RelevantOptions>();

function relevantAmong(all: Readonly<Record<string, unknown>>): RelevantOptions {
  let found = relevant.get(all);
  if (!found) {
    const compilerOptions = Object.fromEntries(RELEVANT_OPTIONS.map((name) => [name, all[name]]));
    relevant.set(all, (found = { compilerOptions, json: JSON.stringify(compilerOptions) }));
  }
  return found;
}
