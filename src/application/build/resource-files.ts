import fs from "node:fs";
import path from "node:path";
import { loadEnvironment } from "../../environment/load.js";
import { isAbsolute, resourceRoots } from "../../environment/resources.js";
import { decodeText } from "../../source/decode.js";
import { isFolder } from "../../source/files.js";
import type { Project } from "../../source/project.js";

const isResource = /\.(properties|xml)$|^application(-.+)?\.(ya?ml|json)$/i;

/** The text of each property file and XML file that start-up might read. */
export function resourceFiles(project: Project): Map<string, string> {
  function below(folder: string, isDeep: boolean): string[] {
    const absolute = path.resolve(project.root, folder);
    if (!isFolder(absolute)) return [];
    return fs.readdirSync(absolute, { withFileTypes: true }).flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      if (/^(\.|node_modules$)/.test(entry.name)) return [];
      if (entry.isDirectory()) return isDeep ? below(file, true) : [];
      return isResource.test(entry.name) ? [file] : [];
    });
  }
  const files = project.layout.modules
    .filter(({ role }) => role !== "unrelated")
    .flatMap((module) => [
      ...below(module.dir, false),
      ...[path.posix.join(module.dir, "config"), ...resourceRoots(module)].flatMap((folder) =>
        below(folder, true),
      ),
    ]);
  const all = new Set([...files, ...importedFiles(project, files)]);
  return new Map(
    [...all].sort().map((file) => [file, decodeText(project.read(file) ?? new Uint8Array())]),
  );
}

/** What the application files import, with no profile and with each that has a file. */
function importedFiles(project: Project, found: readonly string[]): string[] {
  const { modules } = project.layout;
  const named = found.flatMap((file) => /(?:^|\/)application-([^/]+)\.\w+$/.exec(file)?.[1] ?? []);
  return [[], ...[...new Set(named)].map((name) => [name])]
    .flatMap((profiles) => {
      const options = { home: modules[0], modules, profiles, properties: {}, variables: {} };
      return loadEnvironment(project.root, project, options).environment.toData().files.flat();
    })
    .flatMap(({ at }) => (at && !isAbsolute(at.file) ? at.file : []));
}
