import type { Expression } from "../source/facts.js";
import { formOf, valuesIn } from "./forms.js";
import { meaningOf, type Scope, type Value } from "./meaning.js";

export interface Call {
  /** The last name before the brackets. Empty where the result of a call is called. */
  readonly name: string;
  /** The name before that, as in `container.register()`. */
  readonly receiver?: string;
  /** What a method is called on, where that is more than a dotted name. */
  readonly on?: Value;
  /** Present where a dotted name is called, which can be followed. */
  readonly callee?: Value;
  readonly args: readonly Value[];
}

/** The calls of `a(…).b(…).c(…)`, in that order. A `new` counts as one. */
export function callsOf(value: Value): Call[] {
  const lastFirst: Call[] = [];
  const seen = new Set<Expression>();
  for (let next: Value | undefined = value; next && !seen.has(next.expression);) {
    seen.add(next.expression);
    const call = lastCallOf(next);
    if (call) lastFirst.push(call);
    next = call?.on;
  }
  return lastFirst.reverse();
}

function lastCallOf(value: Value): Call | undefined {
  const meaning = meaningOf(value);
  if (meaning.kind !== "written") return undefined;
  const { expression, scope } = meaning;
  if (expression.kind === "call") {
    const { callee: path, at } = expression;
    return callTo({ kind: "name", path, at }, expression.args, scope);
  }
  const form = formOf(meaning)?.form;
  if (form?.kind === "new") return callTo(form.of, form.args, scope);
  if (form?.kind !== "chain") return undefined;
  const { of, method: name = "", args } = form;
  return {
    name,
    receiver: lastNameOf(of),
    on: { expression: of, scope },
    args: valuesIn(scope, args),
  };
}

function callTo(callee: Expression, args: readonly Expression[], scope: Scope): Call {
  return {
    name: lastNameOf(callee) ?? "",
    receiver: callee.kind === "name" ? callee.path.at(-2) : undefined,
    callee: { expression: callee, scope },
    args: valuesIn(scope, args),
  };
}

function lastNameOf(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.path.at(-1);
  const key = expression.kind === "member" ? expression.key : undefined;
  return key?.kind === "literal" ? String(key.value) : undefined;
}
