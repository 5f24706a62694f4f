// What tsc has to see of other files to emit one file: the few declarations that its names lead to.
import { ts } from "ts-morph";
import { dottedName } from "../syntax/nodes.js";
import type { AmbientFile } from "./ambient.js";
import { type FindDeclarations, NameSearch, parsed } from "./name-search.js";

/** Plain data. Paths are absolute. */
export interface Excerpts {
  /** The text that stands in for each file. */
  readonly texts: readonly (readonly [file: string, text: string])[];
  /** Where the imports of those files, and of the emitted one, lead. */
  readonly links: readonly (readonly [from: string, specifier: string, to: string])[];
  /** Whether the emitted file uses a `const enum` that is merely declared. */
  readonly hasDeclaredEnum: boolean;
}

export interface EmitNeeds {
  /** Absent if the file can be transformed without tsc. */
  readonly excerpts?: Excerpts;
  /** The other files that the answer depends on. One that is missing has an empty text. */
  readonly reads: Excerpts["texts"];
}

export interface EmitQuestion {
  readonly file: string;
  readonly text: string;
  readonly hasMetadata: boolean;
  readonly ambient: readonly AmbientFile[];
  readonly find: FindDeclarations;
}

const importClause = /\bimport\b([^"'`;()]*?)(?:\bfrom\b|=)/g;
/** `a.b` or `a["b"]`, unless it is called or ends a path, as in `"./a.js"`. */
const memberRead = /(?<![\w$.])([\w$]+)\s*(?:\.\s*[\w$]+(?![\w$(<"'])|\[\s*["'`])/g;
const declaredEnum = /\bdeclare\s+const\s+enum\b/;

/** Only tsc emits decorator metadata, and the values of a `const enum` that is merely declared. */
export function emitNeedsOf({ file, text, hasMetadata, ambient, find }: EmitQuestion): EmitNeeds {
  const mayDecorate = hasMetadata && text.includes("@");
  const mentioned = ambient.filter(
    ({ enums, types }) => enums?.test(text) || (mayDecorate && types?.test(text)),
  );
  const hasAmbientEnum =
    declaredEnum.test(text) || mentioned.some(({ enums }) => enums?.test(text));
  if (!mayDecorate && !hasAmbientEnum && !readsMemberOfImport(text)) return { reads: [] };

  const source = parsed(file, text);
  const search = new NameSearch(source, find);
  let hasDecorator = false;
  const waiting: ts.Node[] = [source];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const path = memberPathOf(node);
    if (path) search.followValue(path);
    else ts.forEachChild(node, (child) => void waiting.push(child));
    if (!mayDecorate || !isDecorated(node)) continue;
    hasDecorator = true;
    for (const type of describedTypes(node)) search.followType(type);
  }
  const whole = mentioned.map((each) => [each.file, each.text] as const);
  const reads = [...search.reads, ...whole];
  const hasDeclaredEnum = hasAmbientEnum || search.hasFoundDeclaredEnum;
  if (!hasDecorator && !hasDeclaredEnum) return { reads };
  const texts = [...search.texts(), ...whole];
  return { reads, excerpts: { texts, links: search.links(), hasDeclaredEnum } };
}

/** A look at the text, which spares most files the parser. */
function readsMemberOfImport(text: string): boolean {
  const clauses = [...text.matchAll(importClause)].map(([, clause]) => clause).join();
  const imported = new Set(clauses.match(/[\w$]+/g));
  return [...text.matchAll(memberRead)].some(([, name = ""]) => imported.has(name));
}

function memberPathOf(node: ts.Node): string[] | undefined {
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return dottedName(node.expression);
  return ts.isPropertyAccessExpression(node) ? dottedName(node) : undefined;
}

/** A decorator on a parameter counts for its method, or for the class of its constructor. */
function isDecorated(node: ts.Node): boolean {
  const holders = [node, ...(ts.isFunctionLike(node) ? node.parameters : [])];
  return holders.some((each) => ts.canHaveDecorators(each) && ts.getDecorators(each)?.length);
}

/** The types that the metadata of a decorated class or member describes. */
function describedTypes(node: ts.Node): ts.TypeNode[] {
  if (ts.isClassLike(node))
    return node.members.filter(ts.isConstructorDeclaration).flatMap(describedTypes);
  if (ts.isPropertyDeclaration(node)) return node.type ? [node.type] : [];
  // A getter may take its type from the setter.
  const pair = ts.isAccessor(node) && ts.isClassLike(node.parent) ? node.parent.members : [];
  return [node, ...pair.filter(ts.isAccessor)]
    .filter(ts.isFunctionLike)
    .flatMap(({ type, parameters }) => [type, ...parameters.map((each) => each.type)])
    .filter((type) => type !== undefined);
}
