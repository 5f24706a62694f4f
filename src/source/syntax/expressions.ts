import { ts } from "ts-morph";
import type { Expression, Literal, ObjectEntry } from "../facts.js";
import { limits } from "../limits.js";
import { mapped } from "../none.js";
import { dottedName, memberName, positionOf, unwrap } from "./nodes.js";
import { readType } from "./types.js";

export function readDecorators(node: ts.Node, source: ts.SourceFile): readonly Expression[] {
  const decorators = ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined;
  return mapped(decorators, (decorator) => readExpression(decorator.expression, source));
}

/** Reads some forms in its own way, and gives nothing for the rest. */
export type SpecialForms = (
  node: ts.Expression,
  read: (inner: ts.Expression) => Expression,
) => Expression | undefined;

/** Keeps the forms that can be constant. Anything else is `other`, with words for what it is. */
export function readExpression(
  expression: ts.Expression,
  source: ts.SourceFile,
  depth = 0,
  special?: SpecialForms,
): Expression {
  const node = unwrap(expression);
  const at = positionOf(node, source);
  // Evaluation stops at the limit, so what lies deeper is never looked at.
  if (depth > limits.sourceDepth) return { kind: "other", what: describe(node), at };
  const read = (inner: ts.Expression): Expression =>
    readExpression(inner, source, depth + 1, special);
  const own = special?.(node, read);
  if (own) return own;
  const literal = (value: Literal): Expression => ({ kind: "literal", value, at });

  if (ts.isStringLiteralLike(node)) return literal(node.text);
  if (ts.isNumericLiteral(node)) return literal(Number(node.text));
  if (node.kind === ts.SyntaxKind.TrueKeyword) return literal(true);
  if (node.kind === ts.SyntaxKind.FalseKeyword) return literal(false);
  if (node.kind === ts.SyntaxKind.NullKeyword) return literal(null);
  if (ts.isIdentifier(node) && node.text === "undefined") return literal(undefined);
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf("/");
    return { kind: "regex", source: node.text.slice(1, end), flags: node.text.slice(end + 1), at };
  }
  const path = dottedName(node);
  if (path) return { kind: "name", path, at };
  if (ts.isPropertyAccessExpression(node)) {
    return { kind: "member", of: read(node.expression), key: literal(node.name.text), at };
  }
  if (ts.isElementAccessExpression(node)) {
    return { kind: "member", of: read(node.expression), key: read(node.argumentExpression), at };
  }
  if (ts.isArrayLiteralExpression(node))
    return { kind: "array", items: node.elements.map(read), at };
  if (ts.isObjectLiteralExpression(node)) {
    return {
      kind: "object",
      entries: node.properties.map((each) => readEntry(each, read, source)),
      at,
    };
  }
  if (ts.isSpreadElement(node)) return { kind: "spread", of: read(node.expression), at };
  if (ts.isTemplateExpression(node)) {
    const rest = node.templateSpans.flatMap((s) => [read(s.expression), literal(s.literal.text)]);
    return { kind: "template", parts: [literal(node.head.text), ...rest], at };
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    return { kind: "arithmetic", operator: "-", left: literal(0), right: read(node.operand), at };
  }
  if (ts.isBinaryExpression(node)) {
    const operator = ts.tokenToString(node.operatorToken.kind);
    if (operator === "+" || operator === "-" || operator === "*" || operator === "/") {
      return { kind: "arithmetic", operator, left: read(node.left), right: read(node.right), at };
    }
  }
  const callee = ts.isCallExpression(node) ? dottedName(node.expression) : undefined;
  if (callee && ts.isCallExpression(node)) {
    const typeArgs = (node.typeArguments ?? []).map((type) => readType(type, source));
    return { kind: "call", callee, args: node.arguments.map(read), typeArgs, at };
  }
  return { kind: "other", what: describe(node), at };
}

function readEntry(
  node: ts.ObjectLiteralElementLike,
  read: (inner: ts.Expression) => Expression,
  source: ts.SourceFile,
): ObjectEntry {
  if (ts.isSpreadAssignment(node)) return { value: read(node.expression) };
  const at = positionOf(node.name, source);
  const key: Expression = ts.isComputedPropertyName(node.name)
    ? read(node.name.expression)
    : { kind: "literal", value: memberName(node.name, source), at };
  if (ts.isPropertyAssignment(node)) return { key, value: read(node.initializer) };
  if (ts.isShorthandPropertyAssignment(node)) return { key, value: read(node.name) };
  return { key, value: { kind: "other", what: "a method", at } };
}

function describe(node: ts.Node): string {
  if (ts.isCallExpression(node)) return "a call";
  if (ts.isNewExpression(node)) return "an object made with new";
  if (ts.isFunctionLike(node)) return "a function";
  if (ts.isConditionalExpression(node)) return "a conditional expression";
  return "this expression";
}
