import { ts } from "ts-morph";
import type { OwnCall, TypeSyntax } from "../facts.js";
import { limits } from "../limits.js";
import { positionOf, unwrap } from "./nodes.js";
import { evidentType } from "./types.js";

/** What a method's body shows of its result, the bean methods it calls and the beans it asks for. */
export function readMethodBody(
  body: ts.Block,
  source: ts.SourceFile,
): { returnsNew?: TypeSyntax; returnsUnknown: boolean; calls: OwnCall[]; lookUps: string[] } {
  const returned: (TypeSyntax | undefined)[] = [];
  const constants = new Map<string, TypeSyntax | undefined>();
  let returnsUnknown = false;
  const calls: OwnCall[] = [];
  const lookUps: string[] = [];

  function visit(node: ts.Node, inBranch: boolean, depth: number): void {
    if (ts.isFunctionLike(node) || ts.isClassLike(node) || depth > limits.sourceDepth) return;
    ts.forEachChild(node, (child) => visit(child, inBranch || isBranching(node), depth + 1));
    if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Const) {
      for (const { name, initializer } of node.declarations) {
        if (ts.isIdentifier(name))
          constants.set(name.text, initializer && evidentType(initializer, source));
      }
    }
    if (ts.isReturnStatement(node)) {
      const value = node.expression && unwrap(node.expression);
      const type =
        value && (ts.isIdentifier(value) ? constants.get(value.text) : evidentType(value, source));
      returnsUnknown ||= value !== undefined && type === undefined;
      returned.push(type);
    }
    const name = ownMethodCalled(node);
    const isConditional = inBranch || returned.length > 0;
    if (name) calls.push({ name, at: positionOf(node, source), isConditional });
    const bean = beanLookedUp(node);
    if (bean !== undefined && !isConditional) lookUps.push(bean);
  }
  visit(body, false, 0);

  const agree = new Set(returned.map((type) => JSON.stringify(type))).size === 1;
  return { returnsNew: agree ? returned[0] : undefined, returnsUnknown, calls, lookUps };
}

function ownMethodCalled(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  return callee.expression.kind === ts.SyntaxKind.ThisKeyword ? callee.name.text : undefined;
}

function beanLookedUp(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
  const callee = unwrap(node.expression);
  const [name] = node.arguments;
  const isLookUp = ts.isPropertyAccessExpression(callee) && callee.name.text === "getBean";
  return isLookUp && name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

export function isBranching(node: ts.Node): boolean {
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
