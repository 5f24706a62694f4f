import path from "node:path";
import { loaderSetupOf } from "../../application/project-loader.js";
import { functionOf } from "../../loader/module-function.js";
import type { LoaderSetup } from "../../loader/setup.js";
import { Transformer } from "../../loader/transformer.js";
import { specifierResolver } from "../../source/specifiers.js";
import { patchedBlueprint } from "../blueprint-patch.js";
import type { Expectation, Modules, Start } from "../messages.js";
import { suspend } from "./v8-flags.js";

/** Few enough that an order to start does not wait. */
const filesAtOnce = 20;

/**
 * What the application's process does ahead of its start: it checks and compiles the modules. It runs
 * none, and looks for no package, since Node would remember one that is then installed anew.
 */
export class Spare {
  readonly transformer = new Transformer();
  private expected?: Start & { readonly setup: LoaderSetup };
  private uncompiled: string[] = [];
  private nextTurn?: NodeJS.Immediate;

  addModules(modules: Modules): void {
    this.transformer.add(modules);
    for (const [file] of modules) this.uncompiled.push(file);
    this.compileSoon();
  }

  expect({ patch, ...start }: Expectation): void {
    const { root, imports, launch, inspector } = start;
    const blueprint = patchedBlueprint(this.expected?.blueprint, patch);
    const setup = {
      ...loaderSetupOf({ root, layout: imports, resolve: specifierResolver(root, imports) }),
      main: launch.main && path.resolve(root, launch.main.file),
      isDebugged: inspector !== undefined,
    };
    this.expected = { ...start, blueprint, setup };
    this.compileSoon();
  }

  /** Ends the waiting. */
  take(): Start & { readonly setup: LoaderSetup } {
    clearImmediate(this.nextTurn);
    this.uncompiled = [];
    if (!this.expected) throw new Error("the application was started without a blueprint");
    return this.expected;
  }

  private compileSoon(): void {
    const setup = this.expected?.setup;
    clearImmediate(this.nextTurn);
    if (!setup || this.uncompiled.length === 0) return;
    this.nextTurn = setImmediate(() => {
      // V8 would otherwise leave each constructor and decorator until its first call.
      const resume = suspend("lazy");
      for (const file of this.uncompiled.splice(-filesAtOnce)) this.compile(setup, file);
      resume();
      this.compileSoon();
    });
  }

  private compile(setup: LoaderSetup, file: string): void {
    try {
      const found = this.transformer.lookUp(setup, file);
      if ("code" in found) functionOf(file, found);
    } catch {
      // If the application needs this file, its start meets the same fault and reports it.
    }
  }
}
