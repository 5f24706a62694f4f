import fs from "node:fs";
import path from "node:path";
import { projectPath } from "../files.js";
import { packageJsonIn } from "../modules/installed.js";
import { moduleOf, type Modules, pathBelow } from "../modules/module.js";
import { type CompiledFile, compiledFileOf, type Importer } from "./compiled-file.js";

/** The JavaScript of a project's installed libraries, whose sources need not be there. */
export class LibraryCode {
  private readonly found = new Map<string, CompiledFile | undefined>();
  private folders?: string[];

  constructor(
    private readonly root: string,
    private readonly modules: Modules,
  ) {}

  /** The folder of the module that imports them. */
  get application(): string {
    return this.modules[0].dir;
  }

  /** Whether this path of the project stands for a library's source file. */
  isIndexed(file: string): boolean {
    return moduleOf(this.modules, file).library !== undefined;
  }

  /** Whether a real, absolute path lies in a library, and not in a package installed inside it. */
  holds(absolute: string): boolean {
    this.folders ??= this.modules
      .filter(({ library }) => library)
      .map(({ dir }) => fs.realpathSync(path.resolve(this.root, dir)));
    return this.folders.some((folder) => {
      const below = pathBelow("", projectPath(folder, absolute));
      return below !== undefined && !below.split("/").includes("node_modules");
    });
  }

  locate(file: string, importer: Importer): CompiledFile | undefined {
    const key = `${importer} ${file}`;
    if (!this.found.has(key)) this.found.set(key, this.find(file, importer));
    return this.found.get(key);
  }

  private find(file: string, importer: Importer): CompiledFile | undefined {
    const { dir, library } = moduleOf(this.modules, file);
    if (!library) return undefined;
    const absolute = fs.realpathSync(path.resolve(this.root, dir));
    const built = { absolute, json: packageJsonIn(absolute) ?? {}, compiled: library.compiled };
    return compiledFileOf(built, pathBelow(dir, file) ?? file, importer);
  }
}

export function noCompiledCode(file: string): Error {
  return new Error(
    `there is no JavaScript for ${file}. Its package has to be built, and to keep that file apart or export its classes`,
  );
}
