import { placesIn } from "../../container/call-site.js";
import type { Sources } from "../../model/linker.js";
import type { PlanningCode } from "../../plan/extensions/extensions.js";
import { isTypeScript } from "../../source/files.js";
import type { Position } from "../../source/position.js";
import { declaresValues, evaluatedWith } from "../evaluated-files.js";
import { WaitingFiles } from "./waiting-files.js";

export interface ModuleSystem {
  import(file: string): Promise<unknown>;
  /** Whether `import` has a way to the file. */
  has(file: string): boolean;
  /** The project's file for an absolute path in a stack trace. */
  fileAt(absolute: string): string | undefined;
}

/**
 * The project's code as the running program's own module system has it. No such system says what it
 * has evaluated, so that is worked out from the imports, and those modules are asked for in turn.
 * Thus any class that code hands over is known by identity, and no further module is evaluated.
 */
export class ImportedCode implements PlanningCode {
  private readonly exports = new Map<string, unknown>();
  private readonly met = new Set<string>();
  private readonly waiting: WaitingFiles;

  constructor(
    private readonly sources: Sources,
    private readonly system: ModuleSystem,
    { callers, decorated }: { callers: readonly string[]; decorated: readonly object[] },
  ) {
    this.waiting = new WaitingFiles(sources, callers, decorated);
  }

  async load(file: string): Promise<unknown> {
    if (this.waiting.has(file)) return this.waiting.exportsOf(file);
    if (!this.exports.has(file)) {
      this.waiting.refuseIfBehind(file);
      this.exports.set(file, await this.system.import(file));
      await this.meet(file);
    }
    return this.exports.get(file);
  }

  loaded(file: string): unknown {
    return this.waiting.has(file) ? this.waiting.exportsOf(file) : this.exports.get(file);
  }

  /** Takes in the modules that were evaluated with this one. */
  async meet(start: string): Promise<void> {
    const { sources, system, met, waiting } = this;
    if (met.has(start)) return;
    for (const file of evaluatedWith(sources, [start], (each) => met.has(each))) {
      met.add(file);
      const isWanted = file !== start && !this.exports.has(file) && declaresValues(sources, file);
      if (isWanted && !waiting.holdsUp(file) && system.has(file))
        this.exports.set(file, await system.import(file));
    }
  }

  fileAt(absolute: string): string | undefined {
    return this.system.fileAt(absolute);
  }

  positionOf(error: unknown): Position | undefined {
    for (const { path, line, column } of placesIn(String(Object(error).stack))) {
      const file = isTypeScript(path) ? this.fileAt(path) : undefined;
      if (file !== undefined && this.met.has(file)) return { file, line, column };
    }
    return undefined;
  }
}
