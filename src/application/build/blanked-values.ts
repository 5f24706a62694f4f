import type { ClassSyntax, Declaration, Expression } from "../../source/facts.js";

/** The declaration with nothing in place of each value that is not among those to keep. */
export function withoutValues(
  declaration: Declaration,
  kept: ReadonlySet<Expression>,
): Declaration {
  function blankedClass(syntax: ClassSyntax): ClassSyntax {
    if (syntax.kind === "call") return { ...syntax, args: syntax.args.map(blankedClass) };
    return syntax.kind === "class" || syntax.kind === "parameter" ? syntax : blanked(syntax, kept);
  }
  if (declaration.kind === "class") {
    const { heritage, superclass } = declaration;
    return {
      ...declaration,
      heritage: heritage && blankedClass(heritage),
      // Its text is that of an expression, which may be an argument of the call that it extends.
      superclass: superclass?.kind === "opaque" ? { ...superclass, text: "…" } : superclass,
    };
  }
  if (declaration.kind !== "variable" && declaration.kind !== "function") return declaration;
  const mixin = declaration.mixin && blankedClass(declaration.mixin);
  if (declaration.kind !== "variable") return { ...declaration, mixin };
  return { ...declaration, mixin, value: declaration.value && blanked(declaration.value, kept) };
}

export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "member":
      return [expression.of, expression.key];
    case "array":
      return expression.items;
    case "object":
      return expression.entries.flatMap(({ key, value }) => (key ? [key, value] : [value]));
    case "spread":
      return [expression.of];
    case "template":
      return expression.parts;
    case "arithmetic":
      return [expression.left, expression.right];
    case "call":
      return expression.args;
    case "literal":
    case "regex":
    case "name":
    case "other":
      return [];
  }
}

/** Names stay, since a class may be extended or imported through them. */
function blanked(expression: Expression, kept: ReadonlySet<Expression>): Expression {
  const matters = (each: Expression): boolean =>
    kept.has(each) || each.kind === "name" || each.kind === "call" || partsOf(each).some(matters);
  const blank = (each: Expression): Expression => blanked(each, kept);
  if (kept.has(expression) || expression.kind === "other" || expression.kind === "name")
    return expression;
  if (expression.kind === "call") return { ...expression, args: expression.args.map(blank) };
  if (expression.kind === "member") return { ...expression, of: blank(expression.of) };
  if (expression.kind === "object" && matters(expression)) {
    const entries = expression.entries.map(({ key, value }) => ({ key, value: blank(value) }));
    return { ...expression, entries };
  }
  return { kind: "other", what: "a value that the index leaves out", at: expression.at };
}
