import type { Excerpts } from "../source/emit/excerpts.js";

/** One file, transformed. Plain data, so that it can be sent to another process. */
export interface CompiledModule {
  /** Of all that shaped the code: the file's content, the options and any excerpts. */
  readonly hash: string;
  readonly reads?: Reads;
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

/** The other files that were read to transform a file. */
export interface Reads {
  /** Of the file's own content and options. */
  readonly ownHash: string;
  readonly files: readonly (readonly [absolute: string, contentHash: string])[];
}

export interface StaticImport {
  readonly specifier: string;
  /** Where the specifier stands in `code`. */
  readonly line: number;
  readonly column: number;
}

/** A file as it is handed to the compiler. */
export interface ModuleSource {
  readonly path: string;
  readonly text: string;
  readonly hash: string;
  readonly compilerOptions: Record<string, unknown>;
  /** Present if tsc has to go over the file first. */
  readonly excerpts?: Excerpts;
  readonly reads?: Reads;
}
