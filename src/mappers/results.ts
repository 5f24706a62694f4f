// Gives a result the shape that the method declares, or throws: a mapper never returns another type.
import type { QueryResult } from "./data-source.js";
import type { Item, Scalar, Shape } from "./shapes.js";

export function shapeResult({ rows, count }: QueryResult, shape: Shape): unknown {
  switch (shape.kind) {
    case "nothing":
      return undefined;
    case "count":
      return shape.as === "boolean" ? count > 0 : convert(count, shape.as);
    case "all":
      return rows.map((row) => itemFrom(row, shape.item));
    case "one": {
      const [row, second] = rows;
      if (second) throw new Error(`it promises one row, and got ${rows.length}`);
      return row ? itemFrom(row, shape.item) : missing(shape.item, "no row");
    }
  }
}

function itemFrom(row: Record<string, unknown>, item: Item): unknown {
  if (!item.scalar) return row;
  const columns = Object.keys(row);
  if (columns.length !== 1)
    throw new Error(`it promises a single value, and got the columns ${columns.join(", ")}`);
  const [value] = Object.values(row);
  return value === null ? missing(item, "NULL") : convert(value, item.scalar);
}

function missing({ missing: stands }: Item, got: string): null | undefined {
  if (!stands) throw new Error(`it got ${got}. To allow that, add | undefined to its type`);
  return stands === "null" ? null : undefined;
}

/** The drivers read `numeric` as text, and `bigint` as a number for as long as it is exact. */
function convert(value: unknown, wanted: Scalar): unknown {
  if (wanted === "value" || typeof value === wanted) return value;
  const text = /^(number|bigint|string)$/.test(typeof value) ? String(value) : "";
  const isInteger = /^-?\d+(\.0*)?$/.test(text);
  if (wanted === "string" && text !== "") return text;
  if (wanted === "bigint" && isInteger) return BigInt(text.replace(/\..*/, ""));
  if (wanted === "number" && isInteger && !Number.isSafeInteger(Number(text)))
    throw new Error("it got an integer that a number cannot hold. Declare bigint");
  if (wanted === "number" && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new Error(`it promises a ${wanted}, and got a value that is none`);
}
