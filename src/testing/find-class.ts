import type { Class } from "../annotations/index.js";
import { Model } from "../model/model.js";
import type { ProjectClass } from "../model/project-class.js";
import { loadExport, type ProjectCode } from "../model/project-code.js";
import type { Position } from "../source/position.js";
import type { TestSources } from "./test-sources.js";

/** Finds the declarations of the classes that a test names: in the project, the test, or what it imports. */
export class ClassFinder {
  private readonly classes: readonly ProjectClass[];

  constructor(
    sources: TestSources,
    private readonly code: ProjectCode,
    private readonly callSites: readonly Position[],
  ) {
    const model = new Model(sources);
    const imported = importedBy(sources).flatMap((file) => model.classesIn(file));
    this.classes = [...model.classes, ...imported];
  }

  async find(value: Class): Promise<ProjectClass | undefined> {
    const namesakes = this.classes.filter(({ simpleName }) => simpleName === value.name);
    const importable = (value.name === "default" ? this.classes : namesakes).filter(
      ({ exportRef }) => exportRef && (value.name !== "default" || exportRef.path[0] === "default"),
    );
    for (const each of importable)
      if (each.exportRef && (await loadExport(this.code, each.exportRef)) === value) return each;
    return this.nearestAbove(namesakes.filter(({ exportRef }) => !exportRef));
  }

  /** Each test of a file may declare its own class of one name. */
  private nearestAbove(classes: readonly ProjectClass[]): ProjectClass | undefined {
    const inSight = this.callSites.flatMap(({ file, line }) => {
      const inFile = classes.filter(({ at }) => at.file === file);
      return inFile.findLast(({ at }) => at.line <= line) ?? inFile[0] ?? [];
    });
    return inSight[0];
  }
}

/** The files outside the project's own that the test's files lead to. */
function importedBy(sources: TestSources): string[] {
  const known = new Set(sources.layout.files);
  const reached = new Set(sources.own);
  for (const file of reached) {
    const { imports, exports, starExports } = sources.facts(file);
    const named = [...imports.values(), ...exports.values()].flatMap((each) =>
      typeof each === "string" ? [] : each.specifier,
    );
    for (const specifier of [...named, ...starExports]) {
      const next = sources.resolve(specifier, file);
      if (next !== undefined && !known.has(next)) reached.add(next);
    }
  }
  return [...reached].filter((file) => !known.has(file));
}
