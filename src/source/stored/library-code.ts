import fs from "node:fs";
import path from "node:path";
import { projectPath } from "../files.js";
import { packageJsonIn } from "../modules/installed.js";
import { type Module, moduleOf, type Modules, pathBelow } from "../modules/module.js";
import { type CompiledFile, compiledFileOf, type Importer } from "./compiled-file.js";

/** The JavaScript of a project's installed libraries, whose sources need not be there. */
export class LibraryCode {
  private readonly found = new Map<string, CompiledFile | undefined>();
  private folders?: Map<string, Module>;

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
    return [...this.realFolders().keys()].some((folder) => {
      const below = pathBelow("", projectPath(folder, absolute));
      return below !== undefined && !below.split("/").includes("node_modules");
    });
  }

  locate(file: string, importer: Importer): CompiledFile | undefined {
    const key = `${importer} ${file}`;
    if (!this.found.has(key)) this.found.set(key, this.find(file, importer));
    return this.found.get(key);
  }

  /** The source file behind a library's JavaScript, or behind a path in its source map. */
  sourceOf(absolute: string): string | undefined {
    for (const [key, found] of this.found)
      if (found?.absolute === absolute && !found.published) return key.slice(key.indexOf(" ") + 1);
    for (const [folder, { dir }] of this.realFolders()) {
      const below = pathBelow("", projectPath(folder, absolute));
      if (below !== undefined) return path.posix.join(dir, below);
    }
    return undefined;
  }

  private realFolders(): Map<string, Module> {
    return (this.folders ??= new Map(
      this.modules
        .filter(({ library }) => library)
        .map((module) => [fs.realpathSync(path.resolve(this.root, module.dir)), module]),
    ));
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
