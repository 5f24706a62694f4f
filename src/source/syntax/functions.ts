import { ts } from "ts-morph";
import type { FunctionForm } from "../code-facts.js";
import type { Expression } from "../facts.js";
import { readExpression } from "./expressions.js";
import { unwrap } from "./nodes.js";

export function readFunction(
  declaration: ts.SignatureDeclaration,
  body: ts.ConciseBody,
  source: ts.SourceFile,
): FunctionForm {
  const read = (node: ts.Expression): Expression => readExpression(node, source);
  const locals = new Map<string, Expression | undefined>();
  const results = ts.isBlock(body) ? [] : [read(body)];
  const effects: Expression[] = [];

  /** A name that two blocks declare could mean either. */
  function declare(name: ts.BindingName, value?: ts.Expression): void {
    if (ts.isIdentifier(name))
      locals.set(name.text, value && !locals.has(name.text) ? read(value) : undefined);
    else for (const each of name.elements) if (ts.isBindingElement(each)) declare(each.name);
  }

  function visit(node: ts.Node): void {
    if ((ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && node.name)
      return declare(node.name);
    if (ts.isVariableDeclarationList(node)) {
      const isConst = (node.flags & ts.NodeFlags.Const) !== 0;
      for (const { name, initializer } of node.declarations)
        declare(name, isConst ? initializer : undefined);
    } else if (ts.isReturnStatement(node) && node.expression) results.push(read(node.expression));
    else if (ts.isExpressionStatement(node) && ts.isCallExpression(unwrap(node.expression)))
      effects.push(read(node.expression));
    else if (!ts.isExpression(node)) ts.forEachChild(node, visit);
  }

  visit(body);
  for (const { name } of declaration.parameters) if (!ts.isIdentifier(name)) declare(name);
  const parameters = declaration.parameters.map(({ name, dotDotDotToken, initializer }) => ({
    name: ts.isIdentifier(name) ? name.text : "",
    isRest: dotDotDotToken !== undefined,
    fallback: initializer && read(initializer),
  }));
  return { kind: "function", parameters, locals, results, effects };
}
