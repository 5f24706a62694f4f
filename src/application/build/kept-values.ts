// A constant may be a password. An index holds the values of those alone that planning can ask for.
import { looksSecret } from "../../environment/secrets.js";
import { PACKAGE } from "../../model/built-ins.js";
import {
  declarationOf,
  dottedNameOf,
  Linker,
  type NameScope,
  scopeOf,
  type Sources,
} from "../../model/linker.js";
import type { Declaration, Expression, FileFacts } from "../../source/facts.js";
import { partsOf, withoutValues } from "./blanked-values.js";
import { harmlessParts, plainEntry } from "./harmless-values.js";

/** Gives a file's facts without the other values. A library keeps what its users may name. */
export function valueKeeper(
  sources: Sources,
  files: readonly string[],
  keepsExported: boolean,
): (file: string) => FileFacts {
  const linker = new Linker(sources);
  const kept = new Set<Expression>();

  function keep(expression: Expression, scope: NameScope, members: readonly string[] = []): void {
    const [member, ...further] = members;
    const entry = member === undefined ? undefined : plainEntry(expression, member);
    if (entry) return keep(entry, scope, further);
    if (kept.has(expression)) return;
    kept.add(expression);
    for (const part of partsOf(expression)) keep(part, scope);
    if (expression.kind !== "name" && expression.kind !== "call") return;
    const path = expression.kind === "name" ? expression.path : expression.callee;
    const { symbol, rest } = linker.resolve(path, scope);
    const variable = symbol.kind === "declared" ? declarationOf(symbol, "variable") : undefined;
    if (variable?.value) keep(variable.value, scopeOf(variable), rest);
  }

  function askedOf(declaration: Declaration, { exports }: FileFacts): readonly Expression[] {
    if (declaration.kind === "enum") return declaration.members.flatMap(({ value }) => value ?? []);
    if (declaration.kind === "class") {
      const { constructorParameters = [], fields, methods } = declaration;
      const parameters = methods.flatMap((method) => method.parameters);
      const all = [declaration, ...constructorParameters, ...fields, ...methods, ...parameters];
      return all.flatMap(({ decorators }) => decorators);
    }
    if (declaration.kind !== "variable" || !declaration.value) return [];
    const { value, name } = declaration;
    const callee =
      value.kind === "call" && linker.resolve(value.callee, scopeOf(declaration)).symbol;
    const isAnnotation =
      callee &&
      callee.kind === "external" &&
      callee.specifier === PACKAGE &&
      callee.path[0] === "defineAnnotation";
    if (isAnnotation) return [value];
    const isExported =
      declaration.exported || [...exports.values()].includes(dottedNameOf(declaration));
    return keepsExported && isExported && !looksSecret(name)
      ? harmlessParts(linker, value, scopeOf(declaration))
      : [];
  }

  for (const facts of files.map((file) => sources.facts(file))) {
    for (const declaration of facts.declarations)
      for (const each of askedOf(declaration, facts)) keep(each, scopeOf(declaration));
  }

  return (file) => {
    const facts = sources.facts(file);
    return { ...facts, declarations: facts.declarations.map((each) => withoutValues(each, kept)) };
  };
}
