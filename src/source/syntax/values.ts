// Reads expressions for what they say about their types.
import { ts } from "ts-morph";
import { mapped } from "../none.js";
import type { ValueSyntax } from "../type-facts.js";
import { dottedName, memberName } from "./nodes.js";
import { readSignature } from "./signatures.js";
import { builtIn, evidentType, readType } from "./types.js";

type Local = Pick<ts.VariableDeclaration, "type" | "initializer">;

const unknown: ValueSyntax = { kind: "unknown" };
/** A local constant is written out wherever it is used, which could go on and on. */
const mostParts = 100;

/** What a variable holds, if its declaration or a call of it may have something to tell. */
export function readHeld(
  { type, initializer }: Local,
  source: ts.SourceFile,
): ValueSyntax | undefined {
  if (type) return { kind: "typed", type: readType(type, source) };
  const value = initializer && valueReader(new Map(), source)(initializer);
  return value?.kind === "unknown" || value?.kind === "object" ? undefined : value;
}

/** Each value that the method may return. */
export function readReturned(
  { parameters, typeParameters, asteriskToken }: ts.MethodDeclaration,
  body: ts.Block,
  source: ts.SourceFile,
): ValueSyntax[] {
  const locals = new Map<string, Local>();
  const returned: (ts.Expression | undefined)[] = [];
  let hasOwnTypes = typeParameters !== undefined;

  /** A name that is declared twice could mean either. */
  function declare(name: ts.BindingName, local: Local = {}): void {
    if (ts.isIdentifier(name)) locals.set(name.text, locals.has(name.text) ? {} : local);
    else for (const each of name.elements) if (ts.isBindingElement(each)) declare(each.name);
  }
  function visit(node: ts.Node): void {
    hasOwnTypes ||=
      ts.isClassDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isEnumDeclaration(node);
    if (ts.isFunctionDeclaration(node) && node.name) declare(node.name);
    else if (ts.isVariableDeclaration(node)) declare(node.name, node);
    else if (ts.isReturnStatement(node)) returned.push(...armsOf(node.expression));
    else if (!ts.isExpression(node)) ts.forEachChild(node, visit);
  }

  for (const each of parameters) declare(each.name, each.dotDotDotToken ? {} : each);
  visit(body);
  if (hasOwnTypes || asteriskToken) return [unknown];
  return returned.map((each) => (each ? valueReader(locals, source)(each) : unknown));
}

function armsOf(node: ts.Expression | undefined): (ts.Expression | undefined)[] {
  if (node && ts.isParenthesizedExpression(node)) return armsOf(node.expression);
  return node && ts.isConditionalExpression(node)
    ? [...armsOf(node.whenTrue), ...armsOf(node.whenFalse)]
    : [node];
}

function valueReader(
  locals: ReadonlyMap<string, Local>,
  source: ts.SourceFile,
): (node: ts.Expression) => ValueSyntax {
  let parts = 0;
  const isLocal = (path: readonly string[] | undefined): boolean => locals.has(path?.[0] ?? "");

  function read(node: ts.Expression): ValueSyntax {
    if (++parts > mostParts || ts.isOptionalChain(node)) return unknown;
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type))
      return { kind: "typed", type: readType(node.type, source) };
    if (isTransparent(node)) return read(node.expression);
    if (ts.isAwaitExpression(node)) return { kind: "await", of: read(node.expression) };
    if (node.kind === ts.SyntaxKind.ThisKeyword) return { kind: "typed", type: builtIn("this") };
    if (ts.isTemplateExpression(node)) return { kind: "typed", type: builtIn("string") };
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
      return node.type ? { kind: "function", signature: readSignature(node, source) } : unknown;
    if (ts.isObjectLiteralExpression(node)) return readObject(node);
    if (ts.isCallExpression(node)) {
      if (node.arguments.some(ts.isSpreadElement)) return unknown;
      const typeArgs = mapped(node.typeArguments, (each) => readType(each, source));
      const callee = read(node.expression);
      return { kind: "call", callee, typeArgs, args: mapped(node.arguments, read) };
    }
    const path = dottedName(node);
    if (path && !isLocal(path)) return { kind: "name", path };
    if (ts.isPropertyAccessExpression(node))
      return { kind: "member", of: read(node.expression), name: node.name.text };
    if (ts.isIdentifier(node)) {
      const { type, initializer } = locals.get(node.text) ?? {};
      if (type) return { kind: "typed", type: readType(type, source) };
      return initializer ? read(initializer) : unknown;
    }
    const type = evidentType(node, source);
    if (!ts.isNewExpression(node)) return type ? { kind: "typed", type } : unknown;
    return type && !isLocal(dottedName(node.expression)) ? { kind: "new", type } : unknown;
  }

  function readObject({ properties }: ts.ObjectLiteralExpression): ValueSyntax {
    const entries = new Map<string, ValueSyntax>();
    for (const each of properties) {
      if (!each.name || ts.isComputedPropertyName(each.name) || parts > mostParts) return unknown;
      const value = ts.isPropertyAssignment(each)
        ? each.initializer
        : ts.isShorthandPropertyAssignment(each) && each.name;
      entries.set(memberName(each.name, source), value ? read(value) : unknown);
    }
    return { kind: "object", entries };
  }
  return read;
}

function isTransparent(node: ts.Node): node is ts.Node & { readonly expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}
