// What the language's operators do to constants. An operand that is not one spoils the result.
import type { Position } from "../source/position.js";
import type { Constant } from "./annotation.js";
import { Expansion } from "./expansion.js";
import { qualifiedTypeName } from "./type.js";

export function invalid(what: string, at: Position, advice?: string): Constant {
  return { kind: "invalid", what, at, advice };
}

export function pastLimit(what: string, at: Position): Constant {
  return { kind: "invalid", what, at, isPastLimit: true };
}

const expansion = new Expansion<Constant>((value) => {
  if (value.kind === "array") return value.items;
  if (value.kind === "object") return value.entries;
  if (value.kind === "applied") return value.annotation.attributes;
  return value.kind === "literal" && typeof value.value === "string" ? value.value.length || 1 : 1;
});

/** The value itself, unless it or one of its parts is too much to work with. */
export function withinLimits(value: Constant): Constant {
  const parts =
    value.kind === "array"
      ? value.items
      : value.kind === "object"
        ? [...value.entries.values()]
        : [];
  const spoiling = parts.find((part) => part.kind === "invalid" && part.isPastLimit);
  if (spoiling) return { ...spoiling, at: value.at };
  const excess = expansion.excessOf(value);
  return excess === undefined ? value : pastLimit(excess, value.at);
}

export function memberOf(holder: Constant, key: Constant, at: Position): Constant {
  if (holder.kind === "invalid") return holder;
  if (key.kind !== "literal") return spoiled([key], at);
  const member =
    holder.kind === "object"
      ? holder.entries.get(String(key.value))
      : holder.kind === "array"
        ? holder.items[Number(key.value)]
        : undefined;
  return member ? { ...member, at } : invalid(`the member ${String(key.value)}`, at);
}

export function template(parts: readonly Constant[], at: Position): Constant {
  if (!parts.every((part) => part.kind === "literal")) return spoiled(parts, at);
  return { kind: "literal", value: parts.map(({ value }) => String(value)).join(""), at };
}

export function arithmetic(
  operator: "+" | "-" | "*" | "/",
  left: Constant,
  right: Constant,
  at: Position,
): Constant {
  if (left.kind !== "literal" || right.kind !== "literal") return spoiled([left, right], at);
  const isText = typeof left.value === "string" || typeof right.value === "string";
  if (operator === "+" && isText) return template([left, right], at);
  const [a, b] = [Number(left.value), Number(right.value)];
  return {
    kind: "literal",
    value: { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator],
    at,
  };
}

/** As the user's extension points see it. Classes and types become their qualified names. */
export function toPlain(value: Constant): unknown {
  switch (value.kind) {
    case "literal":
      return value.value;
    case "regex":
      return new RegExp(value.source, value.flags);
    case "array":
      return value.items.map(toPlain);
    case "object":
      return toPlainObject(value.entries);
    case "reference":
      return qualifiedTypeName(value.type);
    case "applied":
      return toPlainObject(value.annotation.attributes);
    case "invalid":
      return undefined;
  }
}

export function toPlainObject(entries: ReadonlyMap<string, Constant>): Record<string, unknown> {
  return Object.fromEntries([...entries].map(([key, value]) => [key, toPlain(value)]));
}

function spoiled(operands: readonly Constant[], at: Position): Constant {
  return operands.find(({ kind }) => kind === "invalid") ?? invalid("this expression", at);
}
