// Takes apart the values that are more than constants: lists, choices and functions.
import { declarationOf, scopeOf } from "../model/linker.js";
import type { Form, FunctionForm } from "../source/code-facts.js";
import type { Expression } from "../source/facts.js";
import { unlessEndless } from "./endless.js";
import { meaningOf, type Scope, type Value } from "./meaning.js";

export function valuesIn(scope: Scope, expressions: readonly Expression[]): Value[] {
  return expressions.map((expression) => ({ expression, scope }));
}

export function formOf(value: Value): { form: Form; scope: Scope } | undefined {
  const meaning = meaningOf(value);
  const { code } = value.scope;
  if (meaning.kind === "written") {
    const form = meaning.expression.kind === "other" && code.formAt(meaning.expression.at);
    return form ? { form, scope: meaning.scope } : undefined;
  }
  if (meaning.kind !== "declared" || meaning.rest.length > 0) return undefined;
  // Of overloads, the last declaration is the one with the body.
  const declarations = meaning.symbol.declarations.toReversed();
  const declaration = declarationOf({ ...meaning.symbol, declarations }, "function");
  const form = declaration && code.formAt(declaration.at);
  return form && { form, scope: { ...scopeOf(declaration), code } };
}

/** Each thing that a value may be or, for a list, may hold. */
export function itemsOf(value: Value | undefined): Value[] {
  if (!value) return [];
  const meaning = meaningOf(value);
  if (meaning.kind !== "written") return [value];
  const { expression, scope } = meaning;
  const form = formOf(meaning)?.form;
  const inner =
    expression.kind === "array"
      ? expression.items
      : expression.kind === "spread"
        ? [expression.of]
        : form?.kind === "choice" && form.options;
  return inner
    ? unlessEndless(meaning, [], () => valuesIn(scope, inner).flatMap(itemsOf))
    : [value];
}

/** Each thing that a value may be. A list is one thing. */
export function optionsOf(value: Value): Value[] {
  const found = formOf(value);
  if (found?.form.kind !== "choice") return [value];
  const options = valuesIn(found.scope, found.form.options);
  return unlessEndless(value, [], () => options.flatMap(optionsOf));
}

/** The elements of a list, if the source shows the place of each. */
export function elementsOf(value: Value | undefined): Value[] | undefined {
  const meaning = value && meaningOf(value);
  if (meaning?.kind !== "written" || meaning.expression.kind !== "array") return undefined;
  const { items } = meaning.expression;
  return items.some(({ kind }) => kind === "spread") ? undefined : valuesIn(meaning.scope, items);
}

/** `REQUEST` for `Scope.REQUEST`, whose enum is in a package that is not read. */
export function constantNameOf(value: Value | undefined): string | undefined {
  const meaning = value && meaningOf(value);
  return meaning?.kind === "external" ? meaning.path.at(-1) : undefined;
}

/** What a function returns, and what else it evaluates. Without `args`, its parameters are known only at run time. */
export function bodyOf(
  value: Value,
  args?: readonly Value[],
): { results: Value[]; effects: Value[] } | undefined {
  const found = formOf(value);
  if (found?.form.kind !== "function") return undefined;
  const scope = scopeInside(found.form, found.scope, args);
  const { results, effects, locals } = found.form;
  const constants = [...locals.values()].filter((each) => each !== undefined);
  return {
    results: valuesIn(scope, results),
    effects: valuesIn(scope, [...constants, ...effects]),
  };
}

export function scopeInside(form: FunctionForm, outer: Scope, args?: readonly Value[]): Scope {
  const locals = new Map<string, Value | undefined>();
  const scope = { ...outer, locals, outer };
  for (const [index, { name, isRest, fallback }] of form.parameters.entries()) {
    const given = args?.[index];
    const rest = isRest && given && listOf(given, args.slice(index));
    locals.set(name, rest || given || (args && fallback && { expression: fallback, scope }));
  }
  for (const [name, expression] of form.locals)
    locals.set(name, expression && { expression, scope });
  return scope;
}

/** The arguments of one call share a scope. */
function listOf({ expression: { at }, scope }: Value, values: readonly Value[]): Value {
  const items = values.map(({ expression }) => expression);
  return { expression: { kind: "array", items, at }, scope };
}
