// Packages in node_modules, found as Node finds them.
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom, isFile, isFolder } from "../files.js";

export type PackageJson = Readonly<Record<string, unknown>>;

export const MAPPERS = "beanscope/mappers";

/** The folder of the package that code in the folder `from` gets. Both are absolute. */
export function installedPackage(name: string, from: string): string | undefined {
  if (name === MAPPERS) {
    const ours = installedPackage("beanscope", from);
    const folder = ours && path.join(ours, "dist/mappers");
    return folder && isFolder(folder) ? folder : undefined;
  }
  // pnpm keeps a package's dependencies beside its real folder.
  return foldersUpFrom(fs.realpathSync(from))
    .map((dir) => path.join(dir, "node_modules", name))
    .find((candidate) => isFile(path.join(candidate, "package.json")));
}

/** Nothing if the folder has no package.json that can be read. */
export function packageJsonIn(dir: string): PackageJson | undefined {
  try {
    const text = fs.readFileSync(path.join(dir, "package.json"), "utf8");
    return Object(JSON.parse(text.replace(/^\ufeff/, "")));
  } catch {
    return undefined;
  }
}

/** Where a package.json says that its index is. */
export function indexNamedIn(json: PackageJson | undefined): string | undefined {
  const { index }: PackageJson = Object(json?.beanscope);
  return typeof index === "string" && index !== "" ? path.posix.normalize(index) : undefined;
}
