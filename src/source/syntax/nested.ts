import { ts } from "ts-morph";
import type { CallExpression, ClassFacts } from "../facts.js";
import { anonymousName } from "./anonymous-name.js";
import { readClass } from "./classes.js";
import { readExpression } from "./expressions.js";
import {
  isPlainFunction,
  type PlainFunction,
  positionOfClass,
  readMixinHeritage,
} from "./mixins.js";

interface Surroundings {
  readonly within?: PlainFunction;
  /** Of the nearest declaration around. An anonymous class goes by it. */
  readonly name?: string;
}

/** The classes that no import can reach, and the calls shaped like `typeOf<T>()`. */
export function readNested(
  source: ts.SourceFile,
  reachable: ReadonlySet<ts.Node>,
): { classes: ClassFacts[]; typeCalls: CallExpression[] } {
  const classes: ClassFacts[] = [];
  const typeCalls: CallExpression[] = [];
  // Not recursive: a generated chain of `+` or of calls is as deep as it is long.
  const nodes: ts.Node[] = [source];
  const outers: Surroundings[] = [{}];
  let around: Surroundings = {};
  const add = (child: ts.Node): void => {
    nodes.push(child);
    outers.push(around);
  };
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    around = inside(node, outers.pop() ?? {});
    if (ts.isClassLike(node) && !reachable.has(node)) {
      classes.push(...readLocalClass(node, around, source));
    } else if (ts.isCallExpression(node) && node.typeArguments && node.arguments.length === 0) {
      const call = readExpression(node, source);
      if (call.kind === "call") typeCalls.push(call);
    }
    ts.forEachChild(node, add);
  }
  return { classes, typeCalls: typeCalls.reverse() };
}

function inside(node: ts.Node, outer: Surroundings): Surroundings {
  if (isPlainFunction(node)) return { within: node, name: node.name?.text ?? outer.name };
  const isHolder = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  return isHolder && ts.isIdentifier(node.name) ? { ...outer, name: node.name.text } : outer;
}

/** An anonymous class is of interest only as a mixin, or for its decorators. */
function readLocalClass(
  node: ts.ClassLikeDeclaration,
  { within, name }: Surroundings,
  source: ts.SourceFile,
): ClassFacts[] {
  const heritage = readMixinHeritage(node, within, source);
  const isDecorated = [node, ...node.members].some(
    (each) => ts.canHaveDecorators(each) && ts.getDecorators(each),
  );
  if (!node.name && !heritage && !isDecorated) return [];
  const declared = {
    name: node.name?.text ?? name ?? anonymousName(source),
    namespaces: [],
    exported: false,
    at: positionOfClass(node, source),
  };
  return [readClass(node, { ...declared, isLocal: true, heritage }, source)];
}
