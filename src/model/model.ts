import type { Modules } from "../source/modules/module.js";
import type { Position } from "../source/position.js";
import type { AnnotationType } from "./annotation.js";
import { type BuiltIn, builtInId } from "./built-ins.js";
import type { Constants } from "./constants.js";
import type { Derivations, Derived } from "./derivations.js";
import type { Hierarchy } from "./hierarchy.js";
import { declarationOf, type DeclaredSymbol, type Linker, type Sources } from "./linker.js";
import { type Ancestor, type LinkedFile, Links } from "./links.js";
import { addTo } from "./multimap.js";
import type { PackageTypes } from "./package-types.js";
import { packageOf } from "./packages.js";
import type { ProjectClass } from "./project-class.js";
import type { TypeResolver } from "./type-resolver.js";
import type { NamedType, Type } from "./type.js";

export type { Ancestor };

/** The project's facts, linked into classes, types and packages. */
export class Model {
  readonly types: TypeResolver;
  readonly hierarchy: Hierarchy;
  readonly packages: PackageTypes;
  readonly modules: Modules;
  readonly derivations: Derivations;
  private readonly links: Links;
  private readonly linker: Linker;
  private readonly constants: Constants;
  private readonly scanned: Derived<Pick<Model, "files" | "classes">>;
  private byName?: Derived<ReadonlyMap<string, DeclaredSymbol[]>>;

  /** `settle` lets a project on disk add to its layout what its files' imports ask for. */
  constructor(
    readonly sources: Sources & { settle?(): void },
    keeper?: { linksFor(sources: Sources): Links },
  ) {
    sources.settle?.();
    this.modules = sources.layout.modules;
    this.links = keeper?.linksFor(sources) ?? new Links(sources);
    this.derivations = this.links.derivations;
    this.linker = this.links.linker;
    this.types = this.links.types;
    this.hierarchy = this.links.hierarchy;
    this.packages = this.links.packages;
    this.constants = this.links.constants;
    this.scanned = this.derivations.derive(() => {
      const files = sources.layout.files.map((file) => this.links.fileAt(file));
      const classes: ProjectClass[] = [];
      for (const file of files) for (const each of file.classes) classes.push(each);
      return { files, classes };
    });
  }

  /** The scanned files, in scan order. */
  get files(): readonly LinkedFile[] {
    return this.derivations.use(this.scanned).files;
  }

  /** The classes of the scanned files, in scan order. */
  get classes(): readonly ProjectClass[] {
    return this.derivations.use(this.scanned).classes;
  }

  classesIn(file: string): readonly ProjectClass[] {
    return this.links.fileAt(file).classes;
  }

  /** The class that a type names, also in a file that is not scanned. */
  classOf(type: Type): ProjectClass | undefined {
    return this.links.classOf(type);
  }

  /** The class, and its mixins and superclasses in the project, nearest first. */
  ancestorsOf(type: Type): readonly Ancestor[] {
    return this.links.ancestorsOf(type);
  }

  /** False where a member may come from a subclass, or from code that is not in sight. */
  knowsAllMembersOf(type: Type): boolean {
    const classes = this.ancestorsOf(type).map(({ owner }) => owner.facts);
    return (
      classes[0]?.isAbstract === false &&
      classes.every((facts) => facts.isLocal || this.hierarchy.lineageOf(facts).isCertain)
    );
  }

  /** The built-in interface as the type has it among its supertypes, with its arguments. */
  implemented(type: Type, name: BuiltIn): NamedType | undefined {
    const id = builtInId(name);
    return this.hierarchy.supertypesOf(type).find((each) => each.id === id);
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

  /** The members of an enum, by name. One whose value takes running code has none. */
  enumMembers(type: NamedType): Map<string, unknown> | undefined {
    const symbol = this.types.symbolOf(type.id);
    const facts = symbol && declarationOf(symbol, "enum");
    const value = facts && this.constants.valueOf(symbol, facts.at);
    if (value?.kind !== "object") return undefined;
    return new Map(
      [...value.entries].map(([name, each]) => [name, "value" in each ? each.value : undefined]),
    );
  }

  /** The type that each `typeOf<T>()` in the project stands for. */
  typeCalls(): { at: Position; type: Type }[] {
    const calling = this.files.filter(({ typeCalls }) => typeCalls.length > 0);
    return calling.flatMap(({ path, typeCalls }) => {
      const scope = { file: path, namespaces: [] };
      return typeCalls
        .filter((call) => this.constants.isCallTo("typeOf", call, scope))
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
    this.byName ??= this.derivations.derive(() => {
      const byName = new Map<string, DeclaredSymbol[]>();
      for (const symbol of this.symbols()) addTo(byName, this.types.named(symbol).name, symbol);
      return byName;
    });
    return this.derivations.use(this.byName).get(name) ?? [];
  }
}
