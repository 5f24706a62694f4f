import vm from "node:vm";
import type { CompiledModule } from "./compiled-module.js";
import { IMPORT_META, USER_REQUIRE } from "./module-code.js";
import { tagOf } from "./scripts.js";
import { DEFINE_EXPORTS } from "./top-level-await.js";

/** What a module's code finds in scope. */
export const VARIABLES = [
  "module",
  "exports",
  "require",
  "__filename",
  "__dirname",
  USER_REQUIRE,
  IMPORT_META,
  DEFINE_EXPORTS,
  "__export",
  "__reExport",
  "__toCommonJS",
  "__toESM",
] as const;

export type ModuleFunction = (...variables: unknown[]) => unknown;

const functions = new WeakMap<CompiledModule, ModuleFunction>();

/** Compiled once. It has no state of its own, so every loader of a process can call it. */
export function functionOf(path: string, compiled: CompiledModule): ModuleFunction {
  let found = functions.get(compiled);
  if (!found) {
    const filename = path + tagOf(compiled);
    found = vm.compileFunction(compiled.code, [...VARIABLES], { filename }) as ModuleFunction;
    functions.set(compiled, found);
  }
  return found;
}
