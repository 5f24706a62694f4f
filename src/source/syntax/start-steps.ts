// What a file does on the way to a start: it calls `run`, loads a `.env`, or sets a variable.
import { ts } from "ts-morph";
import type { Expression, FileFacts, StartStep } from "../facts.js";
import { importedName, loadedModule, localName, type Place, visitPlaces } from "./local-names.js";
import { dottedName, hasModifier, isAssignment, positionOf, unwrap } from "./nodes.js";
import { readArgument, type StartFile } from "./start-arguments.js";

/** Few files have any of this, and the others are not searched. */
const likelyText = /dotenv|loadEnvFile|process\.env|import\("beanscope"\)/;
const changingMethod = /^(push|unshift|splice|pop|shift|sort|reverse)$/;

export function readStartSteps(
  source: ts.SourceFile,
  imports: FileFacts["imports"],
): StartStep[] | undefined {
  const isMain =
    /(^|\/)main\.\w+$/.test(source.fileName) ||
    [...imports.values()].some(
      ({ specifier, name }) => specifier === "beanscope" && (name === "run" || name === "*"),
    );
  if (!isMain && !likelyText.test(source.text)) return undefined;

  const places = placesIn(source);
  const changed = new Set(places.flatMap(({ node }) => rootName(changedBy(node)) ?? []));
  changed.delete("process");
  const found = places.flatMap((place) => {
    const step = stepAt(place, { source, imports, changed });
    return step ? { step, within: functionAround(place) } : [];
  });
  const lastRun = found.findLast(({ step }) => step.kind === "run");
  const steps = found.filter((each, index) => {
    const isTooLate = lastRun && each.within === lastRun.within && index > found.indexOf(lastRun);
    // Nothing says that a function of another file is called before the start.
    const isRemote = each.within && !isMain && ["variable", "import"].includes(each.step.kind);
    return !isTooLate && !isRemote;
  });
  return steps.length > 0 ? steps.map(({ step }) => step) : undefined;
}

/** The calls and assignments, in source order. Beans are made after the start, so of a class only what is static counts. */
function placesIn(source: ts.SourceFile): Place[] {
  const found: Place[] = [];
  visitPlaces(source, (place) => {
    const { node } = place;
    if (ts.isCallExpression(node) || isAssignment(node)) found.push(place);
    const isOfInstance =
      ts.isClassElement(node) &&
      !ts.isClassStaticBlockDeclaration(node) &&
      !hasModifier(node, ts.SyntaxKind.StaticKeyword);
    return !isOfInstance;
  });
  return found.sort((a, b) => a.node.end - b.node.end);
}

function stepAt(place: Place, file: StartFile): StartStep | undefined {
  const { node } = place;
  const { source, imports } = file;
  const at = (): StartStep["at"] => positionOf(node, source);
  const target = changedBy(node);
  if (target && isVariables(target)) return { kind: "variable", at: at() };
  if (target && isMember(target) && isVariables(target.expression))
    return { kind: "variable", name: memberText(target), at: at() };
  if (!ts.isCallExpression(node)) return undefined;

  const loaded = loadedModule(node);
  if (loaded !== undefined)
    return {
      kind: "import",
      specifier: loaded,
      isConditional: isInBranch(place, source),
      at: at(),
    };
  const [first, second] = node.arguments;
  const read = (each?: ts.Expression): Expression | undefined =>
    each && readArgument(each, place, file);
  const callee = importedName(node.expression, place, imports);
  const called = callee
    ? `${callee.specifier.replace("node:", "")}.${callee.name}`
    : dottedName(node.expression)?.join(".");
  if (called === "process.loadEnvFile")
    return {
      kind: "loadEnvFile",
      argument: read(first),
      isConditional: isInBranch(place, source),
      at: at(),
    };
  if (called === "dotenv.config" || called === "dotenv.configDotenv")
    return {
      kind: "dotenv",
      argument: read(first),
      isConditional: isInBranch(place, source),
      at: at(),
    };
  if (called !== "beanscope.run") return undefined;
  const local = first && ts.isIdentifier(first) ? localName(first.text, place) : undefined;
  const given = local?.kind === "imported" ? local.from : read(first);
  return { kind: "run", source: given, options: read(second), at: at() };
}

/** What an assignment, `Object.assign` or a method such as `push` writes to. */
function changedBy(node: ts.Node): ts.Expression | undefined {
  if (isAssignment(node)) return unwrap(node.left);
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  if (dottedName(node.expression)?.join(".") === "Object.assign") return node.arguments[0];
  return changingMethod.test(node.expression.name.text) ? node.expression.expression : undefined;
}

type Member = ts.PropertyAccessExpression | ts.ElementAccessExpression;

function isMember(node: ts.Node): node is Member {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

function memberText(node: Member): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

function isVariables(node: ts.Expression): boolean {
  return dottedName(unwrap(node))?.join(".") === "process.env";
}

function rootName(target: ts.Expression | undefined): string | undefined {
  let node = target && unwrap(target);
  while (node && isMember(node)) node = unwrap(node.expression);
  return node && ts.isIdentifier(node) ? node.text : undefined;
}

function functionAround(start: Place): ts.Node | undefined {
  let place: Place | undefined = start;
  while (place && !ts.isFunctionLike(place.node)) place = place.outer;
  return place?.node;
}

/** Asking whether the file exists, or whether this is the main module, decides nothing. */
function isInBranch(start: Place, source: ts.SourceFile): boolean {
  for (let place = start; place.outer; place = place.outer) {
    const test = testOf(place.outer.node);
    const isIdle = /^[\w.]*existsSync\([^&|]*$|require\.main|import\.meta\.main/;
    if (test && test !== place.node && !isIdle.test(test.getText(source))) return true;
  }
  return false;
}

function testOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return node.condition;
  if (!ts.isBinaryExpression(node)) return undefined;
  return ["&&", "||", "??"].includes(ts.tokenToString(node.operatorToken.kind) ?? "")
    ? node.left
    : undefined;
}
