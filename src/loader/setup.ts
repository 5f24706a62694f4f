import type { LibraryCode } from "../source/stored/library-code.js";

/** What the loader has to know about a project. */
export interface LoaderSetup {
  /** The project's folder, absolute. */
  readonly root: string;
  /** From the tsconfig of the module that holds the file, whose path is absolute. */
  compilerOptionsOf(file: string): Readonly<Record<string, unknown>>;
  /**
   * The project's TypeScript file that `specifier` names in the file `from`, or nothing if it names
   * anything else. Both paths are relative to the project's folder, with forward slashes.
   */
  resolve(specifier: string, from: string): string | undefined;
  /** The project's declaration files, absolute. Those that are ambient apply to every file. */
  declarationFiles?(): readonly string[];
  /** Their JavaScript is evaluated as the project's own is, and so gets the same provided modules. */
  readonly libraries?: LibraryCode;
  /** The absolute path of the main module, if there is one. It is read each time that code asks. */
  readonly main?: string;
  /** The project's files that Node has evaluated or will, absolute. They are taken from it. */
  readonly leftToNode?: ReadonlySet<string>;
  /** Whether a debugger may attach. Each module then has its file's URL and a source map. */
  readonly isDebugged?: boolean;
  /** Told the absolute path of each of the user's files that an import names, or would if it existed. */
  onImport?(file: string): void;
}
