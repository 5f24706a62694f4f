import { createHash } from "node:crypto";
import fs from "node:fs";
import { decodeText } from "../source/decode.js";
import { compile, compileSync } from "./compile.js";
import type { CompiledModule, ModuleSource } from "./compiled-module.js";
import { isDeclaration, Resolver } from "./resolver.js";
import type { LoaderSetup } from "./setup.js";
import { Sources } from "./sources.js";

export type { CompiledModule };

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

/** Transforms files, and remembers the latest result for each. It outlives loaders. */
export class Transformer {
  private readonly cache: Map<string, CompiledModule>;
  /** By hash, so that a load which overtakes `warm` does not do its work again. */
  private readonly underWay = new Map<string, Promise<CompiledModule>>();

  constructor(known: Iterable<[string, CompiledModule]> = []) {
    this.cache = new Map(known);
  }

  /** The cache by absolute path, as data for the transformer of another process. */
  entries(): [string, CompiledModule][] {
    return [...this.cache];
  }

  /** Transforms the files and what they import. Evaluates nothing, and ignores failures. */
  async warm(setup: LoaderSetup, files: readonly string[]): Promise<void> {
    const resolver = new Resolver(setup, {});
    const sources = new Sources(setup, resolver, this);
    await sources.prepare(files.flatMap((file) => resolver.codeFor(file)?.absolute ?? []));
  }

  async transform(setup: LoaderSetup, file: string): Promise<CompiledModule> {
    const source = readSource(setup, file);
    return this.cached(source) ?? this.remember(source, await this.compileOnce(source));
  }

  transformSync(setup: LoaderSetup, file: string): CompiledModule {
    const source = readSource(setup, file);
    return this.cached(source) ?? this.remember(source, compileSync(source));
  }

  private compileOnce(source: ModuleSource): Promise<CompiledModule> {
    const { hash } = source;
    const result =
      this.underWay.get(hash) ?? compile(source).finally(() => this.underWay.delete(hash));
    this.underWay.set(hash, result);
    return result;
  }

  private cached(source: ModuleSource): CompiledModule | undefined {
    const known = this.cache.get(source.path);
    return known?.hash === source.hash ? known : undefined;
  }

  private remember(source: ModuleSource, compiled: CompiledModule): CompiledModule {
    this.cache.set(source.path, compiled);
    return compiled;
  }
}

function readSource(setup: LoaderSetup, file: string): ModuleSource {
  const text = isDeclaration(file) ? "export {};" : decodeText(fs.readFileSync(file));
  const options = setup.compilerOptionsOf(file);
  const compilerOptions = Object.fromEntries(RELEVANT_OPTIONS.map((name) => [name, options[name]]));
  const hash = createHash("sha256")
    .update(JSON.stringify([file, compilerOptions, process.versions.node]))
    .update(text)
    .digest("hex")
    .slice(0, 32);
  return { path: file, text, hash, compilerOptions };
}
