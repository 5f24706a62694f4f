import type { ShapeFacts, TypeParameter, TypeSyntax } from "../source/facts.js";
import { isTypeScript } from "../source/files.js";
import type { Fault } from "../source/fault.js";
import { limits } from "../source/limits.js";
import type { Modules } from "../source/modules/module.js";
import { isPackageFile } from "../source/packages/package-file.js";
import { type Position, startOf } from "../source/position.js";
import type { OpaqueSyntax, WrittenName } from "../source/type-facts.js";
import { Expansion, tooDeep, tooLarge } from "./expansion.js";
import {
  declarationOf,
  type DeclaredSymbol,
  type Linker,
  type NameScope,
  scopeOf,
} from "./linker.js";
import { linkOpaque, nameType } from "./opaque-types.js";
import { declaredType } from "./packages.js";
import { combined, signaturesOf, simplified } from "./type-operators.js";
import { anyType, globalType, type NamedType, showType, simpleNameOf, type Type } from "./type.js";

/** The types that type parameters stand for. */
export type Bindings = ReadonlyMap<string, Type>;

/** The fields of an object type, with what their names mean where they are written. */
export interface WrittenShape {
  readonly shape: ShapeFacts;
  readonly scope: NameScope;
  readonly bindings: Bindings;
}

type WrittenOpaque = Omit<WrittenShape, "shape"> & { readonly syntax: OpaqueSyntax };

const noBindings: Bindings = new Map();

const expansion = new Expansion<Type>((type) => {
  if (type.kind === "named") return type.args.length > 0 ? type.args : 1;
  return "members" in type ? type.members : 1;
});

/** Carries the limit that was passed, in words, up to where the type is written. */
class PastLimit extends Error {}

/** Links written types. */
export class TypeResolver {
  /** The types that were past a limit, each once. */
  readonly faults = new Map<string, Fault>();
  /** By id, the types that have been met, and where each is declared. */
  private readonly met = new Map<string, { type: NamedType; file: string; dottedName: string }>();
  private readonly opaques = new WeakMap<Type, WrittenOpaque>();
  private readonly expanding = new Set<string>();
  private depth = 0;
  private steps = 0;

  constructor(
    readonly linker: Linker,
    private readonly modules: Modules,
  ) {}

  /** A type that is past a limit is a fault, and fits nothing. */
  resolve(syntax: TypeSyntax | undefined, scope: NameScope, bindings = noBindings): Type {
    if (this.depth > 0) return this.counted(syntax, scope, bindings);
    this.steps = 0;
    try {
      return this.counted(syntax, scope, bindings);
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      const path = syntax?.kind === "reference" ? syntax.path : undefined;
      const symbol = path && this.linker.resolve(path, scope).symbol;
      const at = symbol?.kind === "declared" ? symbol.declarations[0]?.at : undefined;
      const name = path?.join(".") ?? "…";
      this.refuse(`the type ${name} ${error.message}`, at ?? startOf(scope.file));
      return { ...globalType(`${name} in ${scope.file}`), name, isOpaque: true };
    }
  }

  /** Records that a type is past a limit. */
  refuse(message: string, at: Position): void {
    this.linker.derivations.dependsOnOrder = true;
    // The user can do nothing about a package's.
    if (isPackageFile(at.file)) return;
    this.faults.set(`${at.file} ${message}`, { code: "limit-exceeded", message, at });
  }

  private counted(syntax: TypeSyntax | undefined, scope: NameScope, bindings: Bindings): Type {
    if (this.depth >= limits.sourceDepth) throw new PastLimit(tooDeep);
    if (++this.steps > limits.expandedParts) throw new PastLimit(tooLarge);
    this.depth += 1;
    try {
      const type = this.link(syntax, scope, bindings);
      const excess = expansion.excessOf(type);
      if (excess !== undefined) throw new PastLimit(excess);
      return type;
    } finally {
      this.depth -= 1;
    }
  }

  private link(syntax: TypeSyntax | undefined, scope: NameScope, bindings: Bindings): Type {
    const resolve = (each: TypeSyntax): Type => this.resolve(each, scope, bindings);
    switch (syntax?.kind) {
      case undefined:
        return anyType;
      case "any":
        return syntax.isWrittenAny ? { kind: "any", written: "any" } : anyType;
      case "literal":
        return syntax;
      case "opaque": {
        const type = linkOpaque(this, syntax, scope, bindings);
        if (syntax.shape ?? syntax.signatures) this.opaques.set(type, { syntax, scope, bindings });
        return type;
      }
      case "union":
      case "intersection":
        return combined(syntax.kind, syntax.members.map(resolve));
      case "reference": {
        const { path, from } = syntax;
        const bound = path.length === 1 && !from ? bindings.get(path[0] ?? "") : undefined;
        if (bound) return bound;
        const args = syntax.args.map(resolve);
        const type = this.spelled(this.referred(syntax, args, scope), syntax, args);
        return syntax.mayBeReadonly ? this.changed(type, { mayBeReadonly: true }) : type;
      }
    }
  }

  private referred(name: WrittenName, args: readonly Type[], scope: NameScope): Type {
    const found = this.linker.resolve(name.path, scope, name.from);
    const { symbol, rest } = found;
    if (symbol.kind === "declared" && rest.length === 0) return this.declared(symbol, args);
    const type = withArguments(nameType(this, found, name, scope), args);
    return (type.id === "#ReturnType" && this.returnTypeOf(args[0])) || simplified(type);
  }

