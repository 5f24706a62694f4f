// An application from its source files. Loaded on demand, since it brings the parser.
import path from "node:path";
import { sourceLinesIn } from "../../explain/source-lines.js";
import { isFile, projectPath } from "../../source/files.js";
import { moduleHolding } from "../../source/modules/module.js";
import { Project } from "../../source/project.js";
import { fileLocator } from "../module-files.js";
import type { Origin } from "../origin.js";
import { loaderSetupOf, projectLoader } from "../project-loader.js";
import { hostImport, importerOf } from "./host-import.js";
import { ImportedCode, type ModuleSystem } from "./imported-code.js";
import { codeMapOf } from "./outline-of.js";
import type { Site } from "./site.js";
import { strippedFiles } from "./stripped-files.js";

/** Kept, so that one test after another parses only what has changed. */
const projects = new Map<string, Project>();

/** Where the process cannot import all TypeScript, beanscope's own loader evaluates the files. */
export function siteFromSource(root: string, origin: Origin, canImport: boolean): Site {
  projects.get(root)?.refresh();
  const project = projects.get(root) ?? new Project(root);
  projects.set(root, project);
  project.settle();
  const callers = origin.callers
    .map((absolute) => projectPath(project.root, absolute))
    .filter((file) => isOwn(project, file))
    .toReversed();
  const site = {
    project,
    callers,
    lines: sourceLinesIn(project.root),
    lacksEntry: `the project in ${project.root} does not export it. Is that the right dir?`,
  };
  if (origin.loader) return { ...site, code: origin.loader };
  if (!canImport) {
    const setup = Object.assign(loaderSetupOf(project), {
      leftToNode: strippedFiles(project, callers),
    });
    return { ...site, code: projectLoader(setup) };
  }
  const code = new ImportedCode(codeMapOf(project), systemOf(project, callers), {
    ...origin,
    callers,
  });
  return { ...site, code, meet: (caller) => code.meet(caller) };
}

function isOwn({ root, layout }: Project, file: string): boolean {
  return (
    moduleHolding(layout.modules, file) !== undefined &&
    !file.split("/").includes("node_modules") &&
    isFile(path.resolve(root, file))
  );
}

function systemOf(project: Project, callers: readonly string[]): ModuleSystem {
  const { root, layout } = project;
  const importer = importerOf(path.resolve(root, callers.at(-1) ?? "main.ts"));
  const locate = fileLocator(project, importer, callers);
  return {
    import: hostImport(importer, locate),
    has: (file) => locate(file) !== undefined,
    fileAt: (absolute) =>
      layout.files.find(
        (file) => locate(file)?.absolute === absolute && !locate(file)?.published,
      ) ?? projectPath(root, absolute),
  };
}
