import { builtInParentsOf, PACKAGE } from "../model/built-ins.js";
import { ownNameOf } from "../model/own-exports.js";
import { isExport, type ProjectCode } from "../model/project-code.js";
import { globalType, type NamedType } from "../model/type.js";
import type { Blueprint, KnownClass, TypeCall } from "../plan/blueprint.js";
import { typeCalledFor } from "./type-calls.js";
import { type TypeNames, typeNamesIn } from "./type-names.js";

/** Finds the plan's types again in the classes and values that running code hands over. */
export class RuntimeTypes {
  private names?: TypeNames;
  private readonly recognised = new WeakMap<object, KnownClass>();

  constructor(
    private readonly blueprint: Blueprint,
    private readonly code: ProjectCode,
  ) {}

  /** The project's class that this constructor is. One that cannot be imported goes by its name. */
  classOf(constructor: unknown): KnownClass | undefined {
    if (typeof constructor !== "function") return undefined;
    const known = this.recognised.get(constructor);
    if (known) return known;
    const isIt = ({ exportRef }: KnownClass): boolean =>
      exportRef !== undefined && isExport(this.code, exportRef, constructor);
    const namesakes = this.named().classes.get(constructor.name) ?? [];
    const isOutside = this.named().outside.has(constructor.name);
    const found =
      namesakes.find(isIt) ??
      this.blueprint.knownClasses.find(isIt) ??
      (isOutside ? undefined : this.unseen(namesakes));
    if (found) this.recognised.set(constructor, found);
    return found;
  }

  /** What a class or a `typeOf<T>()` stands for. */
  typeFor(given: object): Pick<TypeCall, "type" | "offers"> {
    if (typeof given !== "function")
      return typeCalledFor(given, this.blueprint.typeCalls, this.code);
    const known = this.classOf(given);
    if (known) return known;
    const outside = this.named().outside.get(given.name) ?? [];
    if (outside.length > 1) return { type: { kind: "union", members: outside } };
    return { type: outside[0] ?? globalType(given.name) };
  }

  /** Everything that a value is, as far as its classes show. */
  typesOf(value: unknown): NamedType[] {
    if (typeof value !== "object" || value === null) return [globalType(typeof value)];
    const types = [globalType("object")];
    for (let proto = Object.getPrototypeOf(value); proto; proto = Object.getPrototypeOf(proto)) {
      const { constructor }: { constructor?: { name: string } } = proto;
      const name = constructor?.name ?? "";
      const mayBeOurs = constructor !== Object && !this.recognised.has(Object(constructor));
      const ownName = mayBeOurs ? ownNameOf(constructor) : undefined;
      if (ownName !== undefined) return [...types, ...builtInTypes(ownName)];
      const known = constructor === Object ? undefined : this.classOf(constructor);
      const found = known?.supertypes ?? this.named().outside.get(name) ?? [];
      // A subclass has given its superclass with the type arguments, which that alone leaves open.
      types.push(...found.filter(({ id }) => !types.some((known) => known.id === id)));
    }
    return types;
  }

  private named(): TypeNames {
    return (this.names ??= typeNamesIn(this.blueprint));
  }

  private unseen(namesakes: readonly KnownClass[]): KnownClass | undefined {
    const [only, other] = namesakes.filter(
      ({ exportRef }) => !exportRef || isExport(this.code, exportRef, undefined),
    );
    return other ? undefined : only;
  }
}

function builtInTypes(name: string): NamedType[] {
  const id = `${PACKAGE}#${name}`;
  return [{ kind: "named", id, name, args: [] }, ...builtInParentsOf(id).flatMap(builtInTypes)];
}
