import { ts } from "ts-morph";
import { decodeStrictly, decodeText } from "../decode.js";
import type { FileFacts } from "../facts.js";
import type { Fault } from "../fault.js";
import { limits, showLimit } from "../limits.js";
import { startOf } from "../position.js";
import { oversized } from "../read-file.js";
import { readConstructions } from "./constructions.js";
import { readDeclarations } from "./declarations.js";
import { readEvaluation } from "./evaluation.js";
import { readExports, readImports } from "./imports-and-exports.js";
import { isPlainJson } from "./plain-json.js";
import { readStartSteps } from "./start-steps.js";

/** The facts of a file as it is saved. */
export function factsOf(file: string, bytes: Uint8Array): FileFacts {
  const excess = oversized(file, bytes, "sourceBytes");
  if (excess) return noFacts(excess);
  const decoded = decodeStrictly(file, bytes);
  if ("text" in decoded) return readFacts(file, decoded.text);
  // TypeScript reads such a file in the same way, and says nothing.
  const facts = readFacts(file, decodeText(bytes));
  const { fault } = decoded;
  if (facts.fault) return { ...facts, fault: isGarbled(facts.fault, bytes) ? fault : facts.fault };
  const message = `${fault.message}, so its letters outside ASCII are lost`;
  return { ...facts, warning: { ...fault, code: "legacy-encoding", message } };
}

/** Whether a syntax error comes of the bytes that could not be decoded. */
function isGarbled({ at, message }: Fault, bytes: Uint8Array): boolean {
  if (message === "File appears to be binary") return true;
  const lines = decodeText(bytes).split(/\r\n|\r|\n/);
  return lines[at.line - 1]?.includes("\ufffd") ?? false;
}

/** A file with a syntax error keeps what the parser recovered, so one typo causes one problem. */
export function readFacts(
  file: string,
  text: string,
  select = (whole: ts.SourceFile): ts.SourceFile => whole,
): FileFacts {
  if (hasTooManyTokens(text))
    return noFacts(pastLimit(file, `has more than ${showLimit("sourceTokens")} tokens`));
  try {
    const whole = ts.createSourceFile(file, text, {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    });
    const source = select(whole);
    if (hasTooManyMembers(source))
      return noFacts(
        pastLimit(file, `has more than ${showLimit("classMembers")} class members and parameters`),
      );
    const imports = readImports(source);
    const { declarations, typeCalls } = readDeclarations(source);
    return {
      imports,
      hasTypeForms: true,
      ...readEvaluation(source, imports),
      ...readExports(source),
      declarations,
      typeCalls,
      constructions: readConstructions(source, imports, declarations),
      startSteps: readStartSteps(source, imports),
      fault: firstSyntaxError(source),
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return noFacts(pastLimit(file, "nests too deeply for the parser"));
  }
}

/** The parser's memory goes by words and signs, not by bytes. */
function hasTooManyTokens(text: string): boolean {
  if (text.length <= limits.sourceTokens) return false;
  const token = /[\p{L}\p{N}_$]+|\S/gu;
  let count = 0;
  while (count <= limits.sourceTokens && token.test(text)) count += 1;
  return count > limits.sourceTokens;
}

/** Each becomes a fact, which takes many times the memory of its two or three tokens. */
function hasTooManyMembers(source: ts.SourceFile): boolean {
  if (source.text.length <= 2 * limits.classMembers) return false;
  const waiting: ts.Node[] = [source];
  let count = 0;
  for (let node = waiting.pop(); node && count <= limits.classMembers; node = waiting.pop()) {
    for (const member of ts.isClassLike(node) ? node.members : [])
      count += 1 + (ts.isFunctionLike(member) ? member.parameters.length : 0);
    ts.forEachChild(node, (child) => void waiting.push(child));
  }
  return count > limits.classMembers;
}

function pastLimit(file: string, excess: string): Fault {
  const message = `${file} ${excess}, so it is not read`;
  return { code: "limit-exceeded", message, at: startOf(file), advice: "Split it up." };
}

export function noFacts(fault: Fault): FileFacts {
  const nothing = { imports: new Map(), exports: new Map(), starExports: [], typeCalls: [] };
  return { ...nothing, declarations: [], fault };
}

/** Later errors in a file mostly follow from the first. */
function firstSyntaxError(source: ts.SourceFile): Fault | undefined {
  // The parser's own list. The public way to it needs a whole program.
  const [first]: (ts.DiagnosticWithLocation | undefined)[] = Reflect.get(
    source,
    "parseDiagnostics",
  );
  if (!first) return undefined;
  const { line, character } = source.getLineAndCharacterOfPosition(first.start);
  return {
    code: "syntax-error",
    message: ts.flattenDiagnosticMessageText(first.messageText, " ").replace(/\.$/, ""),
    at: { file: source.fileName, line: line + 1, column: character + 1, length: first.length },
  };
}

export function jsonSyntaxError(file: string, text: string): Fault | undefined {
  if (isPlainJson(text)) return undefined;
  try {
    return firstSyntaxError(ts.parseJsonText(file, text));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return pastLimit(file, "nests too deeply for the parser");
  }
}

/** JSON as tsconfig files write it, with comments and trailing commas. */
export function readJson(text: string): Record<string, unknown> {
  return Object(ts.parseConfigFileTextToJson("tsconfig.json", text).config);
}
