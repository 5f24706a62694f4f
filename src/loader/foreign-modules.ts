import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { decodeText } from "../source/decode.js";
import { locator } from "../source/position.js";
import { codeOf, syntaxError } from "./load-error.js";
import { Module } from "./module.js";

/** How `require` refuses an ES module that awaits, or that an `import()` is busy with. */
const ONLY_IMPORTABLE = /^ERR_(REQUIRE_(ASYNC_MODULE|CYCLE_MODULE|ESM)|INTERNAL_ASSERTION)/;

/** A package or a built-in. It is required where possible, which keeps its place in the order. */
export class NativeModule extends Module {
  override readonly isForeign = true;
  exports: unknown;
  protected hasEsExports = false;

  constructor(
    id: string,
    private readonly isEsModule: boolean,
  ) {
    super(id);
  }

  run(): Promise<unknown> | undefined {
    try {
      this.exports = createRequire(import.meta.url)(this.id);
    } catch (error) {
      if (ONLY_IMPORTABLE.test(String(codeOf(error)))) return this.import();
      throw error;
    }
    this.hasEsExports = types.isModuleNamespaceObject(this.exports);
    // An export named "module.exports" hides all the others from `require`.
    return this.isEsModule && !this.hasEsExports ? this.import() : undefined;
  }

  private async import(): Promise<void> {
    this.exports = await import(pathToFileURL(this.id).href);
    this.hasEsExports = true;
  }
}

/** A JSON file or a provided object. */
export class ValueModule extends Module {
  protected readonly hasEsExports: boolean;

  constructor(
    id: string,
    readonly exports: unknown,
  ) {
    super(id);
    this.hasEsExports = types.isModuleNamespaceObject(exports);
  }

  run(): undefined {}
}

export function readJson(path: string): unknown {
  const text = decodeText(fs.readFileSync(path));
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
    const { line, column } = locator(path, text)(offset);
    throw syntaxError(message, { path, line, column });
  }
}
