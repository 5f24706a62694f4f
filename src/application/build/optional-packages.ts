// The npm packages that conditions ask for. In a bundle, no look into node_modules would find them.
import path from "node:path";
import { allCarried, is, textsOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { installedPackage } from "../../source/modules/installed.js";
import type { Project } from "../../source/project.js";
import { evaluatedWith } from "../evaluated-files.js";

export interface OptionalPackages {
  readonly installed: readonly string[];
  /** Whether the file imports one that is not, so that a bundler could not take it in. */
  readonly lacksOne: (file: string) => boolean;
}

export function optionalPackages(
  project: Project,
  classes: Iterable<ProjectClass>,
): OptionalPackages {
  const { root, layout } = project;
  const [installed, absent] = [new Set<string>(), new Set<string>()];
  for (const subject of classes) {
    const folders = ["", subject.module.dir].map((dir) => path.resolve(root, dir));
    for (const name of namesAskedBy(subject)) {
      const isThere =
        layout.modules.some((each) => each.name === name && each.role !== "unrelated") ||
        folders.some((folder) => installedPackage(name, folder));
      (isThere ? installed : absent).add(name);
    }
  }
  const missing = [...absent].filter((name) => !installed.has(name));
  const importsOne = (file: string): boolean =>
    (project.facts(file).loads ?? []).some((specifier) =>
      missing.some((name) => `${specifier}/`.startsWith(`${name}/`)),
    );
  return {
    installed: [...installed].sort(),
    lacksOne: (file) => missing.length > 0 && [...evaluatedWith(project, [file])].some(importsOne),
  };
}

function namesAskedBy({ annotations, methods }: ProjectClass): string[] {
  return [annotations, ...methods.map((method) => method.annotations)]
    .flatMap((each) => allCarried(each))
    .map(({ annotation }) => annotation)
    .filter((each) => is(each, "ConditionalOnPackage") || is(each, "ConditionalOnMissingPackage"))
    .flatMap((each) => textsOf(each).map(({ text }) => text))
    .filter((name) => !name.startsWith("node:"));
}
