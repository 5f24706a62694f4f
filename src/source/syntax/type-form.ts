// Takes a type apart into a pattern and the names in it. What does not change the type is left out
// of the pattern: layout, comments, the order of members, and the names of parameters.
import { ts } from "ts-morph";
import type { TypeForm, TypeSyntax, WrittenName } from "../type-facts.js";
import { dottedName, memberName, positionOf } from "./nodes.js";

/** What the pattern calls each name that the type declares itself. A value's name ends in `()`. */
type Bound = ReadonlyMap<string, string>;

export function readForm(
  root: ts.Node,
  source: ts.SourceFile,
  readPart: (node: ts.TypeNode) => TypeSyntax,
): TypeForm {
  const types: TypeSyntax[] = [];
  const names: WrittenName[] = [];
  let isLocal = false;
  let count = 0;

  function part(node: ts.Node, bound: Bound): string {
    // Both link to one type, but `keyof any` is not `keyof unknown`.
    const isTop = /^(any|unknown)$/.test(ts.tokenToString(node.kind) ?? "");
    if (isTop || !isWholeType(node) || mentions(node, bound)) return spell(node, bound);
    types.push(readPart(node));
    return "%";
  }

  function name(node: ts.Node, bound: Bound, suffix = ""): string {
    const [first = "this", ...rest] = dottedName(node) ?? [];
    const own = bound.get(first + suffix);
    if (own !== undefined) return [own, ...rest].join(".");
    isLocal ||= first === "this";
    names.push({ path: [first, ...rest] });
    return "@";
  }

  function spell(node: ts.Node, outer: Bound): string {
    const declared = namesDeclaredBy(node);
    const bound = new Map(outer);
    for (const each of declared) bound.set(each, `$${count++}`);
    const all = (nodes: readonly ts.Node[] = []): string[] => nodes.map((n) => part(n, bound));

    if (ts.isIdentifier(node)) return node.text;
    if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
    if (ts.isTemplateLiteralToken(node)) return node.getText(source);
    if (ts.isComputedPropertyName(node)) {
      const { expression } = node;
      return `[${dottedName(expression) ? name(expression, bound, "()") : spell(expression, bound)}]`;
    }
    if (ts.isTypeLiteralNode(node)) return `{${all(sorted(node.members, source)).join(";")}}`;
    if (ts.isImportTypeNode(node)) {
      const { argument, qualifier, isTypeOf, typeArguments } = node;
      const from = argument.getText(source).slice(1, -1);
      names.push({ path: (qualifier && dottedName(qualifier)) ?? [], from });
      return `${isTypeOf ? "typeof " : ""}@${typeArguments ? ` < ${all(typeArguments).join(" , ")} >` : ""}`;
    }
    isLocal ||= ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.UniqueKeyword;

    const words: string[] = [];
    let end = node.getStart(source);
    ts.forEachChild(node, (child) => {
      words.push(...signsIn(source.text.slice(end, child.getStart(source))));
      words.push(spellChild(node, child, isOutsideInfer(node, child) ? outer : bound));
      end = child.end;
    });
    words.push(...signsIn(source.text.slice(end, node.end)));
    if (ts.isTypeElement(node) && /^[;,]$/.test(words.at(-1) ?? "")) words.pop();
    return words.join(" ");
  }

  function spellChild(node: ts.Node, child: ts.Node, bound: Bound): string {
    const isName = "name" in node && node.name === child;
    if (ts.isTypeReferenceNode(node) && child === node.typeName) return name(child, bound);
    if (ts.isTypeQueryNode(node) && child === node.exprName) return name(child, bound, "()");
    if (ts.isTypePredicateNode(node) && child === node.parameterName)
      return bound.get(`${child.getText(source)}()`) ?? "this";
    if (isName && ts.isTypeParameterDeclaration(node)) return name(child, bound);
    if (isName && ts.isParameter(node)) {
      const text = child.getText(source);
      return text === "this" ? text : (bound.get(`${text}()`) ?? "$");
    }
    return isName && ts.isStringLiteral(child) && /^[a-z_]\w*$/i.test(child.text)
      ? child.text
      : part(child, bound);
  }

  const pattern = spell(root, new Map());
  return { pattern, types, names, onlyAt: isLocal ? positionOf(root, source) : undefined };
}

