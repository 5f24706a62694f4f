import * as beanscope from "../index.js";
import { ModuleLoader } from "../loader/module-loader.js";
import type { LoaderSetup } from "../loader/setup.js";
import type { Transformer } from "../loader/transformer.js";
import { projectPath } from "../source/files.js";
import type { Layout } from "../source/layout.js";
import { moduleOf } from "../source/modules/module.js";
import type { ResolveSpecifier } from "../source/specifiers.js";
import { LibraryCode } from "../source/stored/library-code.js";

export function loaderSetupOf(project: {
  root: string;
  layout: Pick<Layout, "modules">;
  resolve: ResolveSpecifier;
}): LoaderSetup {
  const { root, layout, resolve } = project;
  return {
    root,
    compilerOptionsOf: (file) => moduleOf(layout.modules, projectPath(root, file)).compilerOptions,
    resolve,
    libraries: new LibraryCode(root, layout.modules),
  };
}

/** A loader whose `beanscope` is this very copy, whether or not the project has one installed. */
export function projectLoader(setup: LoaderSetup, transformer?: Transformer): ModuleLoader {
  return new ModuleLoader(setup, { beanscope }, transformer);
}
