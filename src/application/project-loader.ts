import path from "node:path";
import type { ApplicationContext } from "../annotations/index.js";
import * as beanscope from "../index.js";
import { ModuleLoader } from "../loader/module-loader.js";
import type { LoaderSetup } from "../loader/setup.js";
import type { Transformer } from "../loader/transformer.js";
import { projectPath } from "../source/files.js";
import type { Layout } from "../source/layout.js";
import { moduleOf } from "../source/modules/module.js";
import type { ResolveSpecifier } from "../source/specifiers.js";
import { LibraryCode } from "../source/stored/library-code.js";
import type { ContextOptions, ContextSource } from "./options.js";
import { originOf } from "./origin.js";
import { createContextFor } from "./start.js";

export function loaderSetupOf(project: {
  root: string;
  layout: Pick<Layout, "modules">;
  resolve: ResolveSpecifier;
}): LoaderSetup {
  const { root } = project;
  let known: { layout: object; libraries: LibraryCode } | undefined;
  // Planning settles the layout, which may be after this.
  return {
    root,
    compilerOptionsOf: (file) =>
      moduleOf(project.layout.modules, projectPath(root, file)).compilerOptions,
    resolve: (specifier, from) => project.resolve(specifier, from),
    declarationFiles: () =>
      project.layout.modules
        .flatMap(({ declarationFiles = [] }) => declarationFiles)
        .map((file) => path.resolve(root, file)),
    get libraries(): LibraryCode {
      const { layout } = project;
      if (known?.layout !== layout)
        known = { layout, libraries: new LibraryCode(root, layout.modules) };
      return known.libraries;
    },
  };
}

/** The project's code has called `run`, as a main.ts does. */
export interface RunCall {
  readonly source: ContextSource;
  readonly options: ContextOptions;
  /** Settles when the modules that await it have come to their end. */
  readonly rest: Promise<unknown>;
}

/**
 * A loader whose `beanscope` is this very copy, whether or not the project has one installed.
 * Whoever has the loader starts the application, so the project's own `run` only asks `onRun` for
 * it. By default none comes, and a file that is loaded for planning stops at that call.
 */
export function projectLoader(
  setup: LoaderSetup,
  transformer?: Transformer,
  onRun: (call: RunCall) => Promise<ApplicationContext> = () => new Promise(() => undefined),
): ModuleLoader {
  const release = (): Promise<unknown> => loader.release(new Error().stack ?? "");
  const run: typeof beanscope.run = (source, options = {}) =>
    onRun({ source, options, rest: release() });
  const createContext: typeof beanscope.createContext = (source, options) => {
    void release();
    return createContextFor({ ...originOf(createContext), loader }, source, options);
  };
  const provided = { beanscope: { ...beanscope, run, createContext } };
  const loader = new ModuleLoader(setup, provided, transformer);
  return loader;
}
