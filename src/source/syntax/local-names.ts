// What a name stands for at one place in a file, inside functions and blocks as well.
import { ts } from "ts-morph";
import type { FileFacts, ImportedName } from "../facts.js";
import { requiredModule } from "./imports-and-exports.js";
import { pickedNames, unwrap } from "./nodes.js";

/** A node, with the way to it from the top of its file. */
export interface Place {
  readonly node: ts.Node;
  readonly outer?: Place;
}

/** A node's last child first, and below a place only if `enter` says so. Not recursive, so that any depth fits. */
export function visitPlaces(source: ts.SourceFile, enter: (place: Place) => boolean): void {
  const pending: Place[] = [{ node: source }];
  for (let place = pending.pop(); place; place = pending.pop()) {
    const outer = place;
    if (enter(outer)) ts.forEachChild(outer.node, (node) => void pending.push({ node, outer }));
  }
}

export type LocalName =
  | { readonly kind: "const"; readonly value: ts.Expression; readonly place: Place }
  | { readonly kind: "imported"; readonly from: ImportedName }
  /** A parameter, a `let`, or a part of something else. */
  | { readonly kind: "variable" };

/** Gives nothing for a name that no variable or parameter around the place has. */
export function localName(name: string, start: Place): LocalName | undefined {
  for (let place: Place | undefined = start; place; place = place.outer) {
    const { node } = place;
    if (ts.isFunctionLike(node) && node.parameters.some((each) => binds(each.name, name)))
      return { kind: "variable" };
    for (const list of declarationListsOf(node)) {
      const declared = list.declarations.find((each) => binds(each.name, name));
      if (declared) return meaningOf(name, declared, list, place);
    }
  }
  return undefined;
}

/** `a.b` as a name from a module, where `a` is imported in any way. `*` is the module itself. */
export function importedName(
  expression: ts.Expression,
  place: Place,
  imports: FileFacts["imports"],
): ImportedName | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) {
    const local = localName(node.text, place);
    return local ? (local.kind === "imported" ? local.from : undefined) : imports.get(node.text);
  }
  if (!ts.isPropertyAccessExpression(node)) {
    const specifier = loadedModule(node);
    return specifier === undefined ? undefined : { specifier, name: "*" };
  }
  const holder = importedName(node.expression, place, imports);
  const isModule = holder?.name === "*" || holder?.name === "default";
  return isModule ? { specifier: holder.specifier, name: node.name.text } : undefined;
}

/** The specifier of `require("x")` or `import("x")`, awaited or not. */
export function loadedModule(expression: ts.Expression): string | undefined {
  const whole = unwrap(expression);
  const node = ts.isAwaitExpression(whole) ? unwrap(whole.expression) : whole;
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword)
    return requiredModule(node);
  const [specifier] = node.arguments;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}

function meaningOf(
  name: string,
  { name: pattern, initializer: value }: ts.VariableDeclaration,
  list: ts.VariableDeclarationList,
  place: Place,
): LocalName {
  if (!value || (list.flags & ts.NodeFlags.Const) === 0) return { kind: "variable" };
  const specifier = loadedModule(value);
  if (specifier === undefined)
    return ts.isIdentifier(pattern) ? { kind: "const", value, place } : { kind: "variable" };
  const member = pickedNames(pattern).find(({ local }) => local.text === name)?.member;
  return { kind: "imported", from: { specifier, name: member ?? "*" } };
}

function declarationListsOf(node: ts.Node): ts.VariableDeclarationList[] {
  if (ts.isSourceFile(node) || ts.isBlock(node) || ts.isCaseOrDefaultClause(node))
    return node.statements.filter(ts.isVariableStatement).map((each) => each.declarationList);
  const isLoop = ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node);
  return isLoop && node.initializer && ts.isVariableDeclarationList(node.initializer)
    ? [node.initializer]
    : [];
}

function binds(pattern: ts.BindingName, name: string): boolean {
  if (ts.isIdentifier(pattern)) return pattern.text === name;
  return pattern.elements.some((each) => ts.isBindingElement(each) && binds(each.name, name));
}
