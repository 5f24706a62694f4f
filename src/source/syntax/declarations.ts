import { ts } from "ts-morph";
import type { CallExpression, Declaration, Declared, Expression } from "../facts.js";
import { anonymousName } from "./anonymous-name.js";
import { readClass, readHeritage } from "./classes.js";
import { readExpression } from "./expressions.js";
import { isExportedByName, requiredModule } from "./imports-and-exports.js";
import { readMixin, readMixinHeritage } from "./mixins.js";
import { readNested } from "./nested.js";
import { dottedName, hasModifier, memberName, pickedNames, positionOf, unwrap } from "./nodes.js";
import { readShape } from "./shapes.js";
import { readSignature, readSignatures } from "./signatures.js";
import { readType, readTypeParameters } from "./types.js";
import { readHeld } from "./values.js";

/** Everything that the file declares, in source order, and its calls shaped like `typeOf<T>()`. */
export function readDeclarations(source: ts.SourceFile): {
  declarations: Declaration[];
  typeCalls: CallExpression[];
} {
  const declarations: Declaration[] = [];
  const reachable = new Set<ts.Node>();

  function readStatement(node: ts.Node, namespaces: string[], exported: boolean): void {
    const declare = (name: ts.Identifier | undefined): Declared => ({
      name: name?.text ?? anonymousName(source),
      namespaces,
      exported,
      at: positionOf(name ?? node, source),
    });
    const readValue = (
      declared: Declared,
      value: ts.Expression | undefined,
      isConst = true,
      type?: ts.TypeNode,
    ): void => {
      const inner = value && unwrap(value);
      if (inner && ts.isClassExpression(inner)) return addClass(inner, declared);
      const constant = inner && isConst ? readExpression(inner, source) : undefined;
      const mixin = inner && isConst ? readMixin(inner, source) : undefined;
      const holds = readHeld({ type, initializer: value }, source);
      declarations.push({ kind: "variable", ...declared, value: constant, mixin, holds });
    };

    if (ts.isClassDeclaration(node)) addClass(node, declare(node.name));
    else if (ts.isVariableStatement(node)) {
      const isConst = (node.declarationList.flags & ts.NodeFlags.Const) !== 0;
      for (const { name, initializer, type } of node.declarationList.declarations) {
        if (requiredModule(initializer) !== undefined) continue;
        if (ts.isIdentifier(name)) readValue(declare(name), initializer, isConst, type);
        const holder = isConst && initializer && dottedName(unwrap(initializer));
        for (const { local, member } of pickedNames(name)) {
          const declared = declare(local);
          const value: Expression | undefined = holder
            ? { kind: "name", path: [...holder, member], at: declared.at }
            : undefined;
          declarations.push({ kind: "variable", ...declared, value });
        }
      }
    } else if (ts.isExportAssignment(node) && !isExportedByName(node)) {
      readValue(declare(undefined), node.expression);
    } else if (ts.isImportEqualsDeclaration(node)) {
      const path = dottedName(node.moduleReference);
      if (path) declarations.push({ kind: "shorthand", ...declare(node.name), path });
    } else if (ts.isModuleDeclaration(node) && ts.isIdentifier(node.name) && node.body) {
      declarations.push({ kind: "namespace", ...declare(node.name) });
      const inside = [...namespaces, node.name.text];
      if (ts.isModuleBlock(node.body)) readStatements(node.body.statements, inside);
      else readStatement(node.body, inside, true);
    } else if (ts.isFunctionDeclaration(node)) {
      const declared = declare(node.name);
      const last = declarations.at(-1);
      const isBehindOverloads =
        node.body && last?.kind === "function" && last.name === declared.name;
      declarations.push({
        kind: "function",
        ...declared,
        signature: node.type && !isBehindOverloads ? readSignature(node, source) : undefined,
        mixin: readMixin(node, source),
      });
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
    const heritage = readMixinHeritage(node, undefined, source);
    declarations.push(readClass(node, { ...declared, isLocal: false, heritage }, source));
  }

  function readStatements(statements: readonly ts.Statement[], namespaces: string[]): void {
    for (const each of statements) {
      readStatement(each, namespaces, hasModifier(each, ts.SyntaxKind.ExportKeyword));
    }
  }

  readStatements(source.statements, []);
  const { classes, typeCalls } = readNested(source, reachable);
  for (const each of classes) declarations.push(each);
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
    shape: readShape(node.members, source),
    signatures: readSignatures(node.members, source),
    memberNames: node.members.flatMap(({ name, questionToken }) =>
      name && !questionToken ? [memberName(name, source)] : [],
    ),
  };
}
