import path from "node:path";
import { ts } from "ts-morph";

/** The name under which an anonymous default export is declared: that of its file. */
export function anonymousName(source: ts.SourceFile): string {
  const { name, dir } = path.posix.parse(source.fileName);
  const words = (name === "index" && dir ? path.posix.basename(dir) : name).split(
    /[^\p{L}\p{N}]+/u,
  );
  const wanted = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return source.statements.some((each) => binds(each, wanted)) ? `${wanted}Default` : wanted;
}

/** Whether a statement declares or imports the name. */
function binds(node: ts.Node, name: string): boolean {
  if (ts.isIdentifier(node)) return node.text === name;
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.some((each) => binds(each.name, name));
  if (
    ts.isImportDeclaration(node) ||
    ts.isImportClause(node) ||
    ts.isNamedImportBindings(node) ||
    ts.isImportSpecifier(node)
  ) {
    return ts.forEachChild(node, (child) => binds(child, name)) ?? false;
  }
  return ts.isDeclarationStatement(node) && node.name !== undefined && binds(node.name, name);
}
