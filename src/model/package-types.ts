// The project names a package's type by a specifier and a name, such as `pino#Logger`. That takes
// no reading. This links such a type to the package's declarations, for when the name is not enough.
import { isTypeScript } from "../source/files.js";
import { isPackageFile, PACKAGES } from "../source/packages/package-file.js";
import { PACKAGE } from "./built-ins.js";
import type { Derived } from "./derivations.js";
import type { Hierarchy } from "./hierarchy.js";
import type { ExternalSymbol, LinkedName, Linker } from "./linker.js";
import { nameType } from "./opaque-types.js";
import type { TypeResolver } from "./type-resolver.js";
import { cacheKeyOf, fits, type NamedType, simpleNameOf, type Type } from "./type.js";

const packagesScope = { file: PACKAGES, namespaces: [] };

export class PackageTypes {
  private readonly known = new Map<string, Derived<Type>>();

  constructor(
    private readonly linker: Linker,
    private readonly types: TypeResolver,
    private readonly hierarchy: Hierarchy,
  ) {}

  /** The type in the terms of the packages' declarations, as far as those can be read. */
  declared(type: Type): Type {
    if (!mentionsPackage(type)) return type;
    return this.linker.derivations.recall(this.known, cacheKeyOf(type), () => this.link(type));
  }

  /** All that something with these supertypes is, in the same terms. */
  widened(supertypes: readonly NamedType[]): NamedType[] {
    return supertypes.flatMap((each) =>
      mentionsPackage(each) ? this.hierarchy.supertypesOf(this.declared(each)) : each,
    );
  }

  /** Like the plain `fits`. It reads declarations only if the names do not settle it. */
  fits(provided: readonly NamedType[], wanted: Type, lenient = false): boolean {
    if (!mentionsPackage(wanted) || !provided.some(mentionsPackage))
      return fits(provided, wanted, lenient);
    return fits(provided, wanted) || fits(this.widened(provided), this.declared(wanted), lenient);
  }

  /** What a package declares under a name that the project imports. */
  locate({ specifier, path }: Pick<ExternalSymbol, "specifier" | "path">): LinkedName | undefined {
    // The linker leaves `default` out before a member, since either may have been written.
    for (const each of [path, ["default", ...path]]) {
      const found = this.linker.resolve(each, packagesScope, specifier);
      if (found.symbol.kind === "declared") return found;
    }
    return undefined;
  }

  private link(type: Type): Type {
    const linkAll = (all: readonly Type[]): Type[] => all.map((each) => this.declared(each));
    if ("members" in type) return { kind: type.kind, members: linkAll(type.members) };
    if (type.kind !== "named") return type;
    const args = linkAll(type.args);
    const imported = importedAs(type);
    const found = imported && this.locate(imported);
    if (!found) return this.types.changed(type, { args });
    const { symbol, rest } = found;
    if (symbol.kind === "declared" && rest.length === 0 && !type.isName)
      return this.original(this.types.declared(symbol, args));
    const named = nameType(this.types, found, imported, packagesScope);
    return type.isName ? { ...named, isName: true } : { ...named, args };
  }

  /** `interface Express extends core.Express {}` only passes a type on under its own name. */
  private original(type: Type): Type {
    if (type.kind !== "named" || !isPackageFile(type.id)) return type;
    const [only, other] = this.types.symbolOf(type.id)?.declarations ?? [];
    if (only?.kind !== "interface" || other || only.memberNames.length > 0) return type;
    const [parent, second] = this.hierarchy.parentsOf(type);
    return parent && !second && simpleNameOf(parent.type) === only.name ? parent.type : type;
  }
}

export function mentionsPackage(type: Type): boolean {
  if ("members" in type) return type.members.some(mentionsPackage);
  if (type.kind !== "named") return false;
  return (
    isPackageFile(type.id) || importedAs(type) !== undefined || type.args.some(mentionsPackage)
  );
}

/** Whether it comes from what a package declares, and so has no name that the project wrote. */
export function isFromDeclarations(type: Type): boolean {
  if ("members" in type) return type.members.some(isFromDeclarations);
  return type.kind === "named" && (isPackageFile(type.id) || type.args.some(isFromDeclarations));
}

function importedAs({ id }: NamedType): Pick<ExternalSymbol, "specifier" | "path"> | undefined {
  const split = id.lastIndexOf("#");
  const specifier = id.slice(0, split);
  if (/^[#.]/.test(id) || isTypeScript(specifier) || specifier === PACKAGE) return undefined;
  return {
    specifier,
    path: id
      .slice(split + 1)
      .split(".")
      .filter(Boolean),
  };
}
