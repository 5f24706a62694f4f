// TypeScript takes longer to load than to parse 500 files, and reading facts needs a twentieth of it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { transform } from "esbuild";
import ts from "typescript";

/** It would bring every compiler option along. `late-ts-morph.ts` finds it in the whole compiler. */
const leftOut = "convertCompilerOptionsFromJson";
/** Gives nodes their methods. The compiler does the same for symbols and types, too. */
const setUp = `setObjectAllocator({
  getNodeConstructor: () => NodeObject,
  getTokenConstructor: () => TokenObject,
  getIdentifierConstructor: () => IdentifierObject,
  getPrivateIdentifierConstructor: () => PrivateIdentifierObject,
  getSourceFileConstructor: () => SourceFileObject,
});`;

/**
 * Writes those statements of ts-morph's TypeScript that our uses of `ts` lead to, under its licence.
 * @returns {Promise<void>}
 */
export async function buildParser() {
  const morph = createRequire(import.meta.url).resolve("ts-morph");
  const common = createRequire(morph).resolve("@ts-morph/common");
  const text = fs.readFileSync(path.join(path.dirname(common), "typescript.js"), "utf8");
  const source = ts.createSourceFile("typescript.js", text, ts.ScriptTarget.Latest);
  // The compiler is one function, in which no inner name hides one of the top level.
  const statements = firstBlockIn(source)?.statements ?? [];
  const declaring = byName(statements, source);
  const used = namesInUse().filter((name) => declaring.has(name));

  const roots = [...used, ...(setUp.match(/\w+/g) ?? [])];
  const kept = new Set(roots.flatMap((name) => declaring.get(name) ?? []));
  for (const statement of kept)
    for (const name of namesIn(statement))
      for (const needed of declaring.get(name) ?? []) kept.add(needed);

  const body = statements.filter((each) => kept.has(each)).map((each) => each.getText(source));
  const whole = [...body, setUp, `module.exports = { ${used} };`].join("\n");
  const { code } = await transform(withoutUnusedMessages(whole), {
    minifyWhitespace: true,
    lineLimit: 500,
  });
  const licence = text.slice(0, text.indexOf("*/") + "*/".length);
  const notice = "// Changed from the original: only the parts that beanscope uses are left.";
  fs.writeFileSync("dist/parser.cjs", [licence, notice, '"use strict";', code].join("\n"));
}

/** @returns {string[]} Each `ts.name` in our source. Types are among them. */
function namesInUse() {
  const texts = fs
    .readdirSync("src/source", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => fs.readFileSync(`src/source/${file}`, "utf8"));
  const names = new Set(texts.join().match(/(?<=\bts\.)\w+/g));
  return [...names].filter((name) => name !== leftOut).sort();
}

/** @type {(node: ts.Node) => ts.Block | undefined} */
const firstBlockIn = (node) => (ts.isBlock(node) ? node : ts.forEachChild(node, firstBlockIn));

/**
 * @param {readonly ts.Statement[]} statements
 * @param {ts.SourceFile} source
 * @returns {Map<string, ts.Statement[]>} By each name that they declare or add to.
 */
function byName(statements, source) {
  /** @type {Map<string, ts.Statement[]>} */
  const found = new Map();
  for (const statement of statements)
    for (const name of subjectsOf(statement, source))
      found.set(name, [...(found.get(name) ?? []), statement]);
  return found;
}

/** @type {(statement: ts.Statement, source: ts.SourceFile) => string[]} */
function subjectsOf(statement, source) {
  if (ts.isFunctionDeclaration(statement)) return [statement.name?.text ?? ""];
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => [...namesIn(name)]);
  // The body of a namespace, a module's list of exports, or an assignment to a member.
  const forms = /\}\)\((\w+) \|\| \(\1 = \{\}\)\);$|^__export\((\w+),|^(?!module\.)(\w+)\.\w+ = /;
  return forms.exec(statement.getText(source))?.slice(1).filter(Boolean) ?? [];
}

/**
 * @param {ts.Node} node
 * @param {Set<string>} names
 * @returns {Set<string>} All but those of properties.
 */
function namesIn(node, names = new Set()) {
  if (ts.isIdentifier(node)) return names.add(node.text);
  const hasProperty =
    ts.isPropertyAccessExpression(node) || ts.isPropertyAssignment(node) || ts.isClassElement(node);
  ts.forEachChild(node, (child) => {
    if (!hasProperty || child !== node.name || !ts.isIdentifier(child)) namesIn(child, names);
  });
  return names;
}

/** @type {(code: string) => string} One table has all the compiler's messages, a line for each. */
function withoutUnusedMessages(code) {
  const used = new Set(code.match(/(?<=\bDiagnostics\.)\w+/g));
  return code.replace(/^ {2}(\w+): diag\((?:.*\),?\n|\n[^]*?^ {2}\),?\n)/gm, (line, name) =>
    used.has(name) ? line : "",
  );
}
