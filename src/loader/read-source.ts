import { hash } from "node:crypto";
import fs from "node:fs";
import { decodeText } from "../source/decode.js";
import type { ModuleSource } from "./compiled-module.js";
import { fileStamp } from "./file-stamp.js";
import { ambientOf } from "./other-files.js";
import { isDeclaration } from "./resolver.js";
import type { LoaderSetup } from "./setup.js";

/** The options of tsconfig that change what a file is transformed to. */
const RELEVANT_OPTIONS = [
  "experimentalDecorators",
  "emitDecoratorMetadata",
  "strict",
  "strictNullChecks",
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

export function readSource(setup: LoaderSetup, file: string): ModuleSource {
  const text = isDeclaration(file) ? "export {};" : decodeText(fs.readFileSync(file));
  return sourceOf(setup, file, text);
}

export function sourceOf(setup: LoaderSetup, file: string, text: string): ModuleSource {
  const { compilerOptions, json } = relevantAmong(setup.compilerOptionsOf(file));
  const whole = [file, json, ambientOf(setup).hash, process.versions.node, text].join("\0");
  return { path: file, text, hash: hash("sha256", whole).slice(0, 32), compilerOptions };
}

/** While it stays the same, so does what `readSource` gives. */
export function stampOf(setup: LoaderSetup, file: string): string | undefined {
  const stamp = fileStamp(file);
  const { json } = relevantAmong(setup.compilerOptionsOf(file));
  return stamp && `${stamp} ${json} ${ambientOf(setup).hash}`;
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
