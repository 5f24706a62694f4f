// Edits to a whole method: its place in the class, and whether it is static.
import { ts } from "ts-morph";
import type { Position } from "../position.js";
import { hasModifier } from "../syntax/nodes.js";
import { descendantsOf, type Draft, refuse } from "./draft.js";

/** Moves a method, with its comments, to just below a later one of its class. */
export function moveBelow(draft: Draft, at: Position, otherAt: Position): void {
  const [method, other] = [methodAt(draft, at), methodAt(draft, otherAt)];
  if (method.parent !== other.parent || method.pos > other.pos) refuse();
  const { text } = draft.source;
  const start = draft.afterComments(method.pos);
  const end = draft.afterComments(method.end);
  const spaceAt = (offset: number): string => /^\s*/.exec(text.slice(offset))?.[0] ?? "";
  // The method that followed takes over its space, so that no class starts with a blank line.
  const [above, below] = [spaceAt(start), spaceAt(end)];
  draft.splice(start + above.length, end + below.length, "");
  draft.insert(draft.afterComments(other.end), below + text.slice(start + above.length, end));
}

/** Only a method that does without its object, and that its file does not call. */
export function makeStatic(draft: Draft, at: Position): void {
  const method = methodAt(draft, at);
  const { ThisKeyword, SuperKeyword, ThisType, OverrideKeyword, AsyncKeyword } = ts.SyntaxKind;
  const usesObject = descendantsOf(method).some(
    ({ kind }) => kind === ThisKeyword || kind === SuperKeyword || kind === ThisType,
  );
  const isCalled = descendantsOf(draft.source).some(
    (node) =>
      ts.isCallExpression(node) &&
      ts.isPropertyAccessExpression(node.expression) &&
      node.expression.name.text === method.name.getText(),
  );
  if (usesObject || isCalled || hasModifier(method, OverrideKeyword)) refuse();
  const next = method.modifiers?.find(({ kind }) => kind === AsyncKeyword) ?? method.name;
  draft.insert(next.getStart(), "static ");
}

/** A method with overloads is several nodes, and is left alone. */
function methodAt(draft: Draft, at: Position): ts.MethodDeclaration {
  const { parent: method } = draft.nodeAt(at);
  if (!ts.isMethodDeclaration(method) || !ts.isClassLike(method.parent)) refuse();
  const namesakes = method.parent.members.filter(
    ({ name }) => name?.getText() === method.name.getText(),
  );
  return namesakes.length > 1 || method.asteriskToken ? refuse() : method;
}
