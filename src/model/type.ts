// Linked types, and when one fits another. Plain data that is part of the plan.

export type Type =
  | NamedType
  | { readonly kind: "union" | "intersection"; readonly members: readonly Type[] }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  /** `any`, `unknown`, or a type parameter that nothing binds. */
  | { readonly kind: "any" };

export interface NamedType {
  readonly kind: "named";
  /** `src/a/File.ts#Name` in the project, `package#Name` outside it, `#Name` for a global. */
  readonly id: string;
  /** Qualified: `lib.dao.BookDao`. */
  readonly name: string;
  readonly args: readonly Type[];
}

export const anyType: Type = { kind: "any" };

export function globalType(name: string, ...args: Type[]): NamedType {
  return { kind: "named", id: `#${name}`, name, args };
}

export function isGlobal(type: Type, ...names: string[]): boolean {
  return type.kind === "named" && names.some((name) => type.id === `#${name}`);
}

export function simpleNameOf({ id }: { readonly id: string }): string {
  // The specifier of a package's own `imports` starts with the sign too.
  if (id.startsWith("#") && !/^#[^#\s"']+#/.test(id)) return id.slice(1);
  // A package's default export has no name of its own.
  if (id.endsWith("#default")) return id.slice(0, -"#default".length);
  const declared = id.slice(id.lastIndexOf("#") + 1);
  return declared.slice(declared.lastIndexOf(".") + 1).replace(/@.*/, "");
}

/** As it would be written, with simple names unless told otherwise. */
export function showType(type: Type, nameOf: (type: NamedType) => string = simpleNameOf): string {
  const showAll = (types: readonly Type[]): string[] => types.map((each) => showType(each, nameOf));
  switch (type.kind) {
    case "any":
      return "unknown";
    case "literal":
      return JSON.stringify(type.value);
    case "union":
      return showAll(type.members).join(" | ");
    case "intersection":
      return showAll(type.members).join(" & ");
    case "named":
      if (type.args.length === 0) return nameOf(type);
      if (type.id === "#Array" && type.args[0]?.kind === "named") return `${showAll(type.args)}[]`;
      return `${nameOf(type)}<${showAll(type.args).join(", ")}>`;
  }
}

export function qualifiedTypeName(type: Type): string {
  return showType(type, ({ name }) => name);
}

export function typeKey(type: Type): string {
  return type.kind === "named" && type.args.length === 0 ? type.id : showType(type, ({ id }) => id);
}

/** The ids that something must have among its supertypes to have a chance of fitting. */
export function idsIn(type: Type): string[] {
  if (type.kind === "named") return [type.id];
  return "members" in type ? type.members.flatMap(idsIn) : [];
}

/**
 * Whether something with these supertypes is a `wanted`. Type arguments must be the same.
 * A `lenient` match also lets an argument that the provider leaves open stand for any.
 */
export function fits(provided: readonly NamedType[], wanted: Type, lenient = false): boolean {
  switch (wanted.kind) {
    case "any":
      return true;
    case "literal":
      return false;
    case "union":
      return wanted.members.some((member) => fits(provided, member, lenient));
    case "intersection":
      return wanted.members.every((member) => fits(provided, member, lenient));
    case "named":
      return provided.some((type) => isSame(type, wanted, lenient));
  }
}

function isSame(provided: Type, wanted: Type, lenient: boolean): boolean {
  if (wanted.kind === "any") return true;
  if (provided.kind === "any") return lenient;
  if (provided.kind === "named" && wanted.kind === "named") {
    return (
      provided.id === wanted.id &&
      wanted.args.every((arg, index) => isSame(provided.args[index] ?? anyType, arg, lenient))
    );
  }
  if ("members" in provided && "members" in wanted) {
    return (
      provided.kind === wanted.kind &&
      provided.members.length === wanted.members.length &&
      wanted.members.every((member) => provided.members.some((own) => isSame(own, member, lenient)))
    );
  }
  return (
    provided.kind === "literal" && wanted.kind === "literal" && provided.value === wanted.value
  );
}
