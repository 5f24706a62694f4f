// Linked types, and when one fits another. Plain data that is part of the plan.
import { isPackageFile } from "../source/packages/package-file.js";

export type Type =
  | NamedType
  | (Spelled & { readonly kind: "union" | "intersection"; readonly members: readonly Type[] })
  | (Spelled & { readonly kind: "literal"; readonly value: string | number | boolean })
  /** `any`, `unknown`, or a type parameter that nothing binds. */
  | (Spelled & { readonly kind: "any" });

interface Spelled {
  /** The alias or the dotted name that stands for it in the source. Only messages go by this. */
  readonly written?: string;
}

export interface NamedType extends Spelled {
  readonly kind: "named";
  /** `src/a/File.ts#Name` in the project, `package#Name` outside it, `#Name` for a global. */
  readonly id: string;
  /** Qualified: `lib.dao.BookDao`. */
  readonly name: string;
  readonly args: readonly Type[];
  /** A function type or the like. Its `id` is its pattern, `name` its text, and `args` what it names. */
  readonly isOpaque?: boolean;
  /** One of those `args` that stands for a declaration itself, as after `typeof`. */
  readonly isName?: boolean;
  /** Of an array, a tuple, a set or a map. */
  readonly isReadonly?: boolean;
  /** It comes from an index that does not say. */
  readonly mayBeReadonly?: boolean;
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

/** As the user wrote it. With `nameOf`, aliases are expanded and each name is spelled by that. */
export function showType(type: Type, nameOf?: (type: NamedType) => string): string {
  if (type.written !== undefined && !nameOf) return type.written;
  if (type.kind === "any") return "unknown";
  if (type.kind === "literal") return JSON.stringify(type.value);
  const show = (each: Type): string => showType(each, nameOf);
  if (type.kind !== "named") {
    const members = type.members.map((each) =>
      isLoose(each, show(each)) ? `(${show(each)})` : show(each),
    );
    return members.join(type.kind === "union" ? " | " : " & ");
  }
  if (type.isOpaque) return type.name;
  const name = (nameOf ?? simpleNameOf)(type);
  const [first] = type.args;
  if (!first) return name;
  if (type.id === "#Array" && first.kind === "named" && !first.isOpaque) return `${show(first)}[]`;
  return `${name}<${type.args.map(show).join(", ")}>`;
}

/** Whether it needs brackets as a member of a union or an intersection. */
function isLoose(type: Type, shown: string): boolean {
  if (type.kind === "union") return shown.includes(" | ");
  return type.kind === "named" && /^#([(<]|new |% extends )/.test(type.id) && shown === type.name;
}

export function qualifiedTypeName(type: Type): string {
  // What a package's alias is made of means nothing to those who use it.
  if ("members" in type && type.written && idsIn(type).some(isPackageFile)) return type.written;
  return showType(type, ({ name }) => name);
}

/** Equal for types that are the same, however they are written. */
export function typeKey(type: Type): string {
  if (type.kind === "any") return "unknown";
  if (type.kind === "literal") return JSON.stringify(type.value);
  if (type.kind !== "named") return `${type.kind}(${type.members.map(typeKey).sort().join()})`;
  if (type.args.length === 0 && !type.isReadonly) return type.id;
  return `${type.isReadonly ? "readonly " : ""}${type.id}<${type.args.map(typeKey).join()}>`;
}

/** For a result that holds the type, and so has to be shown as this one is written. */
export function cacheKeyOf(type: Type): string {
  const isPlain =
    type.kind === "named" && type.args.length === 0 && !type.written && !type.isOpaque;
  return isPlain && !type.isName ? type.id : JSON.stringify(type);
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
      return provided.some(
        (type) =>
          (!type.isReadonly || wanted.isReadonly || wanted.mayBeReadonly) &&
          isSameNamed(type, wanted, lenient),
      );
  }
}

function isSameNamed(provided: NamedType, wanted: NamedType, lenient: boolean): boolean {
  if (provided.id !== wanted.id) return false;
  if (wanted.isOpaque) return provided.args.map(typeKey).join() === wanted.args.map(typeKey).join();
  return wanted.args.every((arg, index) => isSame(provided.args[index] ?? anyType, arg, lenient));
}

function isSame(provided: Type, wanted: Type, lenient: boolean): boolean {
  if (wanted.kind === "any") return true;
  if (provided.kind === "any") return lenient;
  if (provided.kind === "named" && wanted.kind === "named") {
    const isOpen = provided.mayBeReadonly ?? wanted.mayBeReadonly;
    return (
      (isOpen ?? provided.isReadonly === wanted.isReadonly) &&
      isSameNamed(provided, wanted, lenient)
    );
  }
  if ("members" in provided && "members" in wanted) {
    return (
      provided.kind === wanted.kind &&
      provided.members.length === wanted.members.length &&
      wanted.members.every((member) =>
        provided.members.some((own) => isSame(own, member, lenient)),
      ) &&
      provided.members.every((own) => wanted.members.some((member) => isSame(own, member, lenient)))
    );
  }
  return (
    provided.kind === "literal" && wanted.kind === "literal" && provided.value === wanted.value
  );
}
