// What beanscope.bundle.mjs leaves for a bundled application to find.
import type { CompiledFile } from "../source/stored/compiled-file.js";

export const BUNDLE_KEY = "beanscope.bundle";

export interface Bundled {
  /** The text of the index. */
  readonly index: string;
  /** Only the release that wrote them can read them. */
  readonly prepared?: { readonly release: string; readonly plans: string };
  /** The npm packages that conditions ask for, as far as they were there to be bundled. */
  readonly packages: readonly string[];
  readonly modules: readonly (readonly [
    file: string,
    load: () => Promise<unknown>,
    published?: CompiledFile["published"],
  ])[];
}

export function bundled(): Bundled | undefined {
  return Reflect.get(globalThis, Symbol.for(BUNDLE_KEY));
}
