import { ts } from "ts-morph";
import type { ClassFacts, Declared, MethodFacts, SlotFacts, TypeSyntax } from "../facts.js";
import { mapped, none } from "../none.js";
import { readDecorators } from "./expressions.js";
import { readFieldUses } from "./field-uses.js";
import { readMethodBody } from "./method-body.js";
import { dottedName, hasModifier, memberName, positionOf } from "./nodes.js";
import { readInitial } from "./shapes.js";
import { readSignatures } from "./signatures.js";
import { withLocalNames } from "./type-form.js";
import { evidentType, readType, readTypeParameters } from "./types.js";
import { readReturned } from "./values.js";

export function readClass(
  node: ts.ClassLikeDeclaration,
  declared: Declared & Pick<ClassFacts, "isLocal" | "heritage">,
  source: ts.SourceFile,
): ClassFacts {
  // Of overloads, the last declaration is the one with the body.
  const constructor = node.members.filter(ts.isConstructorDeclaration).at(-1);
  const parameterFields = (constructor?.parameters ?? [])
    .filter((parameter) => ts.getModifiers(parameter)?.length)
    .map((parameter) => ({ ...readSlot(parameter, source), decorators: none }));
  const methods = node.members.filter(ts.isMethodDeclaration);
  const getters = node.members.filter(ts.isGetAccessor).map(({ name }) => memberName(name, source));
  const fields = [...parameterFields, ...node.members.flatMap((each) => readField(each, source))];
  const [superclass] = readHeritage(node, ts.SyntaxKind.ExtendsKeyword, source);
  const { assignedFields, earlyReads } = readFieldUses(node, { fields, superclass }, source);
  const isConfiguration = [node, ...methods].some(looksLikeConfiguration);

  return {
    kind: "class",
    ...declared,
    isAbstract: hasModifier(node, ts.SyntaxKind.AbstractKeyword),
    decorators: readDecorators(node, source),
    typeParameters: readTypeParameters(node.typeParameters, source),
    superclass,
    interfaces: readHeritage(node, ts.SyntaxKind.ImplementsKeyword, source),
    constructorParameters:
      constructor && !passesArgumentsOn(constructor, declared)
        ? readParameters(constructor, source)
        : undefined,
    fields,
    assignedFields,
    earlyReads,
    getterNames: getters.length > 0 ? getters : undefined,
    methods: methods
      .filter((method) => method.body ?? hasModifier(method, ts.SyntaxKind.AbstractKeyword))
      .map((method) => readMethod(method, isConfiguration, source)),
    signatures: readSignatures(methods, source),
  };
}

/** By spelling, since nothing is linked yet. It only decides where a forgotten `@Bean` is looked for. */
function looksLikeConfiguration(node: ts.HasDecorators): boolean {
  return (ts.getDecorators(node) ?? none).some(({ expression }) => {
    const name = dottedName(ts.isCallExpression(expression) ? expression.expression : expression);
    return /^Bean$|(Configuration|Application)$/.test(name?.at(-1) ?? "");
  });
}

/** TypeScript makes a mixin's constructor take `...args`, which are those of the class below it. */
function passesArgumentsOn(
  { parameters: [first] }: ts.ConstructorDeclaration,
  { isLocal, heritage }: Pick<ClassFacts, "isLocal" | "heritage">,
): boolean {
  return isLocal && heritage !== undefined && first?.dotDotDotToken !== undefined;
}

export function readHeritage(
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  keyword: ts.SyntaxKind,
  source: ts.SourceFile,
): readonly TypeSyntax[] {
  const clause = node.heritageClauses?.find(({ token }) => token === keyword);
  return mapped(clause?.types, (type) => readType(type, source));
}

function readField(member: ts.ClassElement, source: ts.SourceFile): SlotFacts[] {
  if (ts.isPropertyDeclaration(member)) return [readSlot(member, source)];
  if (ts.isGetAccessor(member) && ts.getDecorators(member)?.length) {
    // No annotation of ours works on a getter. As a field, it gets told so.
    return [{ ...readMember(member, member.name, source), isOptional: false, isRest: false }];
  }
  const value = ts.isSetAccessor(member) ? member.parameters[0] : undefined;
  if (!value || !member.name) return [];
  return [{ ...readSlot(value, source), ...readMember(member, member.name, source) }];
}

function readParameters(
  node: ts.SignatureDeclaration,
  source: ts.SourceFile,
): readonly SlotFacts[] {
  const parameters = node.parameters.filter(({ name }) => memberName(name, source) !== "this");
  return mapped(parameters, (parameter) => readSlot(parameter, source, parameters));
}

function readSlot(
  node: ts.ParameterDeclaration | ts.PropertyDeclaration,
  source: ts.SourceFile,
  siblings: readonly ts.ParameterDeclaration[] = none,
): SlotFacts {
  const { type, initializer } = node;
  const { name, at, decorators, isStatic } = readMember(node, node.name, source);
  return {
    name,
    at,
    decorators,
    isStatic,
    type: type
      ? withLocalNames(readType(type, source), siblings, source)
      : initializer && evidentType(initializer, source),
    initial: readInitial(node, source),
    typeAt: type && positionOf(type, source),
    isOptional: Boolean(node.questionToken ?? (ts.isParameter(node) && initializer)),
    isRest: ts.isParameter(node) && node.dotDotDotToken !== undefined,
  };
}

function readMethod(
  node: ts.MethodDeclaration,
  isInConfiguration: boolean,
  source: ts.SourceFile,
): MethodFacts {
  const { name, at, decorators, isStatic } = readMember(node, node.name, source);
  // Only a bean method, an XML factory method, a listener or a runner can need its body read.
  const isOfInterest =
    decorators.length > 0 || !node.type || ["onApplicationEvent", "run"].includes(name);
  const body = node.body && isOfInterest ? readMethodBody(node.body, source) : undefined;
  const returnType =
    node.type && withLocalNames(readType(node.type, source), node.parameters, source);
  const isAsync = hasModifier(node, ts.SyntaxKind.AsyncKeyword);
  const result = returnType ?? body?.returnsNew;
  const mayMakeBean = decorators.length > 0 || isStatic || isInConfiguration;
  const isSettled = returnType ?? (body?.returnsNew && !body.isRetyped);
  return {
    name,
    at,
    decorators,
    isStatic,
    parameters: readParameters(node, source),
    returnType,
    returnsNew: body?.returnsNew,
    returnedValues:
      node.body && mayMakeBean && !isSettled ? readReturned(node, node.body, source) : undefined,
    typeParameters: readTypeParameters(node.typeParameters, source),
    isAsync,
    mayReturnPromise:
      isAsync || (result ? mentionsPromise(result) : (body?.returnsUnknown ?? false)),
    calls: decorators.length > 0 ? (body?.calls ?? none) : none,
    lookUps: body?.lookUps ?? none,
  };
}

function mentionsPromise(type: TypeSyntax): boolean {
  if (type.kind === "union") return type.members.some(mentionsPromise);
  return type.kind === "reference" && type.path[0] === "Promise";
}

/** Its callers name the parts, since V8 is slow to add to an object that starts with a spread. */
function readMember(
  node: ts.Node,
  name: ts.PropertyName | ts.BindingName,
  source: ts.SourceFile,
): Pick<SlotFacts, "name" | "at" | "decorators" | "isStatic"> {
  return {
    name: memberName(name, source),
    at: positionOf(name, source),
    decorators: readDecorators(node, source),
    isStatic: hasModifier(node, ts.SyntaxKind.StaticKeyword),
  };
}
