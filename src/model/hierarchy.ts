import type { ClassFacts, InterfaceFacts } from "../source/facts.js";
import { builtInParentsOf, PACKAGE } from "./built-ins.js";
import type { Derived } from "./derivations.js";
import { type Lineage, lineageOf, type WrittenType } from "./lineage.js";
import { declarationOf, type Linker, scopeOf } from "./linker.js";
import { externalType } from "./packages.js";
import { closureOf } from "./supertypes.js";
import type { TypeResolver } from "./type-resolver.js";
import { cacheKeyOf, type NamedType, type Type } from "./type.js";

export interface Parent {
  readonly relation: "extends" | "implements";
  readonly type: NamedType;
}

const extendsNothing: Lineage = { mixins: [], isCertain: true, passedOver: [] };

/** What each type extends and implements. */
export class Hierarchy {
  private readonly closures = new Map<string, Derived<readonly NamedType[]>>();
  private readonly lineages = new WeakMap<ClassFacts, Derived<Lineage>>();

  constructor(
    private readonly linker: Linker,
    private readonly types: TypeResolver,
  ) {}

  /** What the type directly extends and implements. A superclass comes first. */
  parentsOf(type: NamedType): Parent[] {
    const symbol = this.types.symbolOf(type.id);
    if (!symbol) {
      return builtInParentsOf(type.id).map((name) => ({
        relation: "extends",
        type: externalType({ kind: "external", specifier: PACKAGE, path: [name] }),
      }));
    }
    const bindings = this.types.bindingsOf(type);
    const link = (relation: Parent["relation"], all: readonly WrittenType[]): Parent[] =>
      all
        .flatMap(({ syntax, scope }) => namedPartsOf(this.types.resolve(syntax, scope, bindings)))
        .map((parent) => ({ relation, type: parent }));
    return symbol.declarations.flatMap((declaration) => {
      if (declaration.kind === "interface") return link("extends", interfacesOf(declaration));
      if (declaration.kind !== "class") return [];
      const { base, mixins } = this.lineageOf(declaration);
      const classes = [
        declaration,
        ...mixins.flatMap((each) => declarationOf(each, "class") ?? []),
      ];
      return [
        ...link("extends", base ? [base] : []),
        ...link("implements", classes.flatMap(interfacesOf)),
      ];
    });
  }

  lineageOf(facts: ClassFacts): Lineage {
    if (!facts.heritage && !facts.superclass) return extendsNothing;
    const { linker } = this;
    return linker.derivations.recall(this.lineages, facts, () => lineageOf(linker, facts));
  }

  /** What a class may be mixed with at run time: by a merged interface, or an unknown function. */
  doubtfulParentsOf(type: NamedType): NamedType[] {
    return (this.types.symbolOf(type.id)?.declarations ?? [])
      .flatMap((each) => {
        if (each.kind === "interface") return interfacesOf(each);
        return each.kind === "class" ? this.lineageOf(each).passedOver : [];
      })
      .flatMap(({ syntax, scope }) => namedPartsOf(this.types.resolve(syntax, scope)));
  }

  /** The type itself and everything that it is through `extends` and `implements`. */
  supertypesOf(type: Type): readonly NamedType[] {
    return this.linker.derivations.recall(this.closures, cacheKeyOf(type), () =>
      this.closureOf(type),
    );
  }

  private closureOf(type: Type): NamedType[] {
    const parents = (each: NamedType): NamedType[] => this.parentsOf(each).map(({ type }) => type);
    const { types, excess } = closureOf(namedPartsOf(type), parents);
    const [declaration] = this.types.symbolOf(types[0]?.id ?? "")?.declarations ?? [];
    if (excess && declaration) this.types.refuse(`${declaration.name} ${excess}`, declaration.at);
    return types;
  }

  /** The shortest chain of parents from a type up to the supertype with this id. */
  routeBetween(type: NamedType, id: string): Parent[] {
    const routes = new Map<string, [NamedType, Parent[]]>([[type.id, [type, []]]]);
    for (const [each, route] of routes.values()) {
      if (each.id === id) return route;
      for (const parent of this.parentsOf(each)) {
        if (!routes.has(parent.type.id))
          routes.set(parent.type.id, [parent.type, [...route, parent]]);
      }
    }
    return [];
  }
}

function interfacesOf(declaration: ClassFacts | InterfaceFacts): WrittenType[] {
  return declaration.interfaces.map((syntax) => ({ syntax, scope: scopeOf(declaration) }));
}

function namedPartsOf(type: Type): NamedType[] {
  if (type.kind === "intersection") return type.members.flatMap(namedPartsOf);
  return type.kind === "named" ? [type] : [];
}
