import path from "node:path";
import { ts } from "ts-morph";
import type { CallExpression, Declaration, Declared } from "../facts.js";
import { readClass, readHeritage } from "./classes.js";
import { readExpression } from "./expressions.js";
import { hasModifier, memberName, positionOf, unwrap } from "./nodes.js";
import { readType, readTypeParameters } from "./types.js";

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

/** Everything that the file declares, in source order, and its calls shaped like `typeOf<T>()`. */
export function readDeclarations(source: ts.SourceFile): {
  declarations: Declaration[];
  typeCalls: CallExpression[];
} {
  const declarations: Declaration[] = [];
  const typeCalls: CallExpression[] = [];
  const reachable = new Set<ts.Node>();

  function readStatement(node: ts.Node, namespaces: string[], exported: boolean): void {
    const declare = (name: ts.Identifier | undefined): Declared => ({
      name: name?.text ?? anonymousName(source),
      namespaces,
      exported,
      at: positionOf(name ?? node, source),
    });
    const readValue = (declared: Declared, value: ts.Expression | undefined): void => {
      const inner = value && unwrap(value);
      if (inner && ts.isClassExpression(inner)) return addClass(inner, declared);
      const constant = inner && readExpression(inner, source);
      declarations.push({ kind: "variable", ...declared, value: constant });
    };

    if (ts.isClassDeclaration(node)) addClass(node, declare(node.name));
    else if (ts.isVariableStatement(node)) {
      const isConst = (node.declarationList.flags & ts.NodeFlags.Const) !== 0;
      for (const { name, initializer } of node.declarationList.declarations) {
        if (ts.isIdentifier(name)) readValue(declare(name), isConst ? initializer : undefined);
      }
    } else if (ts.isExportAssignment(node) && !ts.isIdentifier(node.expression)) {
      readValue(declare(undefined), node.expression);
    } else if (ts.isModuleDeclaration(node) && ts.isIdentifier(node.name) && node.body) {
      declarations.push({ kind: "namespace", ...declare(node.name) });
      const inside = [...namespaces, node.name.text];
      if (ts.isModuleBlock(node.body)) readStatements(node.body.statements, inside);
      else readStatement(node.body, inside, true);
    } else if (ts.isFunctionDeclaration(node)) {
      declarations.push({ kind: "function", ...declare(node.name) });
    } else if (ts.isInterfaceDeclaration(node)) {
      declarations.push(readInterface(node, declare(node.name), source));
    } else if (ts.isTypeAliasDeclaration(node)) {
      const typeParameters = readTypeParameters(node.typeParameters, source);
      const type = readType(node.type, source);
      declarations.push({ kind: "alias", ...declare(node.name), typeParameters, type });
    } else if (ts.isEnumDeclaration(node)) {
      const members = node.members.map(({ name, initializer }) => ({
        name: memberName(name, source),
        value: initializer && readExpression(initializer, source),
      }));
      declarations.push({ kind: "enum", ...declare(node.name), members });
    }
  }

  function addClass(node: ts.ClassLikeDeclaration, declared: Declared): void {
    reachable.add(node);
    declarations.push(readClass(node, { ...declared, isLocal: false }, source));
  }

  function readStatements(statements: readonly ts.Statement[], namespaces: string[]): void {
    for (const each of statements) {
      readStatement(each, namespaces, hasModifier(each, ts.SyntaxKind.ExportKeyword));
    }
  }

  function readNested(node: ts.Node): void {
    if (ts.isClassLike(node) && node.name && !reachable.has(node)) {
      const at = positionOf(node.name, source);
      const declared = { name: node.name.text, namespaces: [], exported: false, isLocal: true, at };
      declarations.push(readClass(node, declared, source));
    } else if (ts.isCallExpression(node) && node.typeArguments && node.arguments.length === 0) {
      const call = readExpression(node, source);
      if (call.kind === "call") typeCalls.push(call);
    }
    ts.forEachChild(node, readNested);
  }

  readStatements(source.statements, []);
  readNested(source);
  declarations.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
  return { declarations, typeCalls };
}

function readInterface(
  node: ts.InterfaceDeclaration,
  declared: Declared,
  source: ts.SourceFile,
): Declaration {
  return {
    kind: "interface",
    ...declared,
    typeParameters: readTypeParameters(node.typeParameters, source),
    interfaces: readHeritage(node, ts.SyntaxKind.ExtendsKeyword, source),
    memberNames: node.members.flatMap(({ name, questionToken }) =>
      name && !questionToken ? [memberName(name, source)] : [],
    ),
  };
}
