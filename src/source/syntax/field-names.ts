import { ts } from "ts-morph";
import { memberName } from "./nodes.js";

/** The names of all that can be read from an object type. Nothing, if an index signature opens it. */
export function readFieldNames(
  members: readonly ts.TypeElement[],
  source: ts.SourceFile,
): string[] | undefined {
  if (members.some(ts.isIndexSignatureDeclaration)) return undefined;
  return members.flatMap(({ name }) => (name ? [memberName(name, source)] : []));
}
