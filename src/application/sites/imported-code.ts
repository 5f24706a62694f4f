import { placesIn } from "../../container/call-site.js";
import type { PlanningCode } from "../../plan/extensions/extensions.js";
import { isTypeScript } from "../../source/files.js";
import type { Position } from "../../source/position.js";
import type { CodeMap } from "./outline.js";
import { WaitingFiles } from "./waiting-files.js";

export interface ModuleSystem {
  import(file: string): Promise<unknown>;
  /** Like `import` for each in turn, but quicker. All are there, and none is left to await. */
  importAll?(files: readonly string[]): Promise<Map<string, unknown>>;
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
  /** A bundle does not evaluate a module twice, and would pass over its failure the second time. */
  private readonly imports = new Map<string, Promise<unknown>>();
  private readonly met = new Set<string>();
  private readonly waiting: WaitingFiles;

  constructor(
    private readonly map: CodeMap,
    private readonly system: ModuleSystem,
    { callers, decorated }: { callers: readonly string[]; decorated: readonly object[] },
  ) {
    this.waiting = new WaitingFiles(map, callers, decorated);
  }

  async load(file: string): Promise<unknown> {
    if (this.waiting.has(file)) return this.waiting.exportsOf(file);
    if (!this.exports.has(file)) {
      this.waiting.refuseIfBehind(file);
      if (!this.imports.has(file)) this.imports.set(file, this.system.import(file));
      this.exports.set(file, await this.imports.get(file));
      await this.meet(file);
    }
    return this.exports.get(file);
  }

  async loadAll(files: readonly string[]): Promise<void> {
    const { map, system, met, waiting } = this;
    const together = new Set<string>();
    for (const file of files) {
      if (this.exports.has(file) || together.has(file)) continue;
      const evaluated = this.evaluatedWith(file);
      // Modules that are imported together do not wait for one that awaits.
      if (waiting.holdsUp(file) || evaluated.some(map.awaits) || !system.has(file)) {
        await this.importAll([...together]);
        together.clear();
        await this.load(file);
        continue;
      }
      for (const each of evaluated) {
        met.add(each);
        if (each === file || this.isWanted(each)) together.add(each);
      }
    }
    await this.importAll([...together]);
  }

  loaded(file: string): unknown {
    return this.waiting.has(file) ? this.waiting.exportsOf(file) : this.exports.get(file);
  }

  /** Takes in the modules that were evaluated with this one. */
  async meet(start: string): Promise<void> {
    if (this.met.has(start)) return;
    const evaluated = this.evaluatedWith(start);
    for (const file of evaluated) this.met.add(file);
    await this.importAll(evaluated.filter((file) => file !== start && this.isWanted(file)));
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

  /** The file, and those that are evaluated with it and have not been met. */
  private evaluatedWith(start: string): string[] {
    const all = new Set([start]);
    for (const file of all)
      for (const next of this.map.importsOf(file)) if (!this.met.has(next)) all.add(next);
    return [...all];
  }

  private isWanted(file: string): boolean {
    const { exports, map, system, waiting } = this;
    return (
      !exports.has(file) && map.declaresValues(file) && !waiting.holdsUp(file) && system.has(file)
    );
  }

  private async importAll(files: readonly string[]): Promise<void> {
    const { exports, system } = this;
    if (!system.importAll) for (const file of files) exports.set(file, await system.import(file));
    else (await system.importAll(files)).forEach((loaded, file) => exports.set(file, loaded));
  }
}
