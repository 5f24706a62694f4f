import type { Fault } from "../source/fault.js";
import type { ProjectFiles } from "../source/files.js";
import { unreadableFile } from "../source/read-file.js";
import { type Assembled, assembleEnvironment, type EnvironmentOptions } from "./assemble.js";
import type { ConfigFiles } from "./config-files.js";
import { listFolder, type Listing } from "./folders.js";
import { parseInlineJson } from "./formats/inline-json.js";
import { parseTree } from "./formats/tree.js";
import { documentsOf, readDocuments } from "./property-file.js";

/** `root` is the project's folder. */
export function loadEnvironment(
  root: string,
  files: ProjectFiles,
  options: EnvironmentOptions,
): Assembled {
  const unlisted: Fault[] = [];
  function list(folder: string): Listing | undefined {
    // It has no content, but asking for it makes it one of the plan's inputs, which are watched.
    files.read(folder);
    try {
      return listFolder(root, folder);
    } catch (error) {
      unlisted.push(unreadableFile(folder, error));
      return { real: folder, files: [], folders: [] };
    }
  }
  const configFiles: ConfigFiles = {
    read(file, ending) {
      const bytes = files.read(file);
      return bytes && readDocuments(file, bytes, ending);
    },
    readTree(folder) {
      const parsed = parseTree(folder, files, list);
      return parsed && documentsOf(parsed);
    },
    readInline: (setting) => documentsOf(parseInlineJson(setting)),
    foldersIn: (folder) => list(folder)?.folders,
  };
  const assembled = assembleEnvironment(configFiles, options);
  return { ...assembled, faults: [...unlisted, ...assembled.faults] };
}
