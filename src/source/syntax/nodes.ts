import { ts } from "ts-morph";
import type { Position } from "../position.js";

export function positionOf(node: ts.Node, source: ts.SourceFile): Position {
  const start = node.getStart(source);
  const { line, character } = source.getLineAndCharacterOfPosition(start);
  return { file: source.fileName, line: line + 1, column: character + 1, length: node.end - start };
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers ?? []).some((each) => each.kind === kind);
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  return operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment;
}

/** The parts of `a.b.c`, or nothing if the node is anything more than a dotted name. */
export function dottedName(node: ts.Node): string[] | undefined {
  if (ts.isIdentifier(node)) return [node.text];
  const [left, right] = ts.isPropertyAccessExpression(node)
    ? [node.expression, node.name]
    : ts.isQualifiedName(node)
      ? [node.left, node.right]
      : [];
  const path = left && dottedName(left);
  return path && right && [...path, right.text];
}

export function memberName(name: ts.PropertyName | ts.BindingName, source: ts.SourceFile): string {
  return "text" in name ? name.text : name.getText(source);
}

/** What `{ a, b: c }` takes out of an object, and calls it. */
export function pickedNames(name: ts.BindingName): { local: ts.Identifier; member: string }[] {
  if (!ts.isObjectBindingPattern(name)) return [];
  return name.elements.flatMap(({ name: local, propertyName = local, dotDotDotToken }) =>
    ts.isIdentifier(local) && "text" in propertyName && !dotDotDotToken
      ? [{ local, member: propertyName.text }]
      : [],
  );
}

/** The expression inside brackets and type assertions. */
export function unwrap(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isSatisfiesExpression(inner) ||
    ts.isNonNullExpression(inner)
  ) {
    inner = inner.expression;
  }
  return inner;
}
