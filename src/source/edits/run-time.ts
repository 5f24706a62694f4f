// What an edit has to know about a file's code as it runs, which the facts leave out.
import { ts } from "ts-morph";
import { hasModifier } from "../syntax/nodes.js";
import { descendantsOf } from "./draft.js";

/** The specifiers that are evaluated before the file is. One that may be elided is counted. */
export function valueImportsOf(file: string, text: string): string[] {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest).statements.flatMap((node) => {
    const specifier = evaluatedBy(node);
    return specifier && ts.isStringLiteralLike(specifier) ? [specifier.text] : [];
  });
}

function evaluatedBy(node: ts.Statement): ts.Expression | undefined {
  if (ts.isImportDeclaration(node))
    return node.importClause?.isTypeOnly ? undefined : node.moduleSpecifier;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier;
  if (!ts.isImportEqualsDeclaration(node) || node.isTypeOnly) return undefined;
  const reference = node.moduleReference;
  return ts.isExternalModuleReference(reference) ? reference.expression : undefined;
}

/** The compiler does not take a class whose constructor is private or protected for a `Class`. */
export function hidesConstructor(file: string, text: string, className: string): boolean {
  const { PrivateKeyword, ProtectedKeyword } = ts.SyntaxKind;
  return descendantsOf(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))
    .filter(ts.isClassLike)
    .filter(({ name }) => (name?.text ?? className) === className)
    .flatMap(({ members }) => members.filter(ts.isConstructorDeclaration))
    .some((each) => hasModifier(each, PrivateKeyword) || hasModifier(each, ProtectedKeyword));
}
