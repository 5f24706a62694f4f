import type { Fault } from "../source/fault.js";
import type { ProjectFiles } from "../source/files.js";
import { assembleEnvironment, type EnvironmentOptions } from "./assemble.js";
import type { ProjectEnvironment } from "./environment.js";
import { readDocuments } from "./property-file.js";

export function loadEnvironment(
  files: ProjectFiles,
  options: EnvironmentOptions,
): { environment: ProjectEnvironment; faults: Fault[] } {
  return assembleEnvironment((file) => {
    const bytes = files.read(file);
    return bytes && readDocuments(file, bytes);
  }, options);
}
