/** One file, transformed. Plain data, so that it can be sent to another process. */
export interface CompiledModule {
  /** Of the file's content and of the options that shaped the code. */
  readonly hash: string;
  /**
   * The body of a function that returns a generator function. The generator's first step declares
   * the module's exports and imports, and runs none of the user's code. Its second step is the module.
   */
  readonly code: string;
  /** Source maps as JSON, to be applied in this order. */
  readonly maps: readonly string[];
  /** In the order of evaluation. Imports that name only types are gone. */
  readonly imports: readonly StaticImport[];
  /** The literal specifiers of what looks like `require` calls. Only a hint for warming a cache. */
  readonly requires: readonly string[];
  /** Whether it uses `export`, as opposed to `export =` or `module.exports`. */
  readonly hasEsExports: boolean;
  readonly hasTopLevelAwait: boolean;
}

export interface StaticImport {
  readonly specifier: string;
  /** Where the specifier stands in `code`. */
  readonly line: number;
  readonly column: number;
}

/** A file as it is handed to esbuild. */
export interface ModuleSource {
  readonly path: string;
  readonly text: string;
  readonly hash: string;
  readonly compilerOptions: Record<string, unknown>;
}
