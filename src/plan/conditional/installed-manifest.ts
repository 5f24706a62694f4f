import path from "node:path";
import { foldersUpFrom, type ProjectFiles, projectPath } from "../../source/files.js";

/** What `@ConditionalOnPackage` asks of one package that is no module of the application. */
export interface PackageTest {
  readonly name: string;
  /** The folders of the modules from which to look. */
  readonly dirs: readonly string[];
}

export function installedManifest(
  root: string,
  files: ProjectFiles,
  { name, dirs }: PackageTest,
): { file: string; bytes: Uint8Array } | undefined {
  for (const folder of dirs.flatMap((dir) => foldersUpFrom(path.resolve(root, dir)))) {
    const file = projectPath(root, path.join(folder, "node_modules", name, "package.json"));
    const bytes = files.read(file);
    if (bytes) return { file, bytes };
  }
  return undefined;
}
