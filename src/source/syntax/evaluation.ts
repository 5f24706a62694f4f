// What evaluating a file involves: which of its imports survive compiling, and whether it awaits.
import { ts } from "ts-morph";
import type { FileFacts } from "../facts.js";

export function readEvaluation(
  source: ts.SourceFile,
  imports: FileFacts["imports"],
): Pick<FileFacts, "loads" | "awaits"> {
  const loads = new Set<string>();
  let awaits = false;

  // Not recursive: a generated chain of `+` or of calls is as deep as it is long.
  function visit(start: ts.Node): void {
    const pending = [start];
    /** Where the outermost function that was last entered ends. Nodes come in source order. */
    let functionEnd = -1;
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (ts.isIdentifier(node)) {
        const imported = imports.get(node.text);
        if (imported) loads.add(imported.specifier);
      } else if (!isErased(node)) {
        if (node.pos >= functionEnd) {
          awaits ||= isAwaiting(node);
          if (ts.isFunctionLike(node)) functionEnd = node.end;
        }
        const children = evaluatedChildren(node);
        for (let child = children.pop(); child; child = children.pop()) pending.push(child);
      }
    }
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

function evaluatedChildren(node: ts.Node): ts.Node[] {
  const ownName = ts.isShorthandPropertyAssignment(node)
    ? undefined
    : (node as ts.NamedDeclaration).name;
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => {
    if (child !== ownName || !ts.isIdentifier(child)) children.push(child);
  });
  return children;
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
