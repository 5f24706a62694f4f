import { ts } from "ts-morph";
import type { ShapeFacts, SlotFacts, TypeSyntax } from "../facts.js";
import { dottedName, memberName, positionOf, unwrap } from "./nodes.js";
import { arrayOf, builtIn, evidentType, readType, typeOnlyAt } from "./types.js";

/** The members of an interface or an object type. */
export function readShape(members: readonly ts.TypeElement[], source: ts.SourceFile): ShapeFacts {
  const index = members.find(ts.isIndexSignatureDeclaration);
  return {
    fields: members
      .filter((each) => ts.isPropertySignature(each) || ts.isGetAccessor(each))
      .map(({ name, type, questionToken }) => ({
        name: memberName(name, source),
        at: positionOf(name, source),
        type: type && readType(type, source),
        isOptional: questionToken !== undefined,
      })),
    indexType: index && readType(index.type, source),
  };
}

/** What binding needs to know of an initial value. `undefined` and `null` are none. */
export function readInitial(
  { initializer, type }: ts.ParameterDeclaration | ts.PropertyDeclaration,
  source: ts.SourceFile,
): SlotFacts["initial"] {
  if (!initializer || isNothing(unwrap(initializer))) return undefined;
  return type ? {} : { likelyType: likelyType(initializer, source) };
}

function isNothing(node: ts.Expression): boolean {
  return (
    node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined")
  );
}

/** It goes further than `evidentType`, and takes `A.B` for a member of an enum. */
function likelyType(value: ts.Expression, source: ts.SourceFile): TypeSyntax | undefined {
  if (ts.isAsExpression(value) && !ts.isConstTypeReference(value.type))
    return readType(value.type, source);
  const node = unwrap(value);
  if (ts.isTemplateExpression(node)) return builtIn("string");
  if (ts.isBigIntLiteral(node)) return builtIn("bigint");
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AsteriskToken)
    return likelyType(node.left, source);
  if (ts.isArrayLiteralExpression(node)) {
    const element = node.elements[0] && likelyType(node.elements[0], source);
    return element && arrayOf(element);
  }
  if (ts.isObjectLiteralExpression(node)) {
    const fields = node.properties.filter(ts.isPropertyAssignment).map(({ name, initializer }) => ({
      name: memberName(name, source),
      at: positionOf(name, source),
      type: likelyType(initializer, source),
      isOptional: false,
    }));
    const text = `{ ${fields.map(({ name }) => name).join(", ")} }`;
    return { shape: { fields }, ...typeOnlyAt(node, text, source) };
  }
  const holder = ts.isPropertyAccessExpression(node) && dottedName(node.expression);
  return holder ? { kind: "reference", path: holder, args: [] } : evidentType(node, source);
}
