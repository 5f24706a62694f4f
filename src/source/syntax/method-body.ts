import { ts } from "ts-morph";
import type { OwnCall, TypeSyntax } from "../facts.js";
import { positionOf, unwrap } from "./nodes.js";
import { evidentType } from "./types.js";

/** What a bean method's body shows of its result, and of the bean methods that it calls. */
export function readMethodBody(
  body: ts.Block,
  source: ts.SourceFile,
): { returnsNew?: TypeSyntax; calls: OwnCall[] } {
  const returned: (TypeSyntax | undefined)[] = [];
  const calls: OwnCall[] = [];

  function visit(node: ts.Node, inBranch: boolean): void {
    if (ts.isFunctionLike(node) || ts.isClassLike(node)) return;
    ts.forEachChild(node, (child) => visit(child, inBranch || isBranching(node)));
    if (ts.isReturnStatement(node)) {
      returned.push(node.expression && evidentType(node.expression, source));
    }
    const name = ownMethodCalled(node);
    const isConditional = inBranch || returned.length > 0;
    if (name) calls.push({ name, at: positionOf(node, source), isConditional });
  }
  visit(body, false);

  const agree = new Set(returned.map((type) => JSON.stringify(type))).size === 1;
  return { returnsNew: agree ? returned[0] : undefined, calls };
}

function ownMethodCalled(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  return callee.expression.kind === ts.SyntaxKind.ThisKeyword ? callee.name.text : undefined;
}

function isBranching(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) {
    return /^(&&|\|\||\?\?)/.test(ts.tokenToString(node.operatorToken.kind) ?? "");
  }
  return (
    ts.isIfStatement(node) ||
    ts.isConditionalExpression(node) ||
    ts.isSwitchStatement(node) ||
    ts.isTryStatement(node) ||
    ts.isIterationStatement(node, false)
  );
}
