const STRING = String.raw`("(?:[^"\\]|\\.)*")`;
const COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, "g");
const LAST_COMMA = new RegExp(String.raw`${STRING}|,(?<![[{,]\s*,)(?=\s*[\]}])`, "g");

/** What is longer or may nest deeper is left to the parser, which knows its own limits. */
const [mostCharacters, mostBrackets] = [20_000, 200];

/** Whether it is surely valid JSON, but for comments and last commas. That needs no parser loaded. */
export function isPlainJson(text: string): boolean {
  if (text.length > mostCharacters || text.split(/[[{]/).length > mostBrackets) return false;
  try {
    JSON.parse(text.replace(COMMENT, "$1 ").replace(LAST_COMMA, "$1"));
    return true;
  } catch {
    return false;
  }
}
