import { ts } from "ts-morph";
import { hasModifier } from "../syntax/nodes.js";

/**
 * The kept statements of a file, with classes cut down to their fields. So the text stays the same
 * when a method is edited, and what was emitted from it need not be emitted again.
 */
export function excerptOf(source: ts.SourceFile, kept: ReadonlySet<ts.Statement>): string {
  const textOfAll = (statements: readonly ts.Statement[]): string =>
    statements
      .filter((each) => kept.has(each))
      .map(textOf)
      .join("\n");

  function textOf(node: ts.Node): string {
    if (ts.isClassDeclaration(node)) return outlineOf(node);
    if (ts.isModuleBlock(node)) return `{\n${textOfAll(node.statements)}\n}`;
    if (!ts.isModuleDeclaration(node) || !node.body) return node.getText();
    return source.text.slice(node.getStart(), node.body.getStart()) + textOf(node.body);
  }

  // Without an import or an export, it would declare global names.
  const isModule = source.statements.some(
    (each) =>
      kept.has(each) &&
      (ts.isExportAssignment(each) ||
        ts.isExportDeclaration(each) ||
        ts.isImportDeclaration(each) ||
        hasModifier(each, ts.SyntaxKind.ExportKeyword)),
  );
  return textOfAll(source.statements) + (isModule ? "" : "\nexport {};");
}

function outlineOf(node: ts.ClassDeclaration): string {
  const { name, typeParameters, heritageClauses, members } = node;
  const textsOf = (nodes: readonly ts.Node[] = []): string[] => nodes.map((each) => each.getText());
  const fields = members
    .filter(ts.isPropertyDeclaration)
    .filter((field) => field.type && !hasModifier(field, ts.SyntaxKind.StaticKeyword))
    .map(
      (field) =>
        `${textsOf([field.name, field.questionToken ?? []].flat()).join("")}: ${field.type?.getText()};`,
    );
  return [
    ...textsOf(ts.getModifiers(node)),
    `class ${name?.text ?? ""}${typeParameters ? `<${textsOf(typeParameters).join()}>` : ""}`,
    ...textsOf(heritageClauses),
    `{ ${fields.join(" ")} }`,
  ].join(" ");
}
