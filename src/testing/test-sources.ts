import type { Class } from "../annotations/index.js";
import { dottedNameOf } from "../model/linker.js";
import type { ProjectClass } from "../model/project-class.js";
import type { PlanningCode } from "../plan/extensions/extensions.js";
import type { PlannedProject } from "../plan/planner.js";
import type { FileFacts } from "../source/facts.js";
import type { Layout } from "../source/layout.js";
import { readFacts } from "../source/syntax/read-facts.js";

/** It declares the bean method that every replacement is planned as. */
export const replacementsFile = "beanscope/testing.ts";
const replacementFacts = readFacts(
  replacementsFile,
  "export class testing { static replace() {} }",
);

const givenPrefix = "given ";

/**
 * The project as one test sees it, with the test's own files. A file that is running cannot be
 * imported, so it seems to export just the classes that the test has handed over, wherever it declares them.
 */
export class TestSources implements PlannedProject {
  readonly root: string;
  layout: Layout;
  /** The test's files, which no scan takes a class from. */
  readonly own = new Set<string>();
  /** What stands in for the exports of a file. */
  readonly exports = new Map<string, object>();

  constructor(
    private readonly project: PlannedProject,
    running: readonly string[],
  ) {
    this.root = project.root;
    this.layout = project.layout;
    for (const file of running) if (this.add(file)) this.exports.set(file, {});
  }

  /** Says whether the file is new. */
  private add(file: string): boolean {
    if (this.layout.files.includes(file)) return false;
    this.own.add(file);
    this.layout = { ...this.layout, files: [...this.layout.files, file] };
    return true;
  }

  handOver({ facts, at }: ProjectClass, value: Class): void {
    this.add(at.file);
    const exports = this.exports.get(at.file);
    if (exports) Reflect.set(exports, givenPrefix + dottedNameOf(facts), value);
  }

  codeOver(code: PlanningCode): PlanningCode {
    return {
      load: async (file) => this.exports.get(file) ?? code.load(file),
      loaded: (file) => this.exports.get(file) ?? code.loaded(file),
      fileAt: (absolute) => code.fileAt(absolute),
      positionOf: (error) => code.positionOf(error),
    };
  }

  focus(applicationDir: string | undefined): void {
    this.project.focus?.(applicationDir);
    const { layout } = this.project;
    this.layout = { ...layout, files: [...layout.files, ...this.own] };
  }

  facts(file: string): FileFacts {
    if (file === replacementsFile) return replacementFacts;
    const facts = this.project.facts(file);
    const exports = this.exports.get(file);
    if (!exports) return facts;
    const given = Object.keys(exports).map(
      (name) => [name, name.slice(givenPrefix.length)] as const,
    );
    return {
      ...facts,
      exports: new Map([...facts.exports, ...given]),
      typeOnlyExports: [...facts.exports.keys()],
    };
  }

  get packages(): PlannedProject["packages"] {
    return this.project.packages;
  }

  resolve(specifier: string, from: string): string | undefined {
    return this.project.resolve(specifier, from);
  }

  read(file: string): Uint8Array | undefined {
    return this.project.read(file);
  }
}
