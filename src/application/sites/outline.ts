// What finding and loading an application's code takes. It is far less than the facts.
import type { Index } from "../../source/stored/index-data.js";

/** How the project's files depend on each other at run time. */
export interface CodeMap {
  readonly scanned: readonly string[];
  /** The files from which more than types come. */
  importsOf(file: string): readonly string[];
  /** Whether it has a top-level `await`. */
  awaits(file: string): boolean;
  /** Whether running code can hand over something that it declares: a class or an annotation. */
  declaresValues(file: string): boolean;
  /** For a file that awaits. */
  annotatedIn(file: string): readonly AnnotatedClass[];
}

/** Enough of a class to tell its constructor from others. */
export interface AnnotatedClass {
  readonly simpleName: string;
  /** Empty if it is not exported. */
  readonly exportPath: readonly string[];
  /** Those that its prototype is sure to have. */
  readonly methods: readonly string[];
}

export interface Outline extends Pick<Index, "folder" | "digest" | "modules"> {
  /** Of all files, the scanned ones first. */
  readonly paths: readonly string[];
  /** The files that call `run` or `createContext`. */
  readonly starters: readonly string[];
  readonly map: CodeMap;
}

/** The file that a path from a source map stands for, wherever the code was built. */
export function fileEnding({ paths }: Outline, absolute: string): string | undefined {
  const written = absolute.replaceAll("\\", "/");
  const endOf = (file: string): string => file.replace(/^(.*node_modules\/|(\.\.\/)+)/, "");
  return paths
    .filter((file) => written.endsWith(`/${endOf(file)}`))
    .filter((file) => !written.includes("/node_modules/") || file.includes("node_modules/"))
    .sort((a, b) => endOf(b).length - endOf(a).length)[0];
}
