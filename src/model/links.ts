import type { Construction, FileFacts } from "../source/facts.js";
import { limits } from "../source/limits.js";
import { moduleOf } from "../source/modules/module.js";
import { none } from "../source/none.js";
import { isPackageFile } from "../source/packages/package-file.js";
import { Constants } from "./constants.js";
import { Derivations, type Derived } from "./derivations.js";
import { Hierarchy } from "./hierarchy.js";
import { declarationOf, factsIn, Linker, type Sources } from "./linker.js";
import { PackageTypes } from "./package-types.js";
import { packageOf } from "./packages.js";
import { linkClass, type ProjectClass } from "./project-class.js";
import { type Bindings, TypeResolver } from "./type-resolver.js";
import { cacheKeyOf, type NamedType, type Type } from "./type.js";

/** A class in a chain of `extends`, with what its type parameters stand for there. */
export interface Ancestor {
  readonly owner: ProjectClass;
  readonly bindings: Bindings;
}

export interface LinkedFile extends Pick<FileFacts, "fault" | "warning" | "typeCalls"> {
  readonly path: string;
  readonly classes: readonly ProjectClass[];
  /** Each `new` of a class of the project. */
  readonly constructions: readonly { readonly of: ProjectClass; readonly written: Construction }[];
}

/** All that has been linked in one layout of a project. It can serve one model after another. */
export class Links {
  readonly derivations: Derivations;
  readonly linker: Linker;
  readonly types: TypeResolver;
  readonly hierarchy: Hierarchy;
  readonly packages: PackageTypes;
  readonly constants: Constants;
  private readonly layout: Sources["layout"];
  private readonly byFile = new Map<string, Derived<LinkedFile>>();
  private readonly byId = new Map<string, Derived<ProjectClass | undefined>>();
  private readonly chains = new Map<string, Derived<readonly Ancestor[]>>();

  constructor(sources: Sources, { isKept } = { isKept: false }) {
    this.layout = sources.layout;
    this.derivations = new Derivations((file) => factsIn(sources, file), isKept);
    this.linker = new Linker(sources, this.derivations);
    this.types = new TypeResolver(this.linker, this.layout.modules);
    this.hierarchy = new Hierarchy(this.linker, this.types);
    this.packages = new PackageTypes(this.linker, this.types, this.hierarchy);
    this.constants = new Constants(this.linker, this.types);
  }

  /** Where imports lead and what packages are called is settled by the layout, and not followed. */
  canServe({ layout }: Sources): boolean {
    return layout === this.layout && !this.derivations.dependsOnOrder;
  }

  fileAt(path: string): LinkedFile {
    return this.derivations.recall(this.byFile, path, () => {
      const { fault, warning, typeCalls } = this.derivations.facts(path);
      const classes = [...this.linker.symbolsOf(path).values()]
        .filter((symbol) => declarationOf(symbol, "class"))
        .flatMap((symbol) => this.classOf(this.types.named(symbol)) ?? []);
      return {
        path,
        classes,
        fault,
        warning,
        typeCalls,
        constructions: this.constructionsIn(path),
      };
    });
  }

  classOf(type: Type): ProjectClass | undefined {
    if (type.kind !== "named" || isPackageFile(type.id)) return undefined;
    return this.derivations.recall(this.byId, type.id, () => this.link(type.id));
  }

  ancestorsOf(type: Type): readonly Ancestor[] {
    return this.derivations.recall(this.chains, cacheKeyOf(type), () => this.chainFrom(type));
  }

  private constructionsIn(file: string): LinkedFile["constructions"] {
    const { constructions } = this.derivations.facts(file);
    if (!constructions) return none;
    return constructions.flatMap((written) => {
      const { symbol, rest } = this.linker.resolve(written.path, { file, namespaces: [] });
      const isDeclared = symbol.kind === "declared" && rest.length === 0;
      const of = isDeclared ? this.classOf(this.types.named(symbol)) : undefined;
      return of ? { of, written } : [];
    });
  }

  private chainFrom(type: Type): Ancestor[] {
    const chain = new Map<ProjectClass, Ancestor>();
    const bindingsOf = (each: NamedType): Bindings =>
      new Map(this.types.bindingsOf(each)).set("this", type);
    for (let next = type; next.kind === "named";) {
      const owner = this.classOf(next);
      if (!owner || chain.has(owner) || chain.size > limits.sourceDepth) break;
      const bindings = bindingsOf(next);
      chain.set(owner, { owner, bindings });
      const { mixins, base } = this.hierarchy.lineageOf(owner.facts);
      for (const mixin of mixins.flatMap((each) => this.classOf(this.types.named(each)) ?? []))
        chain.set(mixin, { owner: mixin, bindings: bindingsOf(mixin.type) });
      if (!base) break;
      next = this.types.resolve(base.syntax, base.scope, bindings);
    }
    return [...chain.values()];
  }

  private link(id: string): ProjectClass | undefined {
    const { modules } = this.layout;
    const symbol = this.types.symbolOf(id);
    const facts = symbol && declarationOf(symbol, "class");
    if (!facts) return undefined;
    const type = this.types.named(symbol);
    const identity = {
      type,
      supertypes: this.hierarchy.supertypesOf(type),
      packageName: packageOf(symbol.file, modules),
      module: moduleOf(modules, symbol.file),
      exportRef: this.linker.exportOf(symbol),
      fileFault: this.derivations.facts(symbol.file).fault,
    };
    return linkClass(facts, identity, this.constants);
  }
}
