import { type Document, Lexer, parseAllDocuments, type YAMLError } from "yaml";
import type { Fault } from "../../source/fault.js";
import { limits, showLimit } from "../../source/limits.js";
import { locator, type Position, startOf } from "../../source/position.js";
import { Flattener, noBreakSpace, type Nulls, Refusal } from "./flatten.js";
import { type Parsed, refused } from "./parsed.js";
import { indentContinuations, type Indented } from "./yaml-indentation.js";

// The library's own check for repeated keys takes quadratic time, so the flattener does that.
const options = { prettyErrors: false, uniqueKeys: false, resolveKnownTags: false };

export function parseYaml(file: string, text: string, nulls: Nulls = "empty"): Parsed {
  if (hasTooManyTokens(text)) {
    const message = `The file has more than ${showLimit("yamlTokens")} tokens`;
    return refused({ code: "limit-exceeded", message, at: startOf(file), advice: "Split it up." });
  }
  try {
    const { text: read, added, documents, error } = parseAsBoot(text.replace(/\r\n?/g, "\n"));
    const locateInRead = locator(file, read);
    const locate = (offset: number, length?: number): Position => {
      const at = locateInRead(offset, length);
      const moved = added.get(at.line);
      return moved ? { ...at, column: Math.max(1, at.column - moved) } : at;
    };
    if (error?.code === "RESOURCE_EXHAUSTION") return refused(tooDeep(file));
    if (error)
      return refused({ code: "syntax-error", ...inWords(error, read), at: locate(error.pos[0]) });
    const flattener = new Flattener(locate, nulls);
    return { documents: documents.map((document) => flattener.flatten(document)), faults: [] };
  } catch (error) {
    if (error instanceof Refusal) return refused(error.fault);
    if (error instanceof RangeError) return refused(tooDeep(file));
    throw error;
  }
}

interface Attempt extends Indented {
  readonly documents: readonly Document[];
  readonly error?: YAMLError;
}

function parseAsBoot(text: string): Attempt {
  const first = attempt({ text, added: new Map() });
  if (!first.error || first.error.code === "RESOURCE_EXHAUSTION") return first;
  const indented = indentContinuations(text);
  return indented.added.size > 0 ? attempt(indented) : first;
}

function attempt({ text, added }: Indented): Attempt {
  const documents = parseAllDocuments(text, options);
  // Boot takes a comment straight after a quote or a bracket, and `!!bool yes`.
  const bootTakes = ({ code, pos }: YAMLError): boolean =>
    code === "TAG_RESOLVE_FAILED"
      ? /^!!(int|float|bool|null)$/.test(text.slice(...pos))
      : code === "MISSING_CHAR" && /^["'[\]{},]#/.test(text.slice(pos[0] - 1, pos[0] + 1));
  const error = documents
    .flatMap(({ errors, warnings }) => [
      ...errors,
      ...warnings.filter((warning) => warning.code === "TAG_RESOLVE_FAILED"),
    ])
    .find((each) => !bootTakes(each));
  return { text, added, documents, error };
}

/** The parser takes about a kilobyte for each token, so size alone does not bound its memory. */
export function hasTooManyTokens(text: string): boolean {
  const tokens = new Lexer().lex(text);
  for (let count = 0; count <= limits.yamlTokens; count++) {
    if (tokens.next().done) return false;
  }
  return true;
}

function inWords(error: YAMLError, text: string): Pick<Fault, "message" | "advice"> {
  if (/^[\w.-]+:\u00a0/.test(text.slice(error.pos[0]))) return { message: noBreakSpace };
  if (error.code === "BAD_DQ_ESCAPE" && text.startsWith("\\${", error.pos[0]))
    return { message: error.message, advice: "In double quotes, a literal ${ is written \\\\${." };
  // `on-profile: !dev` is a tag on an empty value, and would otherwise be lost in silence.
  if (error.code !== "TAG_RESOLVE_FAILED") return { message: error.message };
  return {
    message: 'YAML reads a value that starts with "!" as a tag, and this is no tag that it knows',
    advice: "Put the value in quotes.",
  };
}

function tooDeep(file: string): Fault {
  return { code: "limit-exceeded", message: "The values nest too deeply", at: startOf(file) };
}
