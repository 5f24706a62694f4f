// Edits to what an annotation is given: `@One`, `@One(value)` or `@One({ key: value })`.
import { ts } from "ts-morph";
import type { Position } from "../position.js";
import { memberName, unwrap } from "../syntax/nodes.js";
import { type Draft, refuse } from "./draft.js";
import { append, removeItem } from "./lists.js";

export interface Option {
  /** Of the annotation, or of one entry of `@ComponentScans`. */
  readonly at: Position;
  readonly key: string;
  /** The option that a bare argument gives. */
  readonly shorthand?: string;
}

/** Adds to an option that takes one or many. `isList` tells what a constant there stands for. */
export function addToOption(
  draft: Draft,
  option: Option & { readonly isList: boolean },
  items: readonly string[],
): void {
  const joined = items.join(", ");
  changeOption(draft, option, items.length > 1 ? `[${joined}]` : joined, (value) => {
    const inner = unwrap(value);
    if (ts.isArrayLiteralExpression(inner)) return append(draft, inner.elements, joined);
    draft.insert(value.getStart(), option.isList ? "[..." : "[");
    draft.insert(value.end, `, ${joined}]`);
  });
}

export function setOption(draft: Draft, option: Option, text: string): void {
  changeOption(draft, option, text, (value) => draft.replace(value, text));
}

function changeOption(
  draft: Draft,
  { at, key, shorthand }: Option,
  first: string,
  change: (value: ts.Expression) => void,
): void {
  const node = draft.nodeAt(at);
  if (!ts.isExpression(node)) refuse();
  const { padding } = draft.manner;
  const whole = key === shorthand ? first : `{${padding}${key}: ${first}${padding}}`;
  const isCall = ts.isCallExpression(node);
  if (!isCall && ts.isDecorator(node.parent)) return draft.insert(node.end, `(${whole})`);
  if (isCall && node.arguments.length === 0) return append(draft, node.arguments, whole);

  const argument = (isCall ? node.arguments[0] : node) ?? refuse();
  const object = unwrap(argument);
  if (ts.isObjectLiteralExpression(object)) {
    const entry = object.properties.find(
      ({ name }) => name && memberName(name, draft.source) === key,
    );
    if (!entry) return append(draft, object.properties, `${key}: ${first}`, padding);
    if (ts.isPropertyAssignment(entry)) return change(entry.initializer);
    if (!ts.isShorthandPropertyAssignment(entry)) refuse();
    draft.insert(entry.getStart(), `${key}: `);
    return change(entry.name);
  }
  if (key === shorthand) return change(argument);
  draft.insert(argument.getStart(), `{${padding}${shorthand ?? refuse()}: `);
  draft.insert(argument.end, `, ${key}: ${first}${padding}}`);
}

/** Removes a value, and with it the list, the option and the object that it leaves empty. */
export function removeValue(draft: Draft, at: Position): void {
  removeNode(draft, draft.nodeAt(at));
}

function removeNode(draft: Draft, node: ts.Node): void {
  const { parent } = node;
  if (ts.isCallExpression(parent) && parent.arguments[0] === node)
    return removeItem(draft, parent.arguments, node);
  if (ts.isVariableDeclaration(parent) && ts.isArrayLiteralExpression(node))
    return parent.type ? draft.replace(node, "[]") : refuse();
  const list = ts.isArrayLiteralExpression(parent)
    ? parent.elements
    : ts.isObjectLiteralExpression(parent)
      ? parent.properties
      : undefined;
  if (!list) return ts.isStatement(parent) ? refuse() : removeNode(draft, parent);
  if (list.length > 1) return removeItem(draft, list, node);
  const isScan = ts.isObjectLiteralExpression(parent) && ts.isArrayLiteralExpression(parent.parent);
  return isScan ? draft.replace(parent, "{}") : removeNode(draft, parent);
}

/** Rewrites a string literal. */
export function changeString(draft: Draft, at: Position, change: (text: string) => string): void {
  const node = draft.nodeAt(at);
  if (!ts.isStringLiteralLike(node)) refuse();
  draft.replace(node, draft.quoted(change(node.text)));
}

/** Rewrites the pattern of a `RegExp` literal. */
export function changeRegex(draft: Draft, at: Position, change: (source: string) => string): void {
  const node = draft.nodeAt(at);
  if (!ts.isRegularExpressionLiteral(node)) refuse();
  const end = node.text.lastIndexOf("/");
  draft.replace(node, `/${change(node.text.slice(1, end))}${node.text.slice(end)}`);
}
