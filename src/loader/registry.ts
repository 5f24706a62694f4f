import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ImportKind } from "../source/modules/conditions.js";
import { cannotRequire } from "./compile.js";
import { Evaluation } from "./evaluation.js";
import { NativeModule, readJson, ValueModule } from "./foreign-modules.js";
import { LoadError } from "./load-error.js";
import type { Module } from "./module.js";
import { emitsMetadata } from "./other-files.js";
import type { Resolver, Target } from "./resolver.js";
import { Scripts } from "./scripts.js";
import type { LoaderSetup } from "./setup.js";
import { type Host, SourceModule } from "./source-module.js";
import type { Sources } from "./sources.js";

/** The modules of one loader, each taken through three steps: prepare, link, evaluate. */
export class Registry {
  readonly scripts = new Scripts();
  private readonly modules = new Map<string, Module>();
  private readonly evaluation = new Evaluation();
  private lastLinked: Promise<unknown> | undefined;

  constructor(
    private readonly setup: LoaderSetup,
    private readonly resolver: Resolver,
    private readonly sources: Sources,
    private readonly provided: Readonly<Record<string, object>>,
  ) {}

  find(id: string): Module | undefined {
    return this.modules.get(id);
  }

  sourceModules(): SourceModule[] {
    return [...this.modules.values()].filter((module) => module instanceof SourceModule);
  }

  async import(target: Target): Promise<Module> {
    await this.sources.prepare(target.kind === "source" ? [target.id] : []);
    const module = this.link(target);
    await this.lastLinked;
    await this.evaluation.evaluate(module);
    return module;
  }

  private require(target: Target, from: string): unknown {
    if (target.kind === "native") return createRequire(from)(target.id);
    const module = this.link(target);
    if (!this.evaluation.evaluateNow(module)) throw cannotRequire(target.id);
    return module.exports;
  }

  /** A file that is missing or cannot be understood is found out here, before any code runs. */
  private link(target: Target): Module {
    const root = this.moduleFor(target);
    const unlinked = new Set(root.state === "new" ? [root] : []);
    for (const module of unlinked) {
      if (module instanceof SourceModule) module.dependencies = this.dependenciesOf(module);
      for (const it of module.dependencies) if (it.state === "new") unlinked.add(it);
    }
    for (const module of unlinked) {
      this.lastLinked = module.link() ?? this.lastLinked;
      module.state = "linked";
    }
    return root;
  }

  private dependenciesOf({ id, source, script }: SourceModule): Module[] {
    return source.imports.map(({ specifier, target, line, column }) => {
      if (target.kind !== "missing") return this.moduleFor(target);
      const place = script.placeOf(line, column);
      const underlined = place && { ...place, length: specifier.length + 2 };
      throw this.resolver.notFound(specifier, id, target.cause, underlined);
    });
  }

  private moduleFor(target: Target): Module {
    const module = this.modules.get(target.id) ?? this.create(target);
    this.modules.set(target.id, module);
    return module;
  }

  private create({ kind, id }: Target): Module {
    switch (kind) {
      case "provided":
        return new ValueModule(id, this.provided[id]);
      case "json":
        return new ValueModule(id, readJson(id));
      case "native":
        return new NativeModule(id, this.resolver.types.isEsModule(id));
      case "source": {
        const source = this.sources.get(id);
        const script = this.scripts.add(id, source.compiled, this.setup.isDebugged);
        return new SourceModule(source, script, this.hostFor(id));
      }
    }
  }

  /** As in Node, other files find no `require.main` if the main module is an ES module. */
  private mainSeenFrom(file: string): object | undefined {
    const { main } = this.setup;
    if (main === undefined) return undefined;
    const module = this.modules.get(main);
    const isVisible = file === main || this.resolver.conditionsOf(main) === "require";
    return isVisible && module instanceof SourceModule ? module.commonJs : undefined;
  }

  private hostFor(file: string): Host {
    const conditions = this.resolver.conditionsOf(file);
    const find = (specifier: string, how: ImportKind, code = "ERR_MODULE_NOT_FOUND"): Target => {
      const target = this.resolver.resolve(specifier, file, how);
      if (target.kind !== "missing") return target;
      const { message } = this.resolver.notFound(specifier, file, target.cause);
      throw new LoadError(code, message);
    };
    const findRequired = (name: string): Target => find(name, "require", "MODULE_NOT_FOUND");
    const require = Object.assign((name: string) => this.require(findRequired(name), file), {
      resolve: (name: string) => findRequired(name).id,
      cache: {},
    });
    return {
      conditions,
      require: Object.defineProperty(require, "main", { get: () => this.mainSeenFrom(file) }),
      // The metadata of entities that import each other relies on this trait of tsc's CommonJS.
      hasUndefinedExports:
        conditions === "require" && emitsMetadata(this.setup.compilerOptionsOf(file)),
      isMain: () => file === this.setup.main,
      import: (specifier) =>
        this.import(find(specifier, conditions)).then((it) => it.namespaceFor(conditions).object),
      resolve: (specifier) => {
        if (/^\.\.?\//.test(specifier)) return new URL(specifier, pathToFileURL(file)).href;
        const { id } = find(specifier, "import");
        return path.isAbsolute(id) ? pathToFileURL(id).href : id;
      },
    };
  }
}