/** The others mean something only as a piece of the type around them. */
function isWholeType(node: ts.Node): node is ts.TypeNode {
  return (
    ts.isTypeNode(node) &&
    !ts.isNamedTupleMember(node) &&
    !ts.isRestTypeNode(node) &&
    !ts.isOptionalTypeNode(node) &&
    !ts.isTypePredicateNode(node) &&
    !ts.isTemplateLiteralTypeSpan(node)
  );
}

function namesDeclaredBy(node: ts.Node): string[] {
  if (ts.isMappedTypeNode(node)) return [node.typeParameter.name.text];
  if (ts.isConditionalTypeNode(node)) return inferredIn(node.extendsType);
  if (!ts.isFunctionLike(node)) return [];
  return [
    ...(node.typeParameters ?? []).map(({ name }) => name.text),
    ...node.parameters.flatMap(({ name }) => (ts.isIdentifier(name) ? `${name.text}()` : [])),
  ];
}

function inferredIn(node: ts.Node): string[] {
  const found = ts.isInferTypeNode(node) ? [node.typeParameter.name.text] : [];
  ts.forEachChild(node, (child) => {
    if (!ts.isConditionalTypeNode(node) || child !== node.extendsType)
      found.push(...inferredIn(child));
  });
  return found;
}

function isOutsideInfer(node: ts.Node, child: ts.Node): boolean {
  return ts.isConditionalTypeNode(node) && (child === node.checkType || child === node.falseType);
}

function mentions(node: ts.Node, bound: Bound): boolean {
  if (bound.size === 0) return false;
  if (ts.isIdentifier(node)) return bound.has(node.text);
  const named = ts.isTypeQueryNode(node)
    ? node.exprName
    : ts.isComputedPropertyName(node) && node.expression;
  const value = named ? dottedName(named)?.[0] : undefined;
  if (value !== undefined && bound.has(`${value}()`)) return true;
  return ts.forEachChild(node, (child) => mentions(child, bound)) ?? false;
}

/** Overloads keep their order, which matters. */
function sorted(members: readonly ts.TypeElement[], source: ts.SourceFile): ts.TypeElement[] {
  const keyOf = ({ name }: ts.TypeElement): string => (name ? memberName(name, source) : "");
  return members.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}

/** The keywords and punctuation between two nodes, without a trailing comma. */
function signsIn(gap: string): string[] {
  const bare = gap.replace(/\/\/.*|\/\*[^]*?\*\//g, " ").replace(/,(?=\s*[)\]>])|;(?=\s*\})/g, "");
  return bare.match(/\w+|=>|\S/g) ?? [];
}

/** The type, marked as one of its own wherever it asks for the `typeof` one of these parameters. */
export function withLocalNames(
  type: TypeSyntax,
  parameters: readonly ts.ParameterDeclaration[],
  source: ts.SourceFile,
): TypeSyntax {
  const mark = (each: TypeSyntax): TypeSyntax => withLocalNames(each, parameters, source);
  if (type.kind === "reference")
    return type.args.length === 0 ? type : { ...type, args: type.args.map(mark) };
  if ("members" in type) return { ...type, members: type.members.map(mark) };
  if (type.kind !== "opaque" || !type.form) return type;
  const { pattern, types, names, onlyAt } = type.form;
  const local = parameters.find(({ name }) => names.some(({ path }) => binds(name, path[0])));
  const at = local ? positionOf(local, source) : onlyAt;
  return { ...type, form: { pattern, types: types.map(mark), names, onlyAt: at } };
}

function binds(name: ts.BindingName, text: string | undefined): boolean {
  if (ts.isIdentifier(name)) return name.text === text;
  return name.elements.some((each) => ts.isBindingElement(each) && binds(each.name, text));
}
