import type { CompiledModule, StaticImport } from "./compiled-module.js";
import type { Resolution, Resolver } from "./resolver.js";
import type { LoaderSetup } from "./setup.js";
import type { Transformer } from "./transformer.js";

/** A transformed file with its imports resolved. */
export interface Source {
  readonly path: string;
  readonly compiled: CompiledModule;
  readonly imports: readonly (StaticImport & { readonly target: Resolution })[];
}

/**
 * esbuild works in order, and another loader's few files should not wait behind thousands.
 * Its memory grows with the number, and its speed does not.
 */
const mostAtOnce = 32;

/** The project's files as one loader saw them. Each is read once. */
export class Sources {
  private readonly known = new Map<string, Source | { readonly error: unknown }>();
  private readonly wanted: string[] = [];
  private reading: Promise<void> | undefined;

  constructor(
    private readonly setup: LoaderSetup,
    private readonly resolver: Resolver,
    private readonly transformer: Transformer,
    /** `prepare` passes over the others, and over what only they import. */
    private readonly isWanted: (file: string) => boolean = () => true,
  ) {}

  /** Transforms the files and all that they import, in parallel. A failure is kept for `get`. */
  prepare(files: readonly string[]): Promise<void> {
    for (const file of files) this.wanted.push(file);
    return (this.reading ??= Promise.resolve().then(() => this.readWanted()));
  }

  /** Blocks on esbuild for a file that was not prepared. */
  get(file: string): Source {
    const source =
      this.known.get(file) ?? this.resolved(file, this.transformer.transformSync(this.setup, file));
    this.known.set(file, source);
    if ("error" in source) throw source.error;
    return source;
  }

  private async readWanted(): Promise<void> {
    while (this.wanted.length > 0) {
      const files = [...new Set(this.wanted.splice(0, mostAtOnce))].filter(
        (file) => !this.known.has(file) && this.isWanted(file),
      );
      await Promise.all(files.map((file) => this.read(file)));
    }
    this.reading = undefined;
  }

  private async read(file: string): Promise<void> {
    try {
      const source = this.resolved(file, await this.transformer.transform(this.setup, file));
      this.known.set(file, source);
      const required = source.compiled.requires.map((specifier) =>
        this.resolver.resolve(specifier, file, "require"),
      );
      for (const target of [...source.imports.map(({ target }) => target), ...required]) {
        if (target.kind === "source") this.wanted.push(target.id);
      }
    } catch (error) {
      this.known.set(file, { error });
    }
  }

  private resolved(file: string, compiled: CompiledModule): Source {
    for (const [read] of compiled.reads?.files ?? [])
      if (!/^\.\.\/|(^|\/)node_modules\//.test(this.resolver.relative(read)))
        this.setup.onImport?.(read);
    const imports = compiled.imports.map((entry) => ({
      ...entry,
      target: this.resolver.resolve(entry.specifier, file),
    }));
    return { path: file, compiled, imports };
  }
}
