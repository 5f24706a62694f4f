import { ts } from "ts-morph";
import { mapped } from "../none.js";
import type { Signature } from "../type-facts.js";
import { hasModifier, memberName } from "./nodes.js";
import { withLocalNames } from "./type-form.js";
import { readType, readTypeParameters } from "./types.js";

export function readSignature(node: ts.SignatureDeclaration, source: ts.SourceFile): Signature {
  const parameters = node.parameters.filter(({ name }) => memberName(name, source) !== "this");
  return {
    typeParameters: readTypeParameters(node.typeParameters, source),
    parameters: mapped(parameters, ({ type, questionToken, initializer, dotDotDotToken }) => ({
      type: type && readType(type, source),
      isOptional: Boolean(questionToken ?? initializer),
      isRest: dotDotDotToken !== undefined,
    })),
    returnType:
      node.type && !isDecidedByThis(node, source)
        ? withLocalNames(readType(node.type, source), parameters, source)
        : undefined,
  };
}

/** A `this` parameter may decide the type arguments, and no call shows it. */
function isDecidedByThis(node: ts.SignatureDeclaration, source: ts.SourceFile): boolean {
  const [first] = node.parameters;
  return !!node.typeParameters && !!first && memberName(first.name, source) === "this";
}

/**
 * Those of the members that have no body: an interface's, overloads, a declaration file's. Also
 * those with a deciding `this` parameter, which the facts of a method leave out.
 */
export function readSignatures(
  members: readonly (ts.TypeElement | ts.ClassElement)[],
  source: ts.SourceFile,
): Signature[] | undefined {
  const signatures = members.flatMap((member): Signature[] => {
    if (ts.isCallSignatureDeclaration(member)) return [readSignature(member, source)];
    if (!ts.isMethodSignature(member) && !ts.isMethodDeclaration(member)) return [];
    if (ts.isMethodDeclaration(member) && member.body && !isDecidedByThis(member, source))
      return [];
    return [
      {
        name: memberName(member.name, source),
        isStatic: hasModifier(member, ts.SyntaxKind.StaticKeyword),
        isOptional: member.questionToken !== undefined,
        ...readSignature(member, source),
      },
    ];
  });
  return signatures.length > 0 ? signatures : undefined;
}
