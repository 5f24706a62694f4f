// Where a file makes objects with `new`.
import { ts } from "ts-morph";
import type { Construction, Declaration, FileFacts } from "../facts.js";
import { assignedMember } from "./field-uses.js";
import { localName, type Place, visitPlaces } from "./local-names.js";
import { dottedName, memberName, positionOf, unwrap } from "./nodes.js";

/** Those of a class that the file imports or declares, in source order. */
export function readConstructions(
  source: ts.SourceFile,
  imports: FileFacts["imports"],
  declarations: readonly Declaration[],
): Construction[] | undefined {
  const names = new Set(declarations.map(({ name }) => name));
  const isKnown = (name = ""): boolean => imports.has(name) || names.has(name);
  // Most files make only maps, dates and errors, and are not searched.
  const written = [...source.text.matchAll(/\bnew\s+([\p{L}\p{N}_$]+)/gu)];
  if (!written.some(([, name]) => isKnown(name))) return undefined;

  const found: Omit<Construction, "assigned">[] = [];
  const assigned = new Set<string>();
  visitPlaces(source, (place) => {
    const { node } = place;
    for (const name of namesAssignedBy(node, source)) assigned.add(name);
    const path = ts.isNewExpression(node) ? dottedName(node.expression) : undefined;
    if (path?.[0] && isKnown(path[0]) && localName(path[0], place)?.kind !== "variable")
      found.push({ path, at: positionOf(node, source), mayBeReturned: mayBeReturned(place) });
    return true;
  });
  const all = [...assigned];
  return found.reverse().map((each) => ({ assigned: all, ...each }));
}

/** By `other.name = …`, or by `Object.assign(other, { name })`. */
function namesAssignedBy(node: ts.Node, source: ts.SourceFile): string[] {
  const member = assignedMember(node);
  if (member) return member.of.kind === ts.SyntaxKind.ThisKeyword ? [] : [member.name];
  if (!ts.isCallExpression(node) || dottedName(node.expression)?.join(".") !== "Object.assign")
    return [];
  return node.arguments
    .map(unwrap)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) =>
      properties.flatMap(({ name }) => (name ? memberName(name, source) : [])),
    );
}

/** False for an argument of another `new`, and for an object that one statement uses and drops. */
function mayBeReturned({ node, outer }: Place): boolean {
  if (!outer || ts.isNewExpression(outer.node)) return false;
  if (!ts.isPropertyAccessExpression(outer.node) || outer.node.expression !== node) return true;
  let around: Place | undefined = outer;
  while (
    around &&
    ts.isExpression(around.node) &&
    !ts.isBinaryExpression(around.node) &&
    !ts.isFunctionLike(around.node)
  )
    around = around.outer;
  return !around || !ts.isExpressionStatement(around.node);
}
