import { ts } from "ts-morph";
import type { OwnCall, TypeSyntax } from "../facts.js";
import { limits } from "../limits.js";
import { positionOfClass } from "./mixins.js";
import { positionOf, unwrap } from "./nodes.js";
import { evidentType, typeOnlyAt } from "./types.js";

interface MethodBody {
  readonly returnsNew?: TypeSyntax;
  /** Whether `as`, or a constant's own type, gives what it returns another type. */
  readonly isRetyped: boolean;
  readonly returnsUnknown: boolean;
  readonly calls: OwnCall[];
  readonly lookUps: string[];
}

/** What a method's body shows of its result, the bean methods it calls and the beans it asks for. */
export function readMethodBody(body: ts.Block, source: ts.SourceFile): MethodBody {
  const returned: (TypeSyntax | undefined)[] = [];
  const constants = new Map<string, TypeSyntax | undefined>();
  const retyped = new Set<string>();
  const ownClasses = new Map<string, ts.ClassDeclaration>();
  let isRetyped = false;
  let returnsUnknown = false;
  const calls: OwnCall[] = [];
  const lookUps: string[] = [];

  function visit(node: ts.Node, inBranch: boolean, depth: number): void {
    if (ts.isClassDeclaration(node) && node.name) ownClasses.set(node.name.text, node);
    if (ts.isFunctionLike(node) || ts.isClassLike(node) || depth > limits.sourceDepth) return;
    ts.forEachChild(node, (child) => visit(child, inBranch || isBranching(node), depth + 1));
    if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Const) {
      for (const { name, type, initializer } of node.declarations) {
        if (!ts.isIdentifier(name)) continue;
        constants.set(name.text, initializer && evidentType(initializer, source));
        if (type ?? (initializer && isAsserted(initializer))) retyped.add(name.text);
      }
    }
    if (ts.isReturnStatement(node)) {
      const value = node.expression && unwrap(node.expression);
      const type =
        value && (ts.isIdentifier(value) ? constants.get(value.text) : evidentType(value, source));
      returnsUnknown ||= value !== undefined && type === undefined;
      isRetyped ||= node.expression !== undefined && isAsserted(node.expression);
      isRetyped ||= value !== undefined && ts.isIdentifier(value) && retyped.has(value.text);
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
  const returnsNew = agree ? withOwnClass(returned[0], ownClasses, source) : undefined;
  return { returnsNew, isRetyped, returnsUnknown, calls, lookUps };
}

function isAsserted(node: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(node)) return isAsserted(node.expression);
  return ts.isAssertionExpression(node);
}

/** A class that the method declares hides any other of its name. It is linked by its position. */
function withOwnClass(
  type: TypeSyntax | undefined,
  ownClasses: ReadonlyMap<string, ts.ClassDeclaration>,
  source: ts.SourceFile,
): TypeSyntax | undefined {
  if (type?.kind !== "reference") return type;
  const name = type.path.join(".");
  const own = ownClasses.get(name);
  if (!own) return type;
  // Annotations in such a class have no effect, and a warning says so.
  if (own.members.some((each) => ts.canHaveDecorators(each) && ts.getDecorators(each)))
    return typeOnlyAt(own, name, source);
  const { line, column } = positionOfClass(own, source);
  return { ...type, path: [`${name}@${line}:${column}`] };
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
