import { ts } from "ts-morph";
import type { FileFacts, ImportedName } from "../facts.js";
import { anonymousName } from "./declarations.js";
import { hasModifier } from "./nodes.js";

export function readImports(source: ts.SourceFile): FileFacts["imports"] {
  const imports = new Map<string, ImportedName>();
  for (const node of source.statements) {
    if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
      const specifier = textOf(node.moduleReference.expression);
      if (specifier) imports.set(node.name.text, { specifier, name: "*" });
    }
    if (!ts.isImportDeclaration(node)) continue;
    const specifier = textOf(node.moduleSpecifier);
    if (!specifier) continue;
    const { name, namedBindings } = node.importClause ?? {};
    if (name) imports.set(name.text, { specifier, name: "default" });
    if (!namedBindings) continue;
    if (ts.isNamespaceImport(namedBindings)) {
      imports.set(namedBindings.name.text, { specifier, name: "*" });
      continue;
    }
    for (const each of namedBindings.elements) {
      imports.set(each.name.text, { specifier, name: (each.propertyName ?? each.name).text });
    }
  }
  return imports;
}

export function readExports(source: ts.SourceFile): Pick<FileFacts, "exports" | "starExports"> {
  const exports = new Map<string, string | ImportedName>();
  const starExports: string[] = [];
  for (const node of source.statements) {
    if (ts.isExportDeclaration(node)) {
      const specifier = textOf(node.moduleSpecifier);
      const clause = node.exportClause;
      if (clause && ts.isNamedExports(clause)) {
        for (const each of clause.elements) {
          const name = (each.propertyName ?? each.name).text;
          exports.set(each.name.text, specifier ? { specifier, name } : name);
        }
      } else if (clause && specifier) exports.set(clause.name.text, { specifier, name: "*" });
      else if (specifier) starExports.push(specifier);
    } else if (ts.isExportAssignment(node)) {
      const { expression } = node;
      exports.set("default", ts.isIdentifier(expression) ? expression.text : anonymousName(source));
    } else if (hasModifier(node, ts.SyntaxKind.DefaultKeyword)) {
      exports.set("default", declaredNames(node)[0] ?? anonymousName(source));
    } else if (hasModifier(node, ts.SyntaxKind.ExportKeyword)) {
      for (const name of declaredNames(node)) exports.set(name, name);
    }
  }
  return { exports, starExports };
}

function declaredNames(node: ts.Statement): string[] {
  const names = ts.isVariableStatement(node)
    ? node.declarationList.declarations.map(({ name }) => name)
    : [ts.isDeclarationStatement(node) ? node.name : undefined];
  return names.flatMap((name) => (name && ts.isIdentifier(name) ? [name.text] : []));
}

function textOf(specifier: ts.Expression | undefined): string | undefined {
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}
