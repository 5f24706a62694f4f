import type { Type } from "../../model/type.js";
import { type Conversion, convert, type Enums } from "../wiring/convert.js";

/** A string gets the text as it is written. A number or a boolean gets what YAML means by it. */
export function convertSetting(
  enums: Enums,
  { value, meaning }: { readonly value: string; readonly meaning?: string },
  type: Type,
): Conversion {
  const written = convert(enums, value, type);
  if (meaning === undefined) return written;
  const meant = convert(enums, meaning, type);
  // 0640 is never 640, even for a type that has no 416.
  const isMisread =
    written.ok && ["number", "bigint"].includes(typeof written.value) && /^[+-]?0/.test(value);
  if (isMisread) return meant;
  return written.ok && (!meant.ok || typeof meant.value === "string") ? written : meant;
}
