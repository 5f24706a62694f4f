import { ts } from "ts-morph";
import { isRelative } from "../specifiers.js";
import { descendantsOf, type Draft, type NeededImport } from "./draft.js";
import { append, insertBefore } from "./lists.js";

/** Makes the name available, through an import that is there if one will do. Gives its spelling. */
export function addImport(draft: Draft, needed: NeededImport): string {
  const clauses = draft.source.statements
    .filter(ts.isImportDeclaration)
    .filter((each) => specifierOf(each) === needed.specifier)
    .flatMap(({ importClause }) => importClause ?? []);
  const known = reuse(draft, clauses, needed);
  if (known !== undefined) return known;

  const local = freeName(draft, needed);
  const item = local === needed.name ? local : `${needed.name} as ${local}`;
  const mark = needed.isType && draft.manner.marksTypes ? "type " : "";
  const { padding } = draft.manner;
  const host = clauses
    .filter((clause) => needed.isType || !clause.isTypeOnly)
    .flatMap(({ namedBindings }) => namedBindings ?? [])
    .find(ts.isNamedImports);
  if (needed.name === "default") addDeclaration(draft, mark + local, needed);
  else if (needed.name === "*") addDeclaration(draft, `${mark}* as ${local}`, needed);
  else if (host) addInOrder(draft, host, (host.parent.isTypeOnly ? "" : mark) + item, needed.name);
  else addDeclaration(draft, `${mark}{${padding}${item}${padding}}`, needed);
  return local;
}

function reuse(
  draft: Draft,
  clauses: readonly ts.ImportClause[],
  { name, isType }: NeededImport,
): string | undefined {
  for (const clause of clauses) {
    const { namedBindings } = clause;
    const lacksValue = !isType && clause.isTypeOnly;
    if (name === "default" && clause.name) {
      if (lacksValue) dropTypeKeyword(draft, clause);
      return clause.name.text;
    }
    if (!namedBindings) continue;
    if (ts.isNamespaceImport(namedBindings)) {
      if (lacksValue) continue;
      return name === "*" ? namedBindings.name.text : `${namedBindings.name.text}.${name}`;
    }
    const item = namedBindings.elements.find((each) => importedName(each) === name);
    if (!item) continue;
    if (!isType && item.isTypeOnly) dropTypeKeyword(draft, item);
    if (lacksValue) {
      dropTypeKeyword(draft, clause);
      for (const other of namedBindings.elements)
        if (other !== item) draft.insert(other.getStart(), "type ");
    }
    return item.name.text;
  }
  return undefined;
}

function dropTypeKeyword(draft: Draft, node: ts.Node): void {
  draft.remove(node.getStart(), node.getStart() + "type".length);
}

function freeName({ source }: Draft, { local, specifier }: NeededImport): string {
  const taken = new Set(
    descendantsOf(source).flatMap((node) =>
      ts.isIdentifier(node) && isBinding(node) ? [node.text] : [],
    ),
  );
  let name = taken.has(local) && specifier === "beanscope" ? `Beanscope${local}` : local;
  for (let count = 2; taken.has(name); count++) name = `${local}${count}`;
  return name;
}

function isBinding(node: ts.Identifier): boolean {
  const { parent } = node;
  const isMember =
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isEnumMember(parent) ||
    ts.isPropertyAccessExpression(parent);
  return !isMember && Reflect.get(parent, "name") === node;
}

function addInOrder(draft: Draft, host: ts.NamedImports, text: string, name: string): void {
  const names = host.elements.map(importedName);
  const isSorted = names.every((each, index) => each.localeCompare(names[index - 1] ?? "") >= 0);
  const next = host.elements.find((each) => importedName(each).localeCompare(name) > 0);
  if (isSorted && next) insertBefore(draft, next, text);
  else append(draft, host.elements, text, draft.manner.padding);
}

/** A package goes before the project's own files, and a file last, so the others load as before. */
function addDeclaration(draft: Draft, clause: string, { specifier }: NeededImport): void {
  const { lineEnd, semicolon } = draft.manner;
  const line = `import ${clause} from ${draft.quoted(specifier)}${semicolon}`;
  const imports = draft.source.statements.filter(ts.isImportDeclaration);
  const previous = imports.findLast(
    (each) => isRelative(specifier) || !isRelative(specifierOf(each)),
  );
  if (previous) return draft.insert(draft.afterComments(previous.end), lineEnd + line);
  if (imports[0]) return draft.insert(imports[0].getStart(), line + lineEnd);
  const start = afterHeader(draft.source);
  // An import that has just been removed leaves the blank line that followed it.
  const spare = /(?<=^|\n\r?\n)\r?\n$/.exec(draft.source.text.slice(0, start))?.[0] ?? "";
  draft.splice(start - spare.length, start, line + lineEnd + lineEnd);
}

/** Past the comments that head the file, but before those that belong to its first statement. */
function afterHeader({ text, statements }: ts.SourceFile): number {
  let offset = statements[0]?.getStart() ?? text.length;
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, 0) ?? []).toReversed()) {
    const isApart = /\n\s*\n/.test(text.slice(end, offset));
    if (isApart || /^\/\/(\/|\s*@ts-(no)?check)/.test(text.slice(pos, end))) break;
    offset = pos;
  }
  return offset;
}

function importedName({ propertyName, name }: ts.ImportSpecifier): string {
  return (propertyName ?? name).text;
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : "";
}
