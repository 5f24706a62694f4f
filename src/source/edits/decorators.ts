import { ts } from "ts-morph";
import type { Position } from "../position.js";
import { hasModifier } from "../syntax/nodes.js";
import { type Draft, refuse } from "./draft.js";

/** Adds `@text` to the class or the method whose name is at this place. */
export function addDecorator(draft: Draft, at: Position, text: string): void {
  const node = draft.nodeAt(at);
  const target = ts.isClassDeclaration(node) ? node : node.parent;
  if (!ts.isClassDeclaration(target) && !ts.isMethodDeclaration(target)) refuse();
  if (hasModifier(target, ts.SyntaxKind.DeclareKeyword)) refuse();
  decorate(draft, target, text);
}

/** After the decorators that it has, and on a line of its own if they are. */
export function decorate(draft: Draft, target: ts.HasDecorators, text: string): void {
  const last = ts.getDecorators(target)?.at(-1);
  const start = last ? nextToken(draft, last.end) : target.getStart();
  const indent = draft.indentAt(start);
  const staysOnLine = indent === undefined || (!last && ts.isParameter(target));
  draft.insert(start, `@${text}${staysOnLine ? " " : draft.manner.lineEnd + indent}`);
}

export function removeDecorator(draft: Draft, at: Position): void {
  const decorator = decoratorAt(draft, at);
  draft.remove(decorator.getStart(), decorator.end);
}

export function replaceDecorator(draft: Draft, at: Position, text: string): void {
  draft.replace(decoratorAt(draft, at).expression, text);
}

/** Turns `@One(x)` into `@Container([x])`. */
export function wrapInContainer(draft: Draft, at: Position, container: string): void {
  const { expression } = decoratorAt(draft, at);
  const argument = ts.isCallExpression(expression) ? expression.arguments[0] : undefined;
  if (!argument || !ts.isCallExpression(expression))
    return draft.replace(expression, `${container}([{}])`);
  draft.replace(expression.expression, container);
  draft.insert(argument.getStart(), "[");
  draft.insert(argument.end, "]");
}

function decoratorAt(draft: Draft, at: Position): ts.Decorator {
  const { parent } = draft.nodeAt(at);
  return ts.isDecorator(parent) ? parent : refuse();
}

function nextToken({ source }: Draft, offset: number): number {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);
  scanner.setText(source.text, offset);
  scanner.scan();
  return scanner.getTokenStart();
}
