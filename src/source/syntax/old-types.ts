// The first release stored a function type, an object type and their like as text alone.
import { ts } from "ts-morph";
import type { FileFacts } from "../facts.js";
import type { OpaqueSyntax } from "../type-facts.js";
import { readType } from "./types.js";

const known = new WeakMap<FileFacts, FileFacts>();

/** A library's facts with each such text parsed, so that it compares with the types of today. */
export function withTypeForms(file: string, facts: FileFacts): FileFacts {
  if (facts.hasTypeForms) return facts;
  const complete = known.get(facts) ?? { ...completed(facts, file), hasTypeForms: true };
  known.set(facts, complete);
  return complete;
}

function completed<T>(data: T, file: string): T {
  if (Array.isArray(data)) return data.map((each) => completed(each, file)) as T;
  if (typeof data !== "object" || data === null || data instanceof Map) return data;
  const copy = { ...data };
  for (const key in copy) if (key !== "at") copy[key] = completed(copy[key], file);
  if (isTextOnly(copy))
    return { ...copy, ...parsed(copy, file), mayBeReadonly: copy.text.startsWith("[") };
  return "args" in copy && "path" in copy && String(copy.path) === "Array"
    ? { ...copy, mayBeReadonly: true }
    : copy;
}

function isTextOnly(data: Partial<OpaqueSyntax>): data is OpaqueSyntax {
  return data.kind === "opaque" && !data.form;
}

function parsed({ text }: OpaqueSyntax, file: string): Pick<OpaqueSyntax, "form"> {
  const source = ts.createSourceFile(file, `type T = ${text}`, ts.ScriptTarget.Latest);
  const [only, other] = source.statements;
  // Its line ends are gone, so a comment would swallow the rest.
  const hasComment = /\/\//.test(text.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ""));
  const isWhole = only && !other && !hasComment && ts.isTypeAliasDeclaration(only);
  const type = isWhole ? readType(only.type, source) : undefined;
  return { form: type?.kind === "opaque" ? type.form : undefined };
}
