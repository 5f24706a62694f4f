import { ts } from "ts-morph";
import type { TypeParameter, TypeSyntax } from "../facts.js";
import { mapped, none } from "../none.js";
import { dottedName, unwrap } from "./nodes.js";
import { readShape } from "./shapes.js";

export function readType(node: ts.TypeNode, source: ts.SourceFile): TypeSyntax {
  const readAll = (nodes: readonly ts.TypeNode[] = []): TypeSyntax[] =>
    nodes.map((each) => readType(each, source));

  if (ts.isTypeReferenceNode(node)) return readReference(node.typeName, node.typeArguments, source);
  if (ts.isExpressionWithTypeArguments(node)) {
    const base = mixinBase(node.expression);
    const isMixin = base !== unwrap(node.expression);
    return readReference(base, isMixin ? undefined : node.typeArguments, source);
  }
  if (ts.isParenthesizedTypeNode(node)) return readType(node.type, source);
  if (ts.isArrayTypeNode(node)) return arrayOf(readType(node.elementType, source));
  if (ts.isUnionTypeNode(node)) return { kind: "union", members: readAll(node.types) };
  if (ts.isIntersectionTypeNode(node))
    return { kind: "intersection", members: readAll(node.types) };
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) {
    return readType(node.type, source);
  }
  if (ts.isLiteralTypeNode(node)) return readLiteral(node.literal) ?? opaque(node, source);
  if (ts.isTypeLiteralNode(node))
    return { ...opaque(node, source), shape: readShape(node.members, source) };
  if (ts.isImportTypeNode(node) && node.qualifier && !node.isTypeOf) {
    const from = readType(node.argument, source);
    const reference = readReference(node.qualifier, node.typeArguments, source);
    if (from.kind === "literal" && reference.kind === "reference") {
      return { ...reference, from: String(from.value) };
    }
  }
  const keyword = ts.tokenToString(node.kind);
  if (keyword === "any" || keyword === "unknown") return { kind: "any" };
  return keyword ? builtIn(keyword) : opaque(node, source);
}

export function readTypeParameters(
  nodes: readonly ts.TypeParameterDeclaration[] | undefined,
  source: ts.SourceFile,
): readonly TypeParameter[] {
  return mapped(nodes, (node) => ({
    name: node.name.text,
    fallback: node.default && readType(node.default, source),
    bound: node.constraint && readType(node.constraint, source),
  }));
}

/** The type of an expression, where it is plain to see: a literal, or `new X(...)`. */
export function evidentType(value: ts.Expression, source: ts.SourceFile): TypeSyntax | undefined {
  const node = unwrap(value);
  if (ts.isNewExpression(node) && dottedName(node.expression)) {
    return readReference(node.expression, node.typeArguments, source);
  }
  const literal = readLiteral(node);
  return literal?.kind === "literal" ? builtIn(typeof literal.value) : undefined;
}

function readReference(
  name: ts.Node,
  args: readonly ts.TypeNode[] | undefined,
  source: ts.SourceFile,
): TypeSyntax {
  const path = dottedName(name);
  if (!path) return opaque(name, source);
  return { kind: "reference", path, args: mapped(args, (arg) => readType(arg, source)) };
}

/** The `Base` of `Loud(Quiet(Base))`. A mixin is taken to extend the class that it is given first. */
function mixinBase(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  return ts.isCallExpression(node) && node.arguments[0] ? mixinBase(node.arguments[0]) : node;
}

function readLiteral(node: ts.Node): TypeSyntax | undefined {
  if (ts.isStringLiteralLike(node)) return { kind: "literal", value: node.text };
  if (ts.isNumericLiteral(node)) return { kind: "literal", value: Number(node.text) };
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const { operand } = node;
    if (ts.isNumericLiteral(operand)) return { kind: "literal", value: -Number(operand.text) };
  }
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { kind: "literal", value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { kind: "literal", value: false };
  return node.kind === ts.SyntaxKind.NullKeyword ? builtIn("null") : undefined;
}

const builtIns = new Map<string, TypeSyntax>();

export function builtIn(name: string): TypeSyntax {
  let type = builtIns.get(name);
  if (!type) builtIns.set(name, (type = { kind: "reference", path: [name], args: none }));
  return type;
}

export function arrayOf(element: TypeSyntax): TypeSyntax {
  return { kind: "reference", path: ["Array"], args: [element] };
}

function opaque(node: ts.Node, source: ts.SourceFile): TypeSyntax & { kind: "opaque" } {
  return { kind: "opaque", text: node.getText(source).replace(/\s+/g, " ") };
}
