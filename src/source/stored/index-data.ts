// What an index holds, once it is read.
import type { FileFacts } from "../facts.js";
import type { Position } from "../position.js";

export const INDEX_FILE = "beanscope.index.json";

/** Paths are relative to the folder of the module that it was built for. */
export interface Index {
  readonly kind: "application" | "library";
  /** The folder that the index was written to. */
  readonly folder: string;
  /** Stands for the sources that it was built from. */
  readonly digest: string;
  /** That module first. An application's index goes on with those that it depends on. */
  readonly modules: readonly [IndexedModule, ...IndexedModule[]];
  /** In scan order. */
  readonly files: readonly IndexedFile[];
  /** For an application, what planning can ask of its packages' declaration files. */
  readonly packages: readonly PackageFile[];
}

export interface IndexedModule {
  readonly name: string;
  readonly dir: string;
  readonly sourceRoot: string;
  readonly basePackage: string;
  /** Its package.json may name auto-configurations by this, also where `basePackage` is empty. */
  readonly exportedPackage?: string;
  /** The folder of a module that depends on it, from which it is found in `node_modules`. */
  readonly neededBy?: string;
  /** For an installed library, the digest in its own index. */
  readonly digest?: string;
  readonly autoConfiguration: readonly { readonly text: string; readonly at: Position }[];
  readonly compiled: CompiledCode;
}

/** Where the JavaScript of a module's files is. Paths are relative to the module's folder. */
export interface CompiledCode {
  /** What lies below `rootDir` is compiled to the same place below `outDir`. */
  readonly rootDir: string;
  readonly outDir: string;
  /** The file behind each path that the package exports, such as `.` or `./testing`. */
  readonly entries: readonly { readonly subpath: string; readonly file: string }[];
  readonly published: readonly Published[];
}

/** An export of a file, and under which names an entry passes it on. */
export interface Published {
  readonly file: string;
  readonly name: string;
  readonly subpath: string;
  readonly as: readonly string[];
}

export interface IndexedFile {
  readonly path: string;
  /** Whether it is there only because a scanned file imports it. */
  readonly isUnscanned: boolean;
  /** The file that each of its specifiers names. */
  readonly links: ReadonlyMap<string, string>;
  readonly facts: FileFacts;
}

export type PackageFile = Omit<IndexedFile, "isUnscanned">;

export function scannedAmong(files: readonly IndexedFile[]): string[] {
  return files.filter(({ isUnscanned }) => !isUnscanned).map(({ path }) => path);
}
