// The declaration files of installed packages. They are no part of the project, and have names that
// no file of the project can have.
import type { FileFacts } from "../facts.js";

/** Starts the name of each. Alone, it stands for the project as the importer of packages. */
export const PACKAGES = "package:";

export function isPackageFile(file: string): boolean {
  return file.startsWith(PACKAGES);
}

/** `path` leads there from the project. Its `..` become `^`, since the parser would resolve them. */
export function packageFileAt(path: string): string {
  return PACKAGES + path.replace(/^(\.\.\/)+/, (up) => up.replaceAll("..", "^"));
}

export function pathOfPackageFile(file: string): string {
  return file.slice(PACKAGES.length).replace(/^(\^\/)+/, (up) => up.replaceAll("^", ".."));
}

export interface PackageSources {
  /** The declaration file that an import in `from` names. */
  resolve(specifier: string, from: string): string | undefined;
  facts(file: string): FileFacts;
  /** Told of each name that is looked for in a declaration file. */
  noteName?(name: string): void;
}

/** `pg` for a file of `@types/pg`, and `http` for Node's own. */
export function packageNameOf(file: string): string {
  const [, name = "", rest = ""] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)\/(.*)/.exec(file) ?? [];
  if (name === "@types/node") return rest.replace(/\.d\.ts$/, "");
  return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
