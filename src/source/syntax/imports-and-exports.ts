import { ts } from "ts-morph";
import type { FileFacts, ImportedName } from "../facts.js";
import { anonymousName } from "./anonymous-name.js";
import { hasModifier, pickedNames, unwrap } from "./nodes.js";

type Exports = Pick<FileFacts, "exports" | "starExports" | "typeOnlyExports" | "assignsExports">;

export function readImports(source: ts.SourceFile): FileFacts["imports"] {
  return new Map(source.statements.flatMap(importsOf));
}

function importsOf(node: ts.Statement): [string, ImportedName][] {
  const from = (specifier: string | undefined, names: string[][]): [string, ImportedName][] =>
    specifier ? names.map(([local = "", name = ""]) => [local, { specifier, name }]) : [];

  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    return from(textOf(node.moduleReference.expression), [[node.name.text, "*"]]);
  }
  if (ts.isVariableStatement(node)) {
    return node.declarationList.declarations.flatMap(({ name, initializer }) => {
      const picked = pickedNames(name).map(({ local, member }) => [local.text, member]);
      return from(requiredModule(initializer), ts.isIdentifier(name) ? [[name.text, "*"]] : picked);
    });
  }
  if (!ts.isImportDeclaration(node)) return [];
  const { name, namedBindings } = node.importClause ?? {};
  const named =
    namedBindings && ts.isNamespaceImport(namedBindings)
      ? [[namedBindings.name.text, "*"]]
      : namedBindings?.elements.map((each) => [each.name.text, originalName(each)]);
  const byDefault = name ? [[name.text, "default"]] : [];
  return from(textOf(node.moduleSpecifier), [...byDefault, ...(named ?? [])]);
}

/** The specifier of `require("x")`. */
export function requiredModule(value: ts.Expression | undefined): string | undefined {
  const node = value && unwrap(value);
  if (!node || !ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  return node.expression.text === "require" ? textOf(node.arguments[0]) : undefined;
}

export function readExports(source: ts.SourceFile): Exports {
  const exports = new Map<string, string | ImportedName>();
  const starExports: string[] = [];
  const typeOnlyExports: string[] = [];
  let assignsExports = false;
  for (const node of source.statements) {
    if (ts.isExportDeclaration(node)) {
      const specifier = textOf(node.moduleSpecifier);
      const clause = node.exportClause;
      if (clause && ts.isNamedExports(clause)) {
        for (const each of clause.elements) {
          const name = originalName(each);
          exports.set(each.name.text, specifier ? { specifier, name } : name);
          if (!specifier && (node.isTypeOnly || each.isTypeOnly))
            typeOnlyExports.push(each.name.text);
        }
      } else if (clause && specifier) exports.set(clause.name.text, { specifier, name: "*" });
      else if (specifier) starExports.push(specifier);
    } else if (ts.isExportAssignment(node)) {
      assignsExports ||= node.isExportEquals === true;
      const names = assignedNames(node) ?? [["default", anonymousName(source)]];
      for (const [name, local] of names) exports.set(name, local);
    } else if (hasModifier(node, ts.SyntaxKind.DefaultKeyword)) {
      exports.set("default", declaredNames(node)[0] ?? anonymousName(source));
    } else if (hasModifier(node, ts.SyntaxKind.ExportKeyword)) {
      for (const name of declaredNames(node)) exports.set(name, name);
    }
  }
  return {
    exports,
    starExports,
    ...(typeOnlyExports.length > 0 && { typeOnlyExports }),
    ...(assignsExports && { assignsExports }),
  };
}

/** Whether the statement only exports what is declared elsewhere. */
export function isExportedByName(node: ts.ExportAssignment): boolean {
  return assignedNames(node) !== undefined;
}

/** The exported and the local names of `export default A`, `export = A` or `export = { A }`. */
function assignedNames(node: ts.ExportAssignment): [string, string][] | undefined {
  const value = unwrap(node.expression);
  if (ts.isIdentifier(value)) return [["default", value.text]];
  if (!node.isExportEquals || !ts.isObjectLiteralExpression(value)) return undefined;
  const names = value.properties.flatMap((each): [string, string][] => {
    const local = ts.isPropertyAssignment(each) ? unwrap(each.initializer) : each.name;
    const isPlain = ts.isPropertyAssignment(each) || ts.isShorthandPropertyAssignment(each);
    return isPlain && local && ts.isIdentifier(local) && "text" in each.name
      ? [[each.name.text, local.text]]
      : [];
  });
  return names.length > 0 ? names : undefined;
}

function declaredNames(node: ts.Statement): string[] {
  const names = ts.isVariableStatement(node)
    ? node.declarationList.declarations.flatMap(({ name }) => [
        name,
        ...pickedNames(name).map(({ local }) => local),
      ])
    : [ts.isDeclarationStatement(node) ? node.name : undefined];
  return names.flatMap((name) => (name && ts.isIdentifier(name) ? [name.text] : []));
}

function originalName({ name, propertyName }: ts.ImportSpecifier | ts.ExportSpecifier): string {
  return (propertyName ?? name).text;
}

function textOf(specifier: ts.Expression | undefined): string | undefined {
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}
