import { uniform } from "../../environment/sources.js";
import type { Model } from "../../model/model.js";
import { isGlobal, showType, type Type } from "../../model/type.js";
import { listOf, withArticle } from "../words.js";

/** `expected` completes "… is not …". */
export type Conversion =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly expected: string };

export type Enums = Pick<Model, "enumMembers">;

const booleans = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

/** Text as a value of a declared type. Only a string keeps the spaces around it. */
export function convert(model: Enums, text: string, type: Type): Conversion {
  const trimmed = text.trim();
  const result = (value: unknown, expected: string): Conversion =>
    value === undefined ? { ok: false, expected } : { ok: true, value };

  if (type.kind === "any" || isGlobal(type, "string")) return { ok: true, value: text };
  if (type.kind === "literal")
    return result(String(type.value) === trimmed ? type.value : undefined, showType(type));
  if (type.kind === "union") {
    // A string would accept anything, so it goes last.
    const members = type.members.toSorted(
      (a, b) => Number(isGlobal(a, "string")) - Number(isGlobal(b, "string")),
    );
    const attempts = members.map((member) => convert(model, text, member));
    const expected = attempts.flatMap((attempt) => (attempt.ok ? [] : [attempt.expected]));
    return attempts.find(({ ok }) => ok) ?? { ok: false, expected: listOf(expected, "or") };
  }
  if (isGlobal(type, "number")) {
    return result(
      trimmed === "" || Number.isNaN(Number(trimmed)) ? undefined : Number(trimmed),
      "a number",
    );
  }
  if (isGlobal(type, "bigint"))
    return result(/^[+-]?\d+$/.test(trimmed) ? BigInt(trimmed) : undefined, "a whole number");
  if (isGlobal(type, "boolean"))
    return result(booleans.get(trimmed.toLowerCase()), "true or false");
  if (isGlobal(type, "Date")) {
    const day = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(trimmed)?.[0];
    // JavaScript reads 31 February as a day in March.
    const isIso =
      day && !Number.isNaN(Date.parse(trimmed)) && new Date(day).toISOString().startsWith(day);
    return result(isIso ? new Date(trimmed) : undefined, "a date, written 2030-01-31");
  }
  const members = type.kind === "named" ? model.enumMembers(type) : undefined;
  if (!members)
    return {
      ok: false,
      expected: `${withArticle(showType(type))}, which cannot be made from text`,
    };
  const member = [...members].find(
    ([name, value]) =>
      uniform(name) === uniform(trimmed) || (value !== undefined && String(value) === trimmed),
  );
  const name = members.has(trimmed) ? trimmed : member?.[0];
  if (name === undefined) return result(name, `one of ${listOf([...members.keys()], "or")}`);
  return result(
    members.get(name),
    `usable, since the value of ${showType(type)}.${name} is not a constant`,
  );
}
