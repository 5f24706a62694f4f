// Where the statements of one file or namespace send a dotted name, and which names a type uses.
import { ts } from "ts-morph";
import { dottedName, hasModifier } from "../syntax/nodes.js";

type Path = readonly string[];

/** `path` is what is looked for next. */
export type Step = { readonly statement: ts.Statement } & (
  | { readonly kind: "import" | "star"; readonly from: string; readonly path: Path }
  | { readonly kind: "alias"; readonly path: Path }
  | { readonly kind: "namespace"; readonly body: ts.ModuleBlock; readonly path: Path }
  | { readonly kind: "declaration"; readonly node: ts.Node }
);

/** An `export *` comes last, since any other export hides it. */
export function stepsFor(
  statements: readonly ts.Statement[],
  path: Path,
  as: "local" | "exported",
): Step[] {
  const steps = statements.flatMap((statement) => [
    ...(as === "local" ? imported(statement, path) : exported(statement, path)),
    ...declared(statement, path, as),
  ]);
  return steps.sort((a, b) => Number(a.kind === "star") - Number(b.kind === "star"));
}

function imported(statement: ts.Statement, [name, ...rest]: Path): Step[] {
  if (!ts.isImportDeclaration(statement) || !ts.isStringLiteral(statement.moduleSpecifier))
    return [];
  const step = { kind: "import", statement, from: statement.moduleSpecifier.text } as const;
  const { name: whole, namedBindings: named } = statement.importClause ?? {};
  if (whole && whole.text === name) return [{ ...step, path: ["default", ...rest] }];
  if (!named) return [];
  if (ts.isNamespaceImport(named)) return named.name.text === name ? [{ ...step, path: rest }] : [];
  return named.elements
    .filter((each) => each.name.text === name)
    .map((each) => ({ ...step, path: [(each.propertyName ?? each.name).text, ...rest] }));
}

function exported(statement: ts.Statement, path: Path): Step[] {
  const [name, ...rest] = path;
  if (ts.isExportAssignment(statement)) {
    const target = dottedName(statement.expression);
    if (!target || (name !== "default" && !statement.isExportEquals)) return [];
    return [{ kind: "alias", statement, path: [...target, ...(name === "default" ? rest : path)] }];
  }
  if (!ts.isExportDeclaration(statement)) return [];
  const { exportClause: clause, moduleSpecifier: specifier } = statement;
  const from = specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined;
  if (!clause) return from === undefined ? [] : [{ kind: "star", statement, from, path }];
  const paths = ts.isNamespaceExport(clause)
    ? [rest].filter(() => clause.name.text === name)
    : clause.elements
        .filter((each) => each.name.text === name)
        .map((each) => [(each.propertyName ?? each.name).text, ...rest]);
  return paths.map((next) =>
    from === undefined
      ? { kind: "alias", statement, path: next }
      : { kind: "import", statement, from, path: next },
  );
}

/** Whether a declaration is exported is left to tsc, except that it may be the default one. */
function declared(statement: ts.Statement, [name, ...rest]: Path, as: string): Step[] {
  const isDefault = as === "exported" && hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
  const nodes: readonly ts.Node[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return nodes
    .filter((node) => name !== undefined && (isDefault ? "default" : nameOf(node)) === name)
    .flatMap((node): Step | [] => {
      if (ts.isModuleDeclaration(node)) return intoNamespace(node, statement, rest);
      if (!ts.isImportEqualsDeclaration(node)) return { kind: "declaration", statement, node };
      const target = node.moduleReference;
      if (!ts.isExternalModuleReference(target))
        return { kind: "alias", statement, path: [...(dottedName(target) ?? []), ...rest] };
      if (!ts.isStringLiteral(target.expression)) return [];
      const path = rest.length > 0 ? rest : ["default"];
      return { kind: "import", statement, from: target.expression.text, path };
    });
}

/** `namespace A.B {}` is one statement. */
function intoNamespace(
  { body }: ts.ModuleDeclaration,
  statement: ts.Statement,
  path: Path,
): Step | [] {
  if (body && ts.isModuleBlock(body)) return { kind: "namespace", statement, body, path };
  const isNext = body && ts.isModuleDeclaration(body) && body.name.text === path[0];
  return isNext ? intoNamespace(body, statement, path.slice(1)) : [];
}

function nameOf(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

export interface Use {
  readonly path: Path;
  /** The specifier of `import("./x").Name`. */
  readonly from?: string;
  /** Whether it stands in `T["key"]` or `keyof T`. */
  readonly needsMembers: boolean;
}

/** The names in a type or a constant, except in calls and functions' bodies, which would lead far. */
export function usesIn(node: ts.Node, needsMembers = false): Use[] {
  const isName = ts.isIdentifier(node) || ts.isQualifiedName(node);
  const path = isName || ts.isPropertyAccessExpression(node) ? dottedName(node) : undefined;
  if (path) return [{ path, needsMembers }];
  if (ts.isBlock(node) || ts.isCallExpression(node) || ts.isNewExpression(node)) return [];
  if (ts.isFunctionLike(node)) return node.type ? usesIn(node.type) : [];
  // An array is an Array, whatever it holds, unless an element is picked.
  if (ts.isArrayTypeNode(node) && !needsMembers) return [];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    const [{ literal }, named] = [node.argument, node.qualifier && dottedName(node.qualifier)];
    return named && "text" in literal ? [{ path: named, from: literal.text, needsMembers }] : [];
  }
  const picks = needsMembers || ts.isIndexedAccessTypeNode(node) || ts.isTypeOperatorNode(node);
  const uses: Use[] = [];
  ts.forEachChild(node, (child) => {
    const isOwnName = child === (node as ts.NamedDeclaration).name;
    if (!isOwnName || ts.isShorthandPropertyAssignment(node))
      for (const use of usesIn(child, picks)) uses.push(use);
  });
  return uses;
}
