import { ts } from "ts-morph";
import { mapped, none } from "../none.js";
import type { OpaqueSyntax, TypeParameter, TypeSyntax } from "../type-facts.js";
import { dottedName, positionOf, unwrap } from "./nodes.js";
import { readShape } from "./shapes.js";
import { readSignature, readSignatures } from "./signatures.js";
import { readForm } from "./type-form.js";

/** A type that `isPart` of an opaque one is only ever compared, so its text and members are left out. */
export function readType(node: ts.TypeNode, source: ts.SourceFile, isPart = false): TypeSyntax {
  const read = (each: ts.TypeNode): TypeSyntax => readType(each, source, isPart);

  if (ts.isTypeReferenceNode(node))
    return readReference(node.typeName, mapped(node.typeArguments, read), source);
  if (ts.isExpressionWithTypeArguments(node)) {
    const base = mixinBase(node.expression);
    const isMixin = base !== unwrap(node.expression);
    return readReference(base, isMixin ? none : mapped(node.typeArguments, read), source);
  }
  if (ts.isParenthesizedTypeNode(node)) return read(node.type);
  if (ts.isArrayTypeNode(node)) return arrayOf(read(node.elementType));
  if (ts.isUnionTypeNode(node)) return { kind: "union", members: node.types.map(read) };
  if (ts.isIntersectionTypeNode(node))
    return { kind: "intersection", members: node.types.map(read) };
  if (isReadonlyOperator(node) && ts.isArrayTypeNode(node.type))
    return { kind: "reference", path: ["ReadonlyArray"], args: [read(node.type.elementType)] };
  if (ts.isLiteralTypeNode(node)) return readLiteral(node.literal) ?? opaque(node, source, isPart);
  if (ts.isThisTypeNode(node)) return builtIn("this");
  if (ts.isImportTypeNode(node) && node.qualifier && !node.isTypeOf) {
    const from = read(node.argument);
    const reference = readReference(node.qualifier, mapped(node.typeArguments, read), source);
    if (from.kind === "literal" && reference.kind === "reference") {
      return { ...reference, from: String(from.value) };
    }
  }
  const keyword = ts.tokenToString(node.kind);
  if (keyword === "any") return { kind: "any", isWrittenAny: true };
  if (keyword === "unknown") return { kind: "any" };
  return keyword ? builtIn(keyword) : opaque(node, source, isPart);
}

function isReadonlyOperator(node: ts.Node): node is ts.TypeOperatorNode {
  return ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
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
    const args = mapped(node.typeArguments, (each) => readType(each, source));
    return readReference(node.expression, args, source);
  }
  const literal = readLiteral(node);
  return literal?.kind === "literal" ? builtIn(typeof literal.value) : undefined;
}

function readReference(
  name: ts.Node,
  args: readonly TypeSyntax[],
  source: ts.SourceFile,
): TypeSyntax {
  const path = dottedName(name);
  if (path) return { kind: "reference", path, args };
  return typeOnlyAt(name, name.getText(source).replace(/\s+/g, " "), source);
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

function opaque(node: ts.TypeNode, source: ts.SourceFile, isPart: boolean): OpaqueSyntax {
  const form = readForm(node, source, (part) => readType(part, source, true));
  if (isPart) return { kind: "opaque", text: "", form };
  const text = node.getText(source).replace(/\s+/g, " ");
  if (ts.isFunctionTypeNode(node))
    return { kind: "opaque", text, form, signatures: [readSignature(node, source)] };
  if (!ts.isTypeLiteralNode(node)) return { kind: "opaque", text, form };
  const [shape, signatures] = [
    readShape(node.members, source),
    readSignatures(node.members, source),
  ];
  return { kind: "opaque", text, form, shape, signatures };
}

/** A type that is the same as no other, such as that of an expression which a class extends. */
export function typeOnlyAt(node: ts.Node, text: string, source: ts.SourceFile): OpaqueSyntax {
  const form = { pattern: "", types: none, names: none, onlyAt: positionOf(node, source) };
  return { kind: "opaque", text, form };
}
