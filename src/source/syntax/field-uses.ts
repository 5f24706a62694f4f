// What a class does with its own fields before the container can inject them.
import { ts } from "ts-morph";
import type { ClassFacts } from "../facts.js";
import { isBranching } from "./method-body.js";
import { hasModifier, isAssignment, memberName, positionOf, unwrap } from "./nodes.js";

type FieldUses = Pick<ClassFacts, "assignedFields" | "earlyReads">;

/** Only a class that has or may inherit a decorated field, or one with a marking type, is searched. */
export function readFieldUses(
  node: ts.ClassLikeDeclaration,
  { fields, superclass }: Pick<ClassFacts, "fields" | "superclass">,
  source: ts.SourceFile,
): FieldUses {
  const isMarked = fields.some(
    ({ decorators, type }) =>
      decorators.length > 0 ||
      (type?.kind === "reference" && /^(Value|Qualifier)$/.test(type.path.at(-1) ?? "")),
  );
  if (!isMarked && !superclass) return {};
  const assigned = new Set<string>();
  visit(node, (each) => {
    const member = assignedMember(each);
    if (member && isThis(member.of)) assigned.add(member.name);
    return true;
  });
  const earlyReads = readsWhileConstructing(node, source);
  return {
    assignedFields: assigned.size > 0 ? [...assigned] : undefined,
    earlyReads: earlyReads.length > 0 ? earlyReads : undefined,
  };
}

/** The parts of `of.name = …`, also with `??=` and the like. */
export function assignedMember(node: ts.Node): { of: ts.Expression; name: string } | undefined {
  if (!isAssignment(node)) return undefined;
  const target = unwrap(node.left);
  if (ts.isPropertyAccessExpression(target))
    return { of: unwrap(target.expression), name: target.name.text };
  return ts.isElementAccessExpression(target) && ts.isStringLiteralLike(target.argumentExpression)
    ? { of: unwrap(target.expression), name: target.argumentExpression.text }
    : undefined;
}

/** The first read of each field. A method that is called counts as far as it is sure to run at once. */
function readsWhileConstructing(
  { members }: ts.ClassLikeDeclaration,
  source: ts.SourceFile,
): NonNullable<FieldUses["earlyReads"]> {
  const own = members.filter((each) => !hasModifier(each, ts.SyntaxKind.StaticKeyword));
  const methods = new Map(
    own.filter(ts.isMethodDeclaration).map((each) => [memberName(each.name, source), each]),
  );
  const code = new Set<ts.Node>([
    ...own.filter(ts.isPropertyDeclaration).flatMap(({ initializer }) => initializer ?? []),
    ...own.filter(ts.isConstructorDeclaration).flatMap(({ body }) => body ?? []),
  ]);
  const reads = new Map<string, ts.Node>();
  for (const root of code) {
    visit(root, (node) => {
      const callee = ts.isCallExpression(node) ? ownMember(node.expression) : undefined;
      for (const each of sureStatementsOf(methods.get(callee ?? ""))) code.add(each);
      const name = ts.isPropertyAccessExpression(node) ? ownMember(node) : undefined;
      if (name !== undefined && !methods.has(name) && !reads.has(name)) reads.set(name, node);
      return !isDeferred(node);
    });
  }
  return [...reads].map(([name, node]) => ({ name, at: positionOf(node, source) }));
}

/** Those before the first that branches or waits, which may be a guard against the missing field. */
function sureStatementsOf(method: ts.MethodDeclaration | undefined): readonly ts.Statement[] {
  const statements = method?.asteriskToken ? [] : (method?.body?.statements ?? []);
  const end = statements.findIndex((statement) => {
    let isUnsure = false;
    visit(statement, (node) => {
      isUnsure ||= isBranching(node) || ts.isOptionalChain(node) || ts.isAwaitExpression(node);
      return !isDeferred(node);
    });
    return isUnsure;
  });
  return end < 0 ? statements : statements.slice(0, end);
}

function isDeferred(node: ts.Node): boolean {
  return ts.isFunctionLike(node) || ts.isClassLike(node);
}

function ownMember(node: ts.Expression): string | undefined {
  return ts.isPropertyAccessExpression(node) && isThis(node.expression)
    ? node.name.text
    : undefined;
}

function isThis({ kind }: ts.Node): boolean {
  return kind === ts.SyntaxKind.ThisKeyword;
}

/** In source order, and below a node only if `enter` says so. Not recursive, so that any depth fits. */
function visit(root: ts.Node, enter: (node: ts.Node) => boolean): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children: ts.Node[] = [];
    if (enter(node)) ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}
