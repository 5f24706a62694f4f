import { compile, compileSync } from "./compile.js";
import type { CompiledModule, ModuleSource } from "./compiled-module.js";
import { areReadsCurrent, withOtherFiles } from "./other-files.js";
import { readSource, stampOf } from "./read-source.js";
import { Resolver } from "./resolver.js";
import type { LoaderSetup } from "./setup.js";
import { Sources } from "./sources.js";

export type { CompiledModule };

interface StampedSource extends ModuleSource {
  /** Taken before the text was read. */
  readonly stamp: string | undefined;
}

/** Transforms files, and remembers the latest result for each. It outlives loaders. */
export class Transformer {
  private readonly cache: Map<string, CompiledModule>;
  /** By hash, so that a load which overtakes `warm` does not do its work again. */
  private readonly underWay = new Map<string, Promise<CompiledModule>>();

  /** As each file was when it was last found to match its module. */
  private readonly stamps = new WeakMap<CompiledModule, string>();

  /** `earlier` has what another process transformed, and is asked only for what is needed. */
  constructor(
    known: Iterable<[string, CompiledModule]> = [],
    private readonly earlier?: Pick<Map<string, CompiledModule>, "get">,
  ) {
    this.cache = new Map(known);
  }

  add(modules: Iterable<[string, CompiledModule]>): void {
    for (const [file, compiled] of modules) this.cache.set(file, compiled);
  }

  has(file: string, compiled: CompiledModule): boolean {
    return this.cache.get(file) === compiled;
  }

  /** The cache by absolute path, as data for the transformer of another process. */
  entries(): [string, CompiledModule][] {
    return [...this.cache];
  }

  /** Transforms the files and what they import. Evaluates nothing, and ignores failures. */
  async warm(
    setup: LoaderSetup,
    files: readonly string[],
    isWanted?: (absolute: string) => boolean,
  ): Promise<void> {
    const resolver = new Resolver(setup, { beanscope: {} });
    const sources = new Sources(setup, resolver, this, isWanted);
    await sources.prepare(files.flatMap((file) => resolver.codeFor(file)?.absolute ?? []));
  }

  async transform(setup: LoaderSetup, file: string): Promise<CompiledModule> {
    const found = this.lookUp(setup, file);
    return "code" in found ? found : this.remember(found, await this.compileOnce(found));
  }

  transformSync(setup: LoaderSetup, file: string): CompiledModule {
    const found = this.lookUp(setup, file);
    return "code" in found ? found : this.remember(found, compileSync(found));
  }

  /** The file's module, or else what to make it from. */
  lookUp(setup: LoaderSetup, file: string): CompiledModule | StampedSource {
    const stamp = stampOf(setup, file);
    const known = this.cache.get(file) ?? this.earlier?.get(file);
    const current = known && areReadsCurrent(known) ? known : undefined;
    if (current && stamp && stamp === this.stamps.get(current)) return current;
    const own = { stamp, ...readSource(setup, file) };
    if (current && (current.reads?.ownHash ?? current.hash) === own.hash)
      return this.remember(own, current);
    const source = withOtherFiles(setup, own);
    // Most edits of another file leave its excerpt as it was.
    if (known?.hash !== source.hash) return source;
    return this.remember(source, { ...known, reads: source.reads });
  }

  /** The files whose transform has read one of these. All paths are absolute. */
  readersOf(files: ReadonlySet<string>): string[] {
    const readers: string[] = [];
    for (const [reader, { reads }] of this.cache)
      if (reads?.files.some(([file]) => files.has(file))) readers.push(reader);
    return readers;
  }

  private compileOnce(source: ModuleSource): Promise<CompiledModule> {
    const { hash } = source;
    const result =
      this.underWay.get(hash) ?? compile(source).finally(() => this.underWay.delete(hash));
    this.underWay.set(hash, result);
    return result;
  }

  private remember(source: StampedSource, compiled: CompiledModule): CompiledModule {
    this.cache.set(source.path, compiled);
    if (source.stamp) this.stamps.set(compiled, source.stamp);
    return compiled;
  }
}
