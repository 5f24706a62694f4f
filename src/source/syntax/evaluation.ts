// What evaluating a file involves: which of its imports survive compiling, and whether it awaits.
import { ts } from "ts-morph";
import type { FileFacts } from "../facts.js";

export function readEvaluation(
  source: ts.SourceFile,
  imports: FileFacts["imports"],
): Pick<FileFacts, "loads" | "awaits"> {
  const loads = new Set<string>();
  let awaits = false;
  let functionsAround = 0;

  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) {
      const imported = imports.get(node.text);
      if (imported) loads.add(imported.specifier);
      return;
    }
    if (isErased(node)) return;
    awaits ||= functionsAround === 0 && isAwaiting(node);
    const isFunction = Number(ts.isFunctionLike(node));
    const ownName = ts.isShorthandPropertyAssignment(node) ? undefined : Reflect.get(node, "name");
    functionsAround += isFunction;
    ts.forEachChild(node, (child) => {
      if (child !== ownName || !ts.isIdentifier(child)) visit(child);
    });
    functionsAround -= isFunction;
  }

  for (const node of source.statements) {
    if (ts.isImportDeclaration(node)) {
      if (!node.importClause && ts.isStringLiteral(node.moduleSpecifier))
        loads.add(node.moduleSpecifier.text);
    } else if (!ts.isExportDeclaration(node)) visit(node);
    else if (!node.isTypeOnly) {
      const { exportClause: clause, moduleSpecifier: from } = node;
      const names = clause && ts.isNamedExports(clause) ? clause.elements : undefined;
      const values = names?.filter(({ isTypeOnly }) => !isTypeOnly);
      if (!from) for (const { name, propertyName } of values ?? []) visit(propertyName ?? name);
      else if (values?.length !== 0 && ts.isStringLiteral(from)) loads.add(from.text);
    }
  }
  return { loads: [...loads], awaits };
}

function isErased(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isImportEqualsDeclaration(node)
  );
}

function isAwaiting(node: ts.Node): boolean {
  if (ts.isVariableDeclarationList(node))
    return (node.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing;
  return ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword;
}
