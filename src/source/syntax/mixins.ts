// A mixin is a function that returns a subclass of its argument. This reads both sides of one:
// what such a function returns, and the `extends` clauses that call it.
import { ts } from "ts-morph";
import type { ClassSyntax } from "../facts.js";
import type { Position } from "../position.js";
import { readExpression } from "./expressions.js";
import { dottedName, positionOf, unwrap } from "./nodes.js";

export type PlainFunction = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;

export function isPlainFunction(node: ts.Node): node is PlainFunction {
  return (
    ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node)
  );
}

/** What the function returns, if that is a class of its own or a call with one of its parameters. */
export function readMixin(node: ts.Node, source: ts.SourceFile): ClassSyntax | undefined {
  if (!isPlainFunction(node)) return undefined;
  const returned = returnedBy(node);
  if (!returned) return undefined;
  const result = readClassSyntax(returned, node, source);
  return result.kind !== "parameter" && isLocal(result) ? result : undefined;
}

/** What the class extends, unless that is a plain name from outside the function around it. */
export function readMixinHeritage(
  node: ts.ClassLikeDeclaration,
  within: PlainFunction | undefined,
  source: ts.SourceFile,
): ClassSyntax | undefined {
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const result = clause?.types[0] && readClassSyntax(clause.types[0].expression, within, source);
  return result?.kind === "name" ? undefined : result;
}

export function positionOfClass(node: ts.ClassLikeDeclaration, source: ts.SourceFile): Position {
  return node.name ? positionOf(node.name, source) : { ...positionOf(node, source), length: 5 };
}

function returnedBy({ body }: PlainFunction): ts.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  return body.statements.find(ts.isReturnStatement)?.expression;
}

function isLocal(syntax: ClassSyntax): boolean {
  if (syntax.kind === "call") return syntax.args.some(isLocal);
  return syntax.kind === "class" || syntax.kind === "parameter";
}

function readClassSyntax(
  expression: ts.Expression,
  within: PlainFunction | undefined,
  source: ts.SourceFile,
): ClassSyntax {
  // A local name is followed once, so names that refer to each other come to an end.
  const followed = new Set<ts.Node>();

  function read(written: ts.Expression | ts.ClassDeclaration): ClassSyntax {
    const node = ts.isClassDeclaration(written) ? written : unwrap(written);
    if (ts.isClassLike(node)) return { kind: "class", at: positionOfClass(node, source) };
    if (ts.isExpressionWithTypeArguments(node)) return read(node.expression);
    const at = positionOf(node, source);
    if (ts.isCallExpression(node)) {
      const callee = dottedName(node.expression) ?? [];
      return { kind: "call", callee, args: node.arguments.map(read), at };
    }
    if (within && ts.isIdentifier(node)) {
      const index = within.parameters.findIndex(({ name }) => isNamed(name, node.text));
      if (index >= 0) return { kind: "parameter", index, at };
      const local = declaredIn(within, node.text);
      if (local && !followed.has(local)) {
        followed.add(local);
        return read(local);
      }
    }
    return dottedName(node)
      ? readExpression(node, source)
      : { kind: "other", what: "this expression", at };
  }
  return read(expression);
}

function declaredIn(
  { body }: PlainFunction,
  wanted: string,
): ts.ClassDeclaration | ts.Expression | undefined {
  for (const node of body && ts.isBlock(body) ? body.statements : []) {
    if (ts.isClassDeclaration(node) && isNamed(node.name, wanted)) return node;
    const variables = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
    const found = variables.find(({ name }) => isNamed(name, wanted));
    if (found) return found.initializer;
  }
  return undefined;
}

function isNamed(name: ts.Node | undefined, wanted: string): boolean {
  return name !== undefined && ts.isIdentifier(name) && name.text === wanted;
}
