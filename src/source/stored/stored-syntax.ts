// How positions, types and expressions are stored. See docs/index-format.md before changing a key.
import type {
  CallExpression,
  ClassSyntax,
  Expression,
  Literal,
  ObjectEntry,
  ShapeFacts,
  TypeParameter,
  TypeSyntax,
} from "../facts.js";
import type { Position } from "../position.js";
import type { Signature, TypeForm, ValueSyntax, WrittenName } from "../type-facts.js";
import {
  type Codec,
  count,
  Damage,
  flag,
  items,
  later,
  list,
  oneOf,
  optional,
  optionalOf,
  table,
  text,
} from "./codec.js";
import { type Fields, type Kinds, record, variants } from "./shapes.js";

/** `[line, column, length]`, in the file that holds it. */
export const position: Codec<Position> = {
  write: ({ line, column, length }) => [line, column, ...(length === undefined ? [] : [length])],
  read(json, file) {
    const [line, column, length] = Array.isArray(json) && json.every(Number.isInteger) ? json : [];
    if (column === undefined) throw new Damage("a position");
    return { file, line, column, length };
  },
};

/** JSON has no infinite numbers, so those stand as text in an array. */
const scalar: Codec<string | number | boolean> = {
  write: (value) => (typeof value === "number" && !isFinite(value) ? [String(value)] : value),
  read(json) {
    if (typeof json === "string" || typeof json === "number" || typeof json === "boolean")
      return json;
    if (Array.isArray(json) && /^-?Infinity$/.test(json[0])) return Number(json[0]);
    throw new Damage("a string, a number, true or false");
  },
};

const literal: Codec<Literal> = {
  write: (value) => (value === undefined || value === null ? value : scalar.write(value)),
  read: (json, file) => (json === undefined || json === null ? json : scalar.read(json, file)),
};

const types = list(later(() => type));

export const shape: Codec<ShapeFacts> = record<ShapeFacts>({
  fields: [
    "fields",
    list(
      record<ShapeFacts["fields"][number]>({
        name: ["name", text],
        at: ["at", position],
        type: ["type", optional(later(() => type))],
        isOptional: ["optional", flag],
      }),
    ),
  ],
  indexType: ["indexType", optional(later(() => type))],
});

const someType = optional(later(() => type));

export const typeParameters = list(
  record<TypeParameter>({
    name: ["name", text],
    fallback: ["default", someType],
    bound: ["extends", someType],
  }),
);

export const signature = record<Signature>({
  name: ["name", optional(text)],
  isStatic: ["static", optionalOf(flag, false)],
  isOptional: ["optional", optionalOf(flag, false)],
  typeParameters: ["typeParameters", optionalOf(typeParameters, [])],
  parameters: [
    "parameters",
    list(
      record<Signature["parameters"][number]>({
        type: ["type", someType],
        isOptional: ["optional", flag],
        isRest: ["rest", flag],
      }),
    ),
  ],
  returnType: ["returns", someType],
});

export const signatures = ["signatures", optional(list(signature))] as const;

const form = record<TypeForm>({
  pattern: ["pattern", text],
  types: ["types", types],
  names: [
    "names",
    list(record<WrittenName>({ path: ["path", list(text)], from: ["from", optional(text)] })),
  ],
  onlyAt: ["onlyAt", optional(position)],
});

const mayBeReadonly = ["mayBeReadonly", optionalOf(flag, false)] as const;

export const type: Codec<TypeSyntax> = variants<TypeSyntax>({
  reference: [
    "named",
    {
      path: ["path", items(text)],
      args: ["args", types],
      from: ["from", optional(text)],
      mayBeReadonly,
    },
  ],
  union: ["union", { members: ["members", types] }],
  intersection: ["intersection", { members: ["members", types] }],
  literal: ["literal", { value: ["value", scalar] }],
  any: ["any", { isWrittenAny: ["writtenAny", optionalOf(flag, false)] }],
  opaque: [
    "opaque",
    {
      text: ["text", text],
      form: ["form", optional(form)],
      shape: ["shape", optional(shape)],
      mayBeReadonly,
      signatures,
    },
  ],
});

const innerValue = later(() => value);

export const value: Codec<ValueSyntax> = variants<ValueSyntax>({
  typed: ["typed", { type: ["type", type] }],
  new: ["new", { type: ["type", type] }],
  name: ["name", { path: ["path", items(text)] }],
  member: ["member", { of: ["of", innerValue], name: ["name", text] }],
  await: ["await", { of: ["of", innerValue] }],
  function: ["function", { signature: ["signature", signature] }],
  object: ["object", { entries: ["entries", table(innerValue)] }],
  call: [
    "call",
    {
      callee: ["callee", innerValue],
      typeArgs: ["typeArgs", types],
      args: ["args", list(innerValue)],
    },
  ],
  unknown: ["unknown", {}],
});

const at = ["at", position] as const;
const inner = later(() => expression);

const entry = record<ObjectEntry>({ key: ["key", optional(inner)], value: ["value", inner] });

const operations: Kinds<Exclude<Expression, CallExpression>> = {
  literal: ["literal", { value: ["value", literal], at }],
  regex: ["regex", { source: ["source", text], flags: ["flags", text], at }],
  name: ["name", { path: ["path", items(text)], at }],
  member: ["member", { of: ["of", inner], key: ["key", inner], at }],
  array: ["array", { items: ["items", list(inner)], at }],
  object: ["object", { entries: ["entries", list(entry)], at }],
  spread: ["spread", { of: ["of", inner], at }],
  template: ["template", { parts: ["parts", list(inner)], at }],
  arithmetic: [
    "arithmetic",
    {
      operator: ["operator", oneOf("+", "-", "*", "/")],
      left: ["left", inner],
      right: ["right", inner],
      at,
    },
  ],
  other: ["other", { what: ["what", text], at }],
};

const callFields: Fields<Omit<CallExpression, "kind">> = {
  callee: ["callee", items(text)],
  args: ["args", list(inner)],
  typeArgs: ["typeArgs", types],
  at,
};

export const call = variants<CallExpression>({ call: ["call", callFields] });

export const expression: Codec<Expression> = variants<Expression>({
  ...operations,
  call: ["call", callFields],
});

export const classExpression: Codec<ClassSyntax> = variants<ClassSyntax>({
  ...operations,
  parameter: ["parameter", { index: ["index", count], at }],
  class: ["class", { at }],
  call: [
    "call",
    { callee: ["callee", list(text)], args: ["args", list(later(() => classExpression))], at },
  ],
});
