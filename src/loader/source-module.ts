import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ImportKind } from "../source/modules/conditions.js";
import { debuggedFunctionOf } from "./debugged-code.js";
import { syntaxError } from "./load-error.js";
import { Module } from "./module.js";
import { IMPORT_META, USER_REQUIRE } from "./module-code.js";
import { functionOf, VARIABLES } from "./module-function.js";
import { Namespace } from "./namespace.js";
import type { Script } from "./scripts.js";
import type { Source } from "./sources.js";
import { DEFINE_EXPORTS } from "./top-level-await.js";

/** What a running module asks of its loader. */
export interface Host {
  readonly conditions: ImportKind;
  readonly require: (specifier: string) => unknown;
  /** Whether an export that is read too early, in a cycle, is `undefined` and not an error. */
  readonly hasUndefinedExports: boolean;
  isMain(): boolean;
  import(specifier: string): Promise<object>;
  resolve(specifier: string): string;
}

type Steps = Generator<void, void> | AsyncGenerator<void, void>;
type Variables = Record<(typeof VARIABLES)[number], unknown>;
type Getters = Record<string, () => unknown>;

/** A file of the project. See `CompiledModule.code` for the two steps in which it runs. */
export class SourceModule extends Module {
  /** What its code knows as `module`. */
  readonly commonJs: { exports: unknown };
  private readonly namespace = new Namespace();
  private readonly steps: Steps;
  private readonly exportedInFull: object[] = [];
  private body?: Promise<unknown>;
  private stopWaiting?: () => void;

  constructor(
    readonly source: Source,
    readonly script: Script,
    private readonly host: Host,
  ) {
    super(source.path);
    const [id, require] = [this.id, host.require];
    const commonJs = { id, filename: id, path: path.dirname(id), require, exports: {} };
    this.commonJs = commonJs;
    this.steps = compileSteps(source, script, this.variables()).call(commonJs.exports);
  }

  get exports(): unknown {
    return this.commonJs.exports;
  }

  override link(): Promise<unknown> | undefined {
    const paused = this.step();
    for (const imported of this.dependencies.map((it) => it.namespaceFor(this.host.conditions))) {
      if (this.exportedInFull.includes(imported.object)) this.namespace.exportAllFrom(imported);
    }
    return paused;
  }

  run(): Promise<unknown> | undefined {
    const released = new Promise<void>((resolve) => (this.stopWaiting = resolve));
    this.body = this.step();
    return this.body && Promise.race([this.body, released]);
  }

  /** Ends the wait for its top-level await. Settles when its body has really finished. */
  async release(): Promise<void> {
    // The body may still be on the call stack.
    await undefined;
    this.stopWaiting?.();
    await this.body;
  }

  override namespaceFor(importer: ImportKind): Namespace {
    return this.hasEsExports ? this.namespace : super.namespaceFor(importer);
  }

  protected get hasEsExports(): boolean {
    return this.source.compiled.hasEsExports;
  }

  private step(): Promise<unknown> | undefined {
    const step = this.steps.next();
    return step instanceof Promise ? step : undefined;
  }

  /** What the module's code finds in scope. */
  private variables(): Variables {
    const { id, host, namespace } = this;
    const defineExports = (getters: Getters): void =>
      Object.entries(getters).forEach(([name, get]) =>
        namespace.define(name, host.hasUndefinedExports ? orUndefined(get) : get),
      );
    // The head asks for the static imports in their order. Any later call was an `import()`.
    let linked = 0;
    const importModule = (specifier: unknown): object =>
      this.dependencies[linked++]?.namespaceFor(host.conditions).object ??
      host.import(String(specifier));
    const [filename, dirname] = [id, path.dirname(id)];
    const usesMeta = this.source.compiled.code.includes(IMPORT_META);
    return {
      module: this.commonJs,
      exports: this.commonJs.exports,
      require: importModule,
      __filename: filename,
      __dirname: dirname,
      [USER_REQUIRE]: host.require,
      [IMPORT_META]: usesMeta && {
        url: pathToFileURL(id).href,
        filename,
        dirname,
        resolve: host.resolve,
        get main(): boolean {
          return host.isMain();
        },
      },
      [DEFINE_EXPORTS]: defineExports,
      __export: (_: object, getters: Getters) => defineExports(getters),
      __reExport: (_: object, imported: object) => this.exportedInFull.push(imported),
      __toCommonJS: () => namespace.object,
      __toESM: (imported: object) => imported,
    };
  }
}

/** The getter only reads a variable, so it throws only if that has no value yet. */
function orUndefined(get: () => unknown): () => unknown {
  return () => {
    try {
      return get();
    } catch {
      return undefined;
    }
  };
}

function compileSteps(
  source: Source,
  script: Script,
  variables: Variables,
): (this: unknown) => Steps {
  try {
    const outer = script.isDebugged
      ? debuggedFunctionOf(script)
      : functionOf(source.path, source.compiled);
    return outer(...VARIABLES.map((name) => variables[name])) as () => Steps;
  } catch (error) {
    // esbuild lets a few things pass, such as a bad regular expression. Node starts the stack with
    // the file and line, that line's text, and carets below the place.
    const { message, stack = "" } = error as SyntaxError;
    const [, line = "1", indent = ""] = /^.*:(\d+)\n.*\n(\s*)\^/.exec(stack) ?? [];
    const start = { path: source.path, line: 1, column: 1 };
    throw syntaxError(message, script.placeOf(Number(line), indent.length + 1) ?? start);
  }
}
