import { ts } from "ts-morph";
import { type CodeFacts, type Form, formKey, type Site } from "../code-facts.js";
import type { Expression } from "../facts.js";
import { readExpression } from "./expressions.js";
import { readFunction } from "./functions.js";
import { dottedName, positionOf, unwrap } from "./nodes.js";

export function readCode(file: string, text: string): CodeFacts {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const forms = new Map<string, Form>();
  const sites: Site[] = [];
  const chainedTo = new Set<ts.Node>();

  // A chain of calls is as deep as it is long, so the walk keeps a stack of its own.
  const waiting: [ts.Node, Omit<Site, "expression">][] = [[source, { namespaces: [], within: [] }]];

  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, around] = next;
    const form = readForm(node, source);
    const isNamed = ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
    const named = isNamed ? (node.name ?? node) : node;
    if (form) forms.set(formKey(positionOf(named, source)), form);
    if (ts.isCallExpression(node)) chainedTo.add(receiverOf(node).of);
    if (ts.isObjectLiteralExpression(node) || (ts.isCallExpression(node) && !chainedTo.has(node)))
      sites.push({ expression: readExpression(node, source), ...around });
    const inside =
      form?.kind === "function"
        ? { ...around, within: [...around.within, form] }
        : ts.isModuleDeclaration(node)
          ? { ...around, namespaces: [...around.namespaces, node.name.text] }
          : around;
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) waiting.push([child, inside]);
  }
  return { forms, sites };
}

const alternatives = [ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken];

function readForm(node: ts.Node, source: ts.SourceFile): Form | undefined {
  const read = (inner: ts.Expression): Expression => readExpression(inner, source);
  if (ts.isFunctionLike(node))
    return "body" in node && node.body ? readFunction(node, node.body, source) : undefined;
  if (ts.isNewExpression(node))
    return { kind: "new", of: read(node.expression), args: node.arguments?.map(read) ?? [] };
  if (ts.isCallExpression(node) && !dottedName(node.expression)) {
    const { of, method } = receiverOf(node);
    return { kind: "chain", of: read(of), method, args: node.arguments.map(read) };
  }
  if (ts.isConditionalExpression(node))
    return { kind: "choice", options: [node.whenTrue, node.whenFalse].map(read) };
  if (ts.isBinaryExpression(node) && alternatives.includes(node.operatorToken.kind))
    return { kind: "choice", options: [node.left, node.right].map(read) };
  return undefined;
}

function receiverOf(call: ts.CallExpression): { of: ts.Expression; method?: string } {
  const callee = unwrap(call.expression);
  return ts.isPropertyAccessExpression(callee)
    ? { of: unwrap(callee.expression), method: callee.name.text }
    : { of: callee };
}
