// What a method's declared return type asks of its statement's result.
import type { TypeMetadata } from "beanscope";
import { MapperFault } from "./errors.js";

export type Shape =
  | { readonly kind: "nothing" }
  | { readonly kind: "count"; readonly as: Scalar }
  | { readonly kind: "all" | "one"; readonly item: Item };

export interface Item {
  /** Absent for a whole row. */
  readonly scalar?: Scalar;
  /** What stands for no row and for NULL. Without it, they are errors. */
  readonly missing?: "undefined" | "null";
}

/** `value` is given as the driver reads it. */
export type Scalar = "number" | "bigint" | "string" | "boolean" | "value";

const scalars = new Map<string, Scalar>([
  ...(["number", "bigint", "string", "boolean"] as const).map((name) => [name, name] as const),
  ...["Date", "Uint8Array", "Array"].map((name) => [name, "value"] as const),
]);

export function shapeOf(declared: TypeMetadata, { givesRows }: { givesRows: boolean }): Shape {
  const [type] =
    declared.kind === "named" && declared.name === "Promise" ? declared.typeArguments : [];
  if (!type || type.kind === "unknown") {
    throw new MapperFault(
      "does not declare what it promises",
      givesRows
        ? "Declare Promise<Row[]>, Promise<Row | undefined>, or a value, as in Promise<number>."
        : "Declare Promise<number> for the number of rows, or Promise<void>.",
    );
  }
  if (isNamed(type, "void") || isNamed(type, "undefined")) return { kind: "nothing" };
  if (!givesRows) return countShape(type);
  const [only, other] = presentMembersOf(type);
  const element = only && !other && isNamed(only, "Array") ? only.typeArguments[0] : undefined;
  return element ? { kind: "all", item: itemOf(element) } : { kind: "one", item: itemOf(type) };
}

function countShape(type: TypeMetadata): Shape {
  const as = scalarOf(type);
  if (as === "number" || as === "bigint" || as === "boolean") return { kind: "count", as };
  throw new MapperFault(
    "promises rows, and its SQL returns none",
    "Add a returning clause, or declare Promise<number>, Promise<boolean> or Promise<void>.",
  );
}

/** A row is a plain object, and would be given in the place of any of these. */
const notRows = /^(Set|Map|Iterable|AsyncIterable|Promise|(readonly )?\[.*\])$/;

function itemOf(type: TypeMetadata): Item {
  if (membersOf(type).some((each) => each.kind === "named" && notRows.test(each.name))) {
    throw new MapperFault(
      "promises a collection that rows do not come in",
      "Declare an array of rows or of values, and rearrange it in a service.",
    );
  }
  const missing = (["undefined", "null"] as const).find((name) =>
    membersOf(type).some((member) => isNamed(member, name)),
  );
  const kinds = new Set(presentMembersOf(type).map(scalarOf));
  const [first] = kinds;
  return { scalar: kinds.size > 1 && !kinds.has(undefined) ? "value" : first, missing };
}

function scalarOf(type: TypeMetadata): Scalar | undefined {
  if (type.kind === "literal") return scalars.get(typeof type.value);
  // A branded id, as in `number & { brand: "user" }`.
  if (type.kind === "intersection") return type.members.map(scalarOf).find(Boolean);
  return type.kind === "named" ? scalars.get(type.name) : undefined;
}

function membersOf(type: TypeMetadata): readonly TypeMetadata[] {
  return type.kind === "union" ? type.members.flatMap(membersOf) : [type];
}

function presentMembersOf(type: TypeMetadata): TypeMetadata[] {
  return membersOf(type).filter((each) => !isNamed(each, "undefined") && !isNamed(each, "null"));
}

function isNamed<Name extends string>(
  type: TypeMetadata,
  name: Name,
): type is TypeMetadata & { kind: "named"; name: Name } {
  return type.kind === "named" && type.name === name;
}
