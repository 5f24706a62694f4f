// An argument of a call in a main file. Unlike a decorator's, it may name a local constant or make a path.
import { posix } from "node:path";
import { ts } from "ts-morph";
import { type Expression, type FileFacts, IN_PROJECT } from "../facts.js";
import { readExpression } from "./expressions.js";
import { importedName, localName, type Place } from "./local-names.js";
import { dottedName, positionOf, unwrap } from "./nodes.js";

export interface StartFile {
  readonly source: ts.SourceFile;
  readonly imports: FileFacts["imports"];
  /** The names whose members the file assigns to, or whose elements it adds or removes. */
  readonly changed: ReadonlySet<string>;
}

export function readArgument(
  argument: ts.Expression,
  place: Place,
  file: StartFile,
  /** The constants that lead here. */
  through: readonly ts.Node[] = [],
): Expression {
  const { source, changed } = file;
  return readExpression(argument, source, through.length, (node, read) => {
    const at = positionOf(node, source);
    const parts = pathParts(node, place, file);
    if (parts) {
      const text = (value: string): Expression => ({ kind: "literal", value, at });
      const all = parts.map((part) => (typeof part === "string" ? text(part) : read(part)));
      return { kind: "template", parts: all.flatMap((part) => [text("/"), part]).slice(1), at };
    }
    const [name = "", ...members] = dottedName(node) ?? [];
    const local = localName(name, place);
    const unknown: Expression = { kind: "other", what: [name, ...members].join("."), at };
    if (changed.has(name)) return { ...unknown, what: `${name}, which this file changes,` };
    if (local?.kind !== "const") return local && unknown;
    if (through.includes(local.value)) return unknown;
    if (ts.isClassExpression(unwrap(local.value))) return undefined;
    return members.reduce<Expression>(
      (of, value) => ({ kind: "member", of, key: { kind: "literal", value, at }, at }),
      readArgument(local.value, local.place, file, [...through, local.value]),
    );
  });
}

/** The usual ways to name a file beside the code, or in the working directory. */
function pathParts(
  node: ts.Expression,
  place: Place,
  { source, imports }: StartFile,
): readonly (string | ts.Expression)[] | undefined {
  const folder = IN_PROJECT + posix.dirname(source.fileName);
  const isWritten = (each: ts.Node | undefined, text: string): boolean =>
    each?.getText(source) === text;
  if (isWritten(node, "__dirname") || isWritten(node, "import.meta.dirname")) return [folder];
  if (isWritten(node, "process.cwd()")) return ["."];
  if (ts.isNewExpression(node) && isWritten(node.expression, "URL")) {
    const [relative, base] = node.arguments ?? [];
    return relative && isWritten(base, "import.meta.url") ? [folder, relative] : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = importedName(node.expression, place, imports);
  const called = `${callee?.specifier.replace("node:", "")}.${callee?.name}`;
  return ["path.join", "path.resolve", "url.fileURLToPath"].includes(called)
    ? node.arguments
    : undefined;
}
