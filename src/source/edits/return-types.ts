// Asks the type checker what a method returns, for a fix that writes it down.
import path from "node:path";
import { ts } from "ts-morph";
import type { Position } from "../position.js";
import { descendantsOf, type Draft, nodeIn, refuse } from "./draft.js";

/** A type as text, with the file in which its names have their meaning. */
export interface TypeText {
  readonly text: string;
  readonly file: string;
  readonly isPromised: boolean;
}

/** The method's inferred type, and then the types at those of the `points` that it is assignable to. */
export function returnTypesOf(
  program: ts.Program,
  root: string,
  at: Position,
  points: readonly Position[],
): TypeText[] {
  const nodeAt = (place: Position): ts.Node | undefined => {
    const source = program.getSourceFile(path.join(root, place.file));
    return source && nodeIn(source, place);
  };
  const checker = program.getTypeChecker();
  const method = nodeAt(at)?.parent;
  if (!method || !ts.isMethodDeclaration(method) || method.type) return [];
  const returned = checker.getSignatureFromDeclaration(method)?.getReturnType();
  const isPromised = returned?.getSymbol()?.name === "Promise";
  const type = returned && isPromised ? checker.getAwaitedType(returned) : returned;
  const { Any, Unknown, Void, Never } = ts.TypeFlags;
  const saysNothing = (each: ts.Type): boolean =>
    (each.flags & (Any | Unknown | Void | Never)) !== 0;
  if (!type || saysNothing(type)) return [];

  const { NoTruncation, UseFullyQualifiedType } = ts.TypeFormatFlags;
  const inferred = checker.typeToString(type, method, NoTruncation | UseFullyQualifiedType);
  const asked = points.flatMap((place) => {
    const written = ts.findAncestor(nodeAt(place), ts.isTypeNode);
    const node = written && innermost(written);
    const wanted = node && checker.getTypeFromTypeNode(node);
    const isMet = wanted && !saysNothing(wanted) && checker.isTypeAssignableTo(type, wanted);
    return node && isMet ? [{ text: node.getText(), file: place.file, isPromised }] : [];
  });
  return [{ text: inferred, file: at.file, isPromised }, ...asked];
}

/** The type of the bean behind a provider, a qualifier, an array or `| undefined`. */
function innermost(node: ts.TypeNode): ts.TypeNode {
  if (ts.isArrayTypeNode(node)) return innermost(node.elementType);
  if (ts.isUnionTypeNode(node)) {
    const [only, other] = node.types.filter((each) => !/^(undefined|null)$/.test(each.getText()));
    return only && !other ? innermost(only) : node;
  }
  if (!ts.isTypeReferenceNode(node) || !node.typeArguments?.[0]) return node;
  const isWrapper = /^(Provider|Qualifier|Array|Set)$/.test(node.typeName.getText());
  return isWrapper ? innermost(node.typeArguments[0]) : node;
}

/** Gives the spelling for a name, or for the first name after `import("…")`, or nothing to keep it. */
export type Respell = (name: string, specifier?: string) => string | undefined;

export function respelled(text: string, respell: Respell): string {
  const lead = "type T = ";
  const source = ts.createSourceFile("type.ts", lead + text, ts.ScriptTarget.Latest, true);
  const changes = descendantsOf(source).flatMap((node) => {
    const imported = ts.isImportTypeNode(node) ? node : undefined;
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isTypeQueryNode(node)
        ? node.exprName
        : imported?.qualifier;
    const first = name && descendantsOf(name).find(ts.isIdentifier);
    const spelling = first && respell(first.text, imported?.argument.getText().slice(1, -1));
    if (!first || spelling === undefined) return [];
    const start = (imported ?? first).getStart();
    return [{ start, end: first.end, spelling: (imported?.isTypeOf ? "typeof " : "") + spelling }];
  });
  return changes
    .sort((a, b) => b.start - a.start)
    .reduce(
      (all, { start, end, spelling }) => all.slice(0, start) + spelling + all.slice(end),
      source.text,
    )
    .slice(lead.length);
}

export function addReturnType(draft: Draft, at: Position, type: string): void {
  const { parent: method } = draft.nodeAt(at);
  if (!ts.isMethodDeclaration(method) || method.type || !method.body) refuse();
  draft.insert(method.body.pos, `: ${type}`);
}
