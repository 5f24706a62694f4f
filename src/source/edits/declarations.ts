// Edits to the head of a class, a method or an injection point.
import { ts } from "ts-morph";
import type { Position } from "../position.js";
import { hasModifier, unwrap } from "../syntax/nodes.js";
import { decorate } from "./decorators.js";
import { descendantsOf, type Draft, refuse } from "./draft.js";
import { append } from "./lists.js";

export function addExport(draft: Draft, at: Position): void {
  const { parent } = draft.nodeAt(at);
  const statement = ts.isVariableDeclaration(parent) ? parent.parent.parent : parent;
  if (!ts.isSourceFile(statement.parent)) refuse();
  if (hasModifier(statement, ts.SyntaxKind.DeclareKeyword)) refuse();
  const keyword = statement
    .getChildren()
    .flatMap((child) => (child.kind === ts.SyntaxKind.SyntaxList ? child.getChildren() : [child]))
    .find((child) => !ts.isDecorator(child) && !ts.isJSDoc(child));
  draft.insert((keyword ?? statement).getStart(), "export ");
}

export function addImplements(draft: Draft, at: Position, type: string): void {
  const { parent: node } = draft.nodeAt(at);
  if (!ts.isClassDeclaration(node)) refuse();
  const clause = node.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ImplementsKeyword,
  );
  if (clause) return append(draft, clause.types, type);
  const brace = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.OpenBraceToken);
  draft.insert((brace ?? refuse()).pos, ` implements ${type}`);
}

/** Declares what the method plainly returns, `new X(...)`, as its type. */
export function narrowReturnType(draft: Draft, at: Position): void {
  const { parent: method } = draft.nodeAt(at);
  if (!ts.isMethodDeclaration(method) || !method.type || !method.body) refuse();
  const made = descendantsOf(method.body)
    .filter(ts.isReturnStatement)
    .filter((each) => ts.findAncestor(each, ts.isFunctionLike) === method)
    .flatMap(({ expression }) => (expression ? [unwrap(expression)] : []))
    .find(ts.isNewExpression);
  if (!made) refuse();
  const { type } = method;
  const isPromise =
    ts.isTypeReferenceNode(type) && /^Promise(Like)?$/.test(type.typeName.getText());
  const args = made.typeArguments?.map((each) => each.getText()).join(", ");
  draft.replace(
    (isPromise && type.typeArguments?.[0]) || type,
    made.expression.getText() + (args ? `<${args}>` : ""),
  );
}

/** Qualifies the field or parameter whose type is at this place, in place of any qualifier it has. */
export function setQualifier(draft: Draft, at: Position, name: string, old?: string): void {
  const slot = ts.findAncestor(
    draft.nodeAt(at),
    (node) => ts.isParameter(node) || ts.isPropertyDeclaration(node),
  );
  if (!slot?.type) refuse();
  const quoted = draft.quoted(name);
  if (old !== undefined) {
    const written = [slot, ...(ts.isClassElement(slot.parent) ? [slot.parent] : [])]
      .flatMap((each) => (ts.canHaveDecorators(each) && ts.getDecorators(each)) || [])
      .filter((decorator) => /Qualifier/.test(decorator.getText()));
    const literal = [slot.type, ...written]
      .flatMap(descendantsOf)
      .find((node) => ts.isStringLiteralLike(node) && node.text === old);
    return draft.replace(literal ?? refuse(), quoted);
  }
  const takesDecorator = ts.isParameter(slot)
    ? draft.compilerOptions.experimentalDecorators && !ts.isSetAccessor(slot.parent)
    : true;
  if (takesDecorator) return decorate(draft, slot, `${draft.ours("Qualifier")}(${quoted})`);
  draft.insert(slot.type.getStart(), `${draft.ours("Qualifier", { isType: true })}<`);
  draft.insert(slot.type.end, `, ${quoted}>`);
}
