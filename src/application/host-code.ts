import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ProjectCode } from "../model/project-code.js";

/** Loads through the running process's own `import`, so that classes are those that the user imported. */
export class HostCode implements ProjectCode {
  private readonly modules = new Map<string, unknown>();

  constructor(private readonly root: string) {}

  async load(file: string): Promise<unknown> {
    if (!this.modules.has(file))
      this.modules.set(file, await import(pathToFileURL(path.resolve(this.root, file)).href));
    return this.modules.get(file);
  }

  loaded(file: string): unknown {
    return this.modules.get(file);
  }

  /** Stands in for a module that cannot be imported, as one that is still awaiting `run` cannot. */
  assume(file: string, exports: object): void {
    this.modules.set(file, exports);
  }

  /** Whether the process can import this TypeScript file, as it can under tsx and not under plain Node. */
  async canLoad(file: string): Promise<boolean> {
    try {
      await this.load(file);
      return true;
    } catch (error) {
      const code: unknown = Reflect.get(Object(error), "code");
      if (
        error instanceof SyntaxError ||
        /^ERR_(UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND)$/.test(String(code))
      )
        return false;
      throw error;
    }
  }
}
