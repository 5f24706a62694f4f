import { parseDocument } from "yaml";
import { locator } from "../../source/position.js";
import type { Nulls } from "./flatten.js";
import { type Parsed, refused } from "./parsed.js";
import { hasTooManyTokens, parseYaml } from "./yaml.js";

/** `JSON.parse` judges the file. The YAML parser then reads it, because it keeps positions. */
export function parseJson(file: string, text: string, nulls?: Nulls): Parsed {
  if (text.trim() === "") return { documents: [], faults: [] };
  try {
    JSON.parse(text);
  } catch (error) {
    const complaint = error instanceof Error ? error.message : "";
    // The rest of the message quotes the file, which may hold secrets.
    const cause = complaint.replace(/( in JSON)? at position .*|, (\.\.\.)?".*|^".*/s, "");
    return refused({
      code: "syntax-error",
      message: `The file is not valid JSON${cause && `: ${cause}`}`,
      at: locator(file, text)(offsetOf(complaint, text)),
      advice: "JSON needs double quotes, and allows neither comments nor trailing commas.",
    });
  }
  // Valid JSON has tabs only between tokens, where YAML does not always allow them.
  return parseYaml(file, text.replaceAll("\t", " "), nulls);
}

/** Node leaves the position out of some messages. */
function offsetOf(complaint: string, text: string): number {
  const position = /at position (\d+)/.exec(complaint)?.[1];
  if (position) return Number(position);
  const options = { schema: "json", prettyErrors: false, uniqueKeys: false };
  const trailingComma = text.search(/,\s*\]/);
  const fallback = trailingComma < 0 ? text.trimEnd().length : trailingComma;
  if (hasTooManyTokens(text)) return fallback;
  try {
    return parseDocument(text, options).errors[0]?.pos[0] ?? fallback;
  } catch {
    return fallback;
  }
}
