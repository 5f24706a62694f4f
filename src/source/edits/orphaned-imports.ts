import { ts } from "ts-morph";
import { hasModifier } from "../syntax/nodes.js";
import { descendantsOf, type Draft, refuse } from "./draft.js";
import { removeItem } from "./lists.js";

/** Removes the imports whose last use an edit took away, which `noUnusedLocals` would reject. */
export function withoutOrphanedImports(before: Draft, after: Draft): Draft {
  const stillUsed = namesUsedIn(after.source);
  let draft = after;
  for (const name of namesUsedIn(before.source)) {
    if (stillUsed.has(name)) continue;
    if (draft.compilerOptions.noUnusedLocals && declaresPrivately(draft.source, name)) refuse();
    for (const { importClause } of draft.source.statements.filter(ts.isImportDeclaration))
      if (importClause) removeBinding(draft, importClause, name);
    draft = draft.next();
  }
  return draft;
}

function namesUsedIn(source: ts.SourceFile): Set<string> {
  const isUse = (node: ts.Identifier): boolean =>
    Reflect.get(node.parent, "name") !== node ||
    ts.isShorthandPropertyAssignment(node.parent) ||
    ts.isExportSpecifier(node.parent);
  return new Set(
    source.statements
      .filter((statement) => !ts.isImportDeclaration(statement))
      .flatMap(descendantsOf)
      .flatMap((node) => (ts.isIdentifier(node) && isUse(node) ? [node.text] : [])),
  );
}

function declaresPrivately({ statements }: ts.SourceFile, name: string): boolean {
  return statements
    .filter((each) => !hasModifier(each, ts.SyntaxKind.ExportKeyword))
    .flatMap((each): readonly ts.Node[] =>
      ts.isVariableStatement(each) ? each.declarationList.declarations : [each],
    )
    .some((each) => Reflect.get(each, "name")?.text === name);
}

function removeBinding(draft: Draft, clause: ts.ImportClause, name: string): void {
  const { name: byDefault, namedBindings: others, parent } = clause;
  const removeAll = (): void => draft.remove(parent.getStart(), parent.end);
  if (byDefault?.text === name)
    return others ? draft.splice(byDefault.getStart(), others.getStart(), "") : removeAll();
  if (!others) return;
  const items: readonly (ts.NamespaceImport | ts.ImportSpecifier)[] = ts.isNamedImports(others)
    ? others.elements
    : [others];
  const item = items.find((each) => each.name.text === name);
  if (!item) return;
  if (ts.isNamedImports(others) && items.length > 1) removeItem(draft, others.elements, item);
  else if (byDefault) draft.splice(byDefault.end, others.end, "");
  else removeAll();
}
