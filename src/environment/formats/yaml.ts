import { Lexer, parseAllDocuments, type YAMLError } from "yaml";
import type { Fault } from "../../source/fault.js";
import { limits, showLimit } from "../../source/limits.js";
import { locator, startOf } from "../../source/position.js";
import { Flattener, noBreakSpace, Refusal } from "./flatten.js";
import { type Parsed, refused } from "./parsed.js";

// The library's own check for repeated keys takes quadratic time, so the flattener does that.
const options = { prettyErrors: false, uniqueKeys: false, resolveKnownTags: false };

export function parseYaml(file: string, text: string): Parsed {
  if (hasTooManyTokens(text)) {
    const message = `The file has more than ${showLimit("yamlTokens")} tokens`;
    return refused({ code: "limit-exceeded", message, at: startOf(file), advice: "Split it up." });
  }
  const plain = text.replace(/\r\n?/g, "\n");
  const locate = locator(file, plain);
  try {
    const documents = parseAllDocuments(plain, options);
    const [error] = documents.flatMap(({ errors, warnings }) => [
      ...errors,
      ...warnings.filter((warning) => warning.code === "TAG_RESOLVE_FAILED"),
    ]);
    if (error?.code === "RESOURCE_EXHAUSTION") return refused(tooDeep(file));
    if (error)
      return refused({ code: "syntax-error", ...inWords(error, plain), at: locate(error.pos[0]) });
    const flattener = new Flattener(locate);
    return { documents: documents.map((document) => flattener.flatten(document)), faults: [] };
  } catch (error) {
    if (error instanceof Refusal) return refused(error.fault);
    if (error instanceof RangeError) return refused(tooDeep(file));
    throw error;
  }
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