  /** The `x` of `typeof x`. */
  queriedBy(query: Type): DeclaredSymbol | undefined {
    const [name] = query.kind === "named" && query.id === "#typeof @" ? query.args : [];
    return name?.kind === "named" ? this.symbolOf(name.id) : undefined;
  }

  /** `ReturnType<typeof f>`, where `f` is the project's and plainly declares it. */
  private returnTypeOf(query: Type | undefined): Type | undefined {
    const symbol = query && this.queriedBy(query);
    const [only, other] = symbol ? signaturesOf(symbol) : [];
    if (!symbol || !only || other || only.signature.typeParameters?.length) return undefined;
    const type = this.within(
      symbol,
      () => this.resolve(only.signature.returnType, only.scope),
      "()",
    );
    return type?.kind === "any" ? undefined : type;
  }

  /** Keeps the name that was written, where that is not what the type would be shown as. */
  private spelled(type: Type, { path, from }: WrittenName, args: readonly Type[]): Type {
    if (type.kind === "any") return type;
    const parts = from === undefined ? path : [`import(${JSON.stringify(from)})`, ...path];
    // The path of a local class ends in its position.
    const name = parts.join(".").replace(/@\d+:\d+$/, "");
    const isOwnName = type.kind === "named" && !type.written && name === simpleNameOf(type);
    if ((isOwnName && type.args.length === args.length) || /^Readonly(Array|Set|Map)?$/.test(name))
      return type;
    const written =
      args.length > 0 ? `${name}<${args.map((each) => showType(each)).join(", ")}>` : name;
    return this.changed(type, { written });
  }

  /** A copy, whose members can be read as those of the original can. */
  changed<T extends Type>(type: T, changes: Partial<NamedType>): T {
    const copy = { ...type, ...changes };
    const written = this.opaques.get(type);
    if (written) this.opaques.set(copy, written);
    return copy;
  }

  /** Does work that may lead back to the same declaration, and gives nothing when it has. */
  within<T>({ id }: { readonly id: string }, work: () => T, aspect = ""): T | undefined {
    const key = id + aspect;
    if (this.expanding.has(key)) return undefined;
    this.expanding.add(key);
    try {
      return work();
    } finally {
      this.expanding.delete(key);
    }
  }

  /** The type that a declaration gives. An alias gives what it stands for, if that has a name. */
  declared(symbol: DeclaredSymbol, args: readonly Type[] = []): Type {
    const alias = declarationOf(symbol, "alias");
    const type = withArguments(this.named(symbol), args);
    const expanded = this.within(symbol, () => {
      const held = classHeldBy(symbol);
      if (held) return this.resolve({ kind: "reference", path: held.path, args: [] }, held.scope);
      const bindings = this.bindingsOf(type);
      if (!alias || alias.type.kind === "opaque")
        return withArguments(type, [...bindings.values()]);
      return this.resolve(alias.type, scopeOf(alias), bindings);
    });
    return expanded ?? type;
  }

  named(symbol: DeclaredSymbol): NamedType {
    const { id, file, dottedName } = symbol;
    const known = this.met.get(id);
    if (known) return known.type;
    const type = declaredType(symbol, this.modules);
    this.met.set(id, { type, file, dottedName });
    return type;
  }

  /** For a type that `resolve` made of an object type such as `{ size: number }`. */
  shapeWrittenFor(type: Type): WrittenShape | undefined {
    const written = this.opaques.get(type);
    const shape = written?.syntax.shape;
    return shape && { shape, scope: written.scope, bindings: written.bindings };
  }

  /** The same for a function type too. */
  opaqueWrittenFor(type: Type): WrittenOpaque | undefined {
    return this.opaques.get(type);
  }

  /** The id may come from a plan, and so be one that this resolver has not met. */
  symbolOf(id: string): DeclaredSymbol | undefined {
    const place = this.met.get(id) ?? placeIn(id);
    return place && this.linker.symbolsOf(place.file).get(place.dottedName);
  }

  /** What the type parameters of the type's declaration stand for. */
  bindingsOf(type: NamedType): Bindings {
    const declaration = this.symbolOf(type.id)?.declarations.find((d) => "typeParameters" in d);
    const parameters: readonly TypeParameter[] = declaration?.typeParameters ?? [];
    if (!declaration || parameters.length === 0) return noBindings;
    const bindings = new Map<string, Type>();
    for (const [index, { name, fallback }] of parameters.entries()) {
      bindings.set(
        name,
        type.args[index] ?? this.resolve(fallback, scopeOf(declaration), bindings),
      );
    }
    return bindings;
  }
}

function withArguments(type: NamedType, args: readonly Type[]): NamedType {
  return args.length === 0 && type.args.length === 0 ? type : { ...type, args };
}

/** The `Base` that `new Mixed()` makes, at least, after `const Mixed = Mixin(Base)`. */
function classHeldBy({
  declarations,
}: DeclaredSymbol): { path: readonly string[]; scope: NameScope } | undefined {
  const [only, other] = declarations;
  if (only?.kind !== "variable" || other) return undefined;
  let { value } = only;
  while (value?.kind === "call") [value] = value.args;
  return value?.kind === "name" ? { path: value.path, scope: scopeOf(only) } : undefined;
}

/** A global's id starts with `#`, and that of an import that leads nowhere with `./`. */
function placeIn(id: string): Pick<DeclaredSymbol, "file" | "dottedName"> | undefined {
  const split = id.lastIndexOf("#");
  const file = id.slice(0, split);
  if (id.startsWith("#") || id.startsWith("./") || !isTypeScript(file)) return undefined;
  return { file, dottedName: id.slice(split + 1) };
}
