// Imports a file as the running program's own imports do, so that its classes are the same ones.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PackageTypes } from "../../source/modules/package-type.js";
import { isTypeScript } from "../../source/files.js";
import { type CompiledFile, exportsOf, type Importer } from "../../source/stored/compiled-file.js";
import { noCompiledCode } from "../../source/stored/library-code.js";

type Import = (absolute: string) => Promise<unknown>;

/** Vitest evaluates the project's files itself, and leaves installed packages such as ours to Node. */
export function vitestRunner(): Import | undefined {
  const { moduleRunner, executor } = Object(Reflect.get(globalThis, "__vitest_mocker__"));
  // Before version 4 it was the executor.
  const load = moduleRunner?.import?.bind(moduleRunner) ?? executor?.executeFile?.bind(executor);
  return load && ((absolute) => load(absolute.replaceAll(path.sep, "/")));
}

export function importerOf(applicationFile: string): Importer {
  if (vitestRunner()) return "vitest";
  return new PackageTypes().isEsModule(applicationFile) ? "import" : "require";
}

/** Gives the exports of a project's file. */
export function hostImport(
  importer: Importer,
  locate: (file: string) => CompiledFile | undefined,
): (file: string) => Promise<unknown> {
  const load = vitestRunner() ?? nodeImport(importer);
  return async (file) => {
    const found = locate(file);
    if (!found) throw noCompiledCode(file);
    return exportsOf(found, unwrapped(await load(found.absolute)));
  };
}

/** An ES module that imports one compiled to CommonJS gets all its exports as the default one. */
export function unwrapped(namespace: unknown): unknown {
  const inner: unknown = "default" in Object(namespace) && Object(namespace).default;
  return Object(inner).__esModule === true ? inner : namespace;
}

function nodeImport(importer: Importer): Import {
  const types = new PackageTypes();
  return async (absolute) => {
    const isCommonJs = !isTypeScript(absolute) && !types.isEsModule(absolute);
    try {
      if (importer === "require" || isCommonJs) return createRequire(absolute)(absolute);
    } catch (error) {
      if (!/^ERR_REQUIRE_/.test(Object(error).code)) throw error;
    }
    return import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(absolute).href);
  };
}
