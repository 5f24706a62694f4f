// A declaration file has two ways to export that source files lack.
import { ts } from "ts-morph";
import type { Declaration, FileFacts } from "../facts.js";
import { dottedName, positionOf } from "./nodes.js";
import { readFacts } from "./read-facts.js";

export function readPackageFacts(file: string, text: string): FileFacts {
  let passedOn: Declaration[] = [];
  let exportsAll = false;
  const facts = readFacts(file, text, (whole) => {
    const source = moduleIn(whole);
    passedOn = source.statements.flatMap((each) => exportedByNamespace(each, [], source));
    exportsAll = !source.statements.some(
      (each) => ts.isExportAssignment(each) || (ts.isExportDeclaration(each) && each.exportClause),
    );
    return source;
  });
  const topLevel = facts.declarations.filter(({ namespaces }) => namespaces.length === 0);
  const implied = exportsAll ? topLevel.map(({ name }) => [name, name] as const) : [];
  return {
    ...facts,
    exports: new Map([...implied, ...facts.exports]),
    declarations: [...facts.declarations, ...passedOn],
  };
}

/** A file that is all `declare module "name" { … }` stands for the largest of those. */
function moduleIn(source: ts.SourceFile): ts.SourceFile {
  if (ts.isExternalModule(source)) return source;
  const [largest] = source.statements
    .filter(ts.isModuleDeclaration)
    .flatMap(({ name, body }) =>
      ts.isStringLiteral(name) && body && ts.isModuleBlock(body) ? [body] : [],
    )
    .sort((a, b) => b.statements.length - a.statements.length);
  return largest ? Object.assign(source, { statements: largest.statements }) : source;
}

/** `namespace a { export { b as c } }` comes to the same as `import a.c = b`. */
function exportedByNamespace(
  node: ts.Node,
  outer: readonly string[],
  source: ts.SourceFile,
): Declaration[] {
  if (!ts.isModuleDeclaration(node) || !node.body) return [];
  const namespaces = [...outer, node.name.text];
  if (!ts.isModuleBlock(node.body)) return exportedByNamespace(node.body, namespaces, source);
  const { statements } = node.body;
  const own = new Set(
    statements.flatMap((each) =>
      ts.isVariableStatement(each)
        ? each.declarationList.declarations.flatMap(({ name }) => dottedName(name) ?? [])
        : (ts.isDeclarationStatement(each) && each.name && dottedName(each.name)) || [],
    ),
  );
  return statements.flatMap((each) => {
    const clause = ts.isExportDeclaration(each) ? each.exportClause : undefined;
    if (!clause || !ts.isNamedExports(clause)) return exportedByNamespace(each, namespaces, source);
    return clause.elements
      .filter(({ name }) => !own.has(name.text))
      .map(({ name, propertyName = name }) => ({
        kind: "shorthand",
        name: [...namespaces, name.text].join("."),
        namespaces: [],
        exported: true,
        at: positionOf(name, source),
        path: own.has(propertyName.text) ? [...namespaces, propertyName.text] : [propertyName.text],
      }));
  });
}
