import type { ProjectCode } from "../model/project-code.js";
import type { Position } from "../source/position.js";
import { exportsOf } from "../source/stored/compiled-file.js";
import { noCompiledCode } from "../source/stored/library-code.js";
import { lastOfCycle } from "./evaluation.js";
import { LoadError, type Place } from "./load-error.js";
import { Registry } from "./registry.js";
import { Resolver } from "./resolver.js";
import type { LoaderSetup } from "./setup.js";
import { Sources } from "./sources.js";
import { Transformer } from "./transformer.js";

/**
 * Evaluates the project's files, each at most once. It keeps nothing global, so a new loader sees
 * the files afresh and an old one can be collected.
 */
export class ModuleLoader implements ProjectCode {
  private readonly resolver: Resolver;
  private readonly registry: Registry;

  /** `provided` holds modules by specifier. They win over anything that is installed. */
  constructor(
    private readonly setup: LoaderSetup,
    provided: Readonly<Record<string, object>>,
    transformer = new Transformer(),
  ) {
    this.resolver = new Resolver(setup, provided);
    const sources = new Sources(setup, this.resolver, transformer);
    this.registry = new Registry(setup, this.resolver, sources, provided);
  }

  async load(file: string): Promise<unknown> {
    const code = this.resolver.codeFor(file);
    if (!code) throw noCompiledCode(file);
    const { exports } = await this.registry.import(this.resolver.codeTarget(code.absolute));
    return exportsOf(code, exports);
  }

  loaded(file: string): unknown {
    const code = this.resolver.codeFor(file);
    const module = code && this.registry.find(code.absolute);
    const isUsable = module?.state === "evaluated" && lastOfCycle(module).state !== "failed";
    return code && isUsable ? exportsOf(code, module.exports) : undefined;
  }

  fileAt(absolute: string): string {
    return this.setup.libraries?.sourceOf(absolute) ?? this.resolver.relative(absolute);
  }

  /**
   * Takes the modules in this stack for evaluated, although they await. Their rest goes on later,
   * and the promise tells how that ends.
   */
  release(stack: string): Promise<unknown> {
    const mapped = this.mapStack(stack);
    const onStack = this.registry.sourceModules().filter(({ id }) => mapped.includes(id));
    return Promise.all(onStack.map((module) => module.release()));
  }

  /** Where in the user's files an error was made, or what could not be understood or found. */
  positionOf(error: unknown): Position | undefined {
    const place = this.placeOf(error);
    if (!place) return undefined;
    const { path: file, ...within } = place;
    return { file: this.resolver.relative(file), ...within };
  }

  /** The stack with the user's own files, lines and columns. */
  mapStack(stack: string): string {
    return this.registry.scripts.mapStack(stack);
  }

  private placeOf(error: unknown): Place | undefined {
    if (error instanceof LoadError && error.place) return error.place;
    const stack: unknown = Reflect.get(Object(error), "stack");
    return typeof stack === "string" ? this.registry.scripts.firstPlaceIn(stack) : undefined;
  }
}
