import { limits } from "../source/limits.js";
import { moduleOf, type Modules } from "../source/modules/module.js";
import type { Position } from "../source/position.js";
import type { AnnotationType } from "./annotation.js";
import { type BuiltIn, builtInId } from "./built-ins.js";
import { Constants } from "./constants.js";
import { declarationOf, type DeclaredSymbol, Linker, type Sources } from "./linker.js";
import { addTo } from "./multimap.js";
import { packageOf } from "./packages.js";
import { linkClass, type ProjectClass } from "./project-class.js";
import { type Bindings, TypeResolver } from "./type-resolver.js";
import type { NamedType, Type } from "./type.js";

/** A class in a chain of `extends`, with what its type parameters stand for there. */
export interface Ancestor {
  readonly owner: ProjectClass;
  readonly bindings: Bindings;
}

/** The project's facts, linked into classes, types and packages. */
export class Model {
  readonly types: TypeResolver;
  readonly modules: Modules;
  /** The classes of the scanned files, in scan order. */
  readonly classes: readonly ProjectClass[];
  private readonly linker: Linker;
  private readonly constants: Constants;
  private readonly linked = new Map<string, ProjectClass | undefined>();
  private byName?: Map<string, DeclaredSymbol[]>;

  /** `settle` lets a project on disk add to its layout what its files' imports ask for. */
  constructor(readonly sources: Sources & { settle?(): void }) {
    sources.settle?.();
    this.modules = sources.layout.modules;
    this.linker = new Linker(sources);
    this.types = new TypeResolver(this.linker, this.modules);
    this.constants = new Constants(this.linker, this.types);
    this.classes = sources.layout.files.flatMap((file) => this.classesIn(file));
  }

  classesIn(file: string): ProjectClass[] {
    const symbols = [...this.linker.symbolsOf(file).values()];
    return symbols.flatMap((each) => this.classOf(this.types.named(each)) ?? []);
  }

  /** The class that a type names, also in a file that is not scanned. */
  classOf(type: Type): ProjectClass | undefined {
    if (type.kind !== "named") return undefined;
    if (!this.linked.has(type.id)) this.linked.set(type.id, this.link(type.id));
    return this.linked.get(type.id);
  }

  /** The class, and its mixins and superclasses in the project, nearest first. */
  ancestorsOf(type: Type): Ancestor[] {
    const chain = new Map<ProjectClass, Ancestor>();
    for (let next = type; next.kind === "named";) {
      const owner = this.classOf(next);
      if (!owner || chain.has(owner) || chain.size > limits.sourceDepth) break;
      const bindings = this.types.bindingsOf(next);
      chain.set(owner, { owner, bindings });
      const { mixins, base } = this.types.lineageOf(owner.facts);
      for (const mixin of mixins.flatMap((each) => this.classOf(this.types.named(each)) ?? []))
        chain.set(mixin, { owner: mixin, bindings: this.types.bindingsOf(mixin.type) });
      if (!base) break;
      next = this.types.resolve(base.syntax, base.scope, bindings);
    }
    return [...chain.values()];
  }

  /** False where a member may come from a subclass, or from code that is not in sight. */
  knowsAllMembersOf(type: Type): boolean {
    const classes = this.ancestorsOf(type).map(({ owner }) => owner.facts);
    return (
      classes[0]?.isAbstract === false &&
      classes.every((facts) => facts.isLocal || this.types.lineageOf(facts).isCertain)
    );
  }

  /** The built-in interface as the type has it among its supertypes, with its arguments. */
  implemented(type: Type, name: BuiltIn): NamedType | undefined {
    const id = builtInId(name);
    return this.types.supertypesOf(type).find((each) => each.id === id);
  }

  /** The classes and interfaces of a qualified name. Two files of one folder may each have one. */
  typesNamed(name: string): NamedType[] {
    return this.symbolsNamed(name)
      .filter(({ declarations }) => declarations.some((each) => "typeParameters" in each))
      .map((symbol) => this.types.named(symbol));
  }

  classNamed(name: string): ProjectClass | undefined {
    return this.typesNamed(name).flatMap((type) => this.classOf(type) ?? [])[0];
  }

  annotationNamed(name: string, at: Position): AnnotationType | undefined {
    return this.annotationsAmong(this.symbolsNamed(name), at)[0];
  }

  /** What the scanned files declare that may serve as an annotation. */
  annotationTypes(at: Position): AnnotationType[] {
    return this.annotationsAmong(this.symbols(), at);
  }

  /** The package of a type that the project declares. */
  packageOfType(type: NamedType): string | undefined {
    const symbol = this.types.symbolOf(type.id);
    return symbol && packageOf(symbol.file, this.modules);
  }

  /** The members of an enum, by name. */
  enumMembers(type: NamedType): Map<string, unknown> | undefined {
    const symbol = this.types.symbolOf(type.id);
    const facts = symbol && declarationOf(symbol, "enum");
    const value = facts && this.constants.valueOf(symbol, facts.at);
    if (value?.kind !== "object") return undefined;
    return new Map(
      [...value.entries].map(([name, each]) => [name, "value" in each ? each.value : name]),
    );
  }

  /** The type that each `typeOf<T>()` in the project stands for. */
  typeCalls(): { at: Position; type: Type }[] {
    return this.sources.layout.files.flatMap((file) => {
      const scope = { file, namespaces: [] };
      return this.sources
        .facts(file)
        .typeCalls.filter((call) => this.constants.isCallTo("typeOf", call, scope))
        .map(({ at, typeArgs }) => ({ at, type: this.types.resolve(typeArgs[0], scope) }));
    });
  }

  private annotationsAmong(symbols: readonly DeclaredSymbol[], at: Position): AnnotationType[] {
    const values = symbols.map((symbol) => this.constants.valueOf(symbol, at));
    return values.flatMap((value) => (value.kind === "reference" && value.asAnnotation) || []);
  }

  private symbols(): DeclaredSymbol[] {
    return this.sources.layout.files.flatMap((file) => [...this.linker.symbolsOf(file).values()]);
  }

  private symbolsNamed(name: string): DeclaredSymbol[] {
    if (!this.byName) {
      this.byName = new Map();
      for (const symbol of this.symbols())
        addTo(this.byName, this.types.named(symbol).name, symbol);
    }
    return this.byName.get(name) ?? [];
  }

  private link(id: string): ProjectClass | undefined {
    const symbol = this.types.symbolOf(id);
    const facts = symbol && declarationOf(symbol, "class");
    if (!facts) return undefined;
    const identity = {
      type: this.types.named(symbol),
      packageName: packageOf(symbol.file, this.modules),
      module: moduleOf(this.modules, symbol.file),
      exportRef: this.linker.exportOf(symbol),
    };
    return linkClass(facts, identity, this.constants);
  }
}
