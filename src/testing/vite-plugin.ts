import path from "node:path";
import { loaderSetupOf } from "../application/project-loader.js";
import { withOtherFiles } from "../loader/other-files.js";
import { sourceOf } from "../loader/read-source.js";
import type { LoaderSetup } from "../loader/setup.js";
import { emit } from "../source/emit/emit.js";
import { isDeclarationFile, isTypeScript } from "../source/files.js";
import { Project } from "../source/project.js";

/** The part of Vite's `Plugin` that is used. Our declarations depend on no other package. */
export interface VitePlugin {
  readonly name: string;
  readonly enforce: "pre";
  configResolved(config: { readonly root: string }): void;
  watchChange(): void;
  transform(text: string, id: string): { code: string; map: string } | undefined;
}

/** An `@` that does not stand in a package's name, an address or a doc comment. */
const decorator = /(?<!["'`\w]|^\s*(?:\/\*)?\* )@[\p{L}_$(]/mu;

/**
 * A plugin for Vitest that compiles decorators as tsc does with your tsconfig: the standard ones,
 * or the experimental ones with any metadata.
 */
export function tsconfigDecorators(): VitePlugin {
  let root = process.cwd();
  let setup: LoaderSetup | undefined;
  return {
    name: "beanscope:tsconfig-decorators",
    enforce: "pre",
    configResolved: (config) => void (root = config.root),
    watchChange: () => void (setup = undefined),
    transform(text, id) {
      const isOwn = path.isAbsolute(id) && !id.includes("/node_modules/");
      if (!isOwn || !isTypeScript(id) || isDeclarationFile(id)) return undefined;
      setup ??= loaderSetupOf(new Project(root));
      const { excerpts, compilerOptions } = withOtherFiles(setup, sourceOf(setup, id, text));
      if (!excerpts && !decorator.test(text)) return undefined;
      const options = { ...compilerOptions, inlineSources: true };
      const { code, map, hasSyntaxError } = emit(id, text, options, excerpts, "ES2022");
      // Vite reports that, with its place.
      return hasSyntaxError ? undefined : { code, map };
    },
  };
}
