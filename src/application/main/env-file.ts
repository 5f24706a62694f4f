// One `.env` file, read by the parser that the application will use, with a position for each value.
import { parseEnv } from "node:util";
import { parse as parseAsDotenv } from "dotenv";
import { type Property, propertyAt } from "../../environment/property.js";
import { decodeText, evidentEncoding } from "../../source/decode.js";
import type { Fault } from "../../source/fault.js";

/** Who reads the file: our flag, `process.loadEnvFile` or dotenv. */
export type EnvReader = "--env-file" | "loadEnvFile" | "dotenv";

const assignment = /^\s*(?:export\s+)?([^\s=:#]+)\s*[=:]\s*(["'`]?)(.*)/;

/** The warnings are of lines that set nothing, which neither parser mentions. */
export function readEnvFile(
  file: string,
  bytes: Uint8Array,
  reader: EnvReader,
): { variables: Property[]; warnings: Fault[] } {
  const text = decodeText(bytes);
  const asRead = reader === "--env-file" ? text : Buffer.from(bytes).toString();
  // Node 20 loses the variable after a line of blanks, which our flag need not imitate.
  const parsed = reader === "loadEnvFile" ? parseEnv(asRead) : parseAsDotenv(asRead);
  const values = new Map(Object.entries(parsed).map(([name, value]) => [name, String(value)]));
  const lines = statementsIn(text);
  const lineOf = new Map(lines.map(({ name, line }) => [name, line]));
  const variables = [...values].map(([name, value]) =>
    propertyAt(name, value, { file, line: lineOf.get(name) ?? 1, column: 1, length: name.length }),
  );

  const unread = lines.find(({ name }) => name === undefined || !values.has(name));
  if (!unread) return { variables, warnings: [] };
  const isEncoding = unread.name !== undefined && asRead !== text && evidentEncoding(bytes);
  const warning = {
    code: "unread-variable",
    message: `${reader} reads no variable from line ${unread.line} of ${file}`,
    at: { file, line: unread.line, column: 1 },
    advice: isEncoding
      ? "Save it as UTF-8 without a byte-order mark."
      : "Write NAME=value, or start the line with #.",
  };
  return { variables, warnings: [warning] };
}

/** The lines that are not blank, a comment, or the rest of a quoted value. */
function statementsIn(text: string): { line: number; name?: string }[] {
  const lines = text.split(/\r\n|\r|\n/);
  const found: { line: number; name?: string }[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (/^\s*(#|$)/.test(line)) continue;
    const [, name, quote, rest] = assignment.exec(line) ?? [];
    found.push({ line: index + 1, name });
    if (!quote || rest?.includes(quote)) continue;
    let end = index + 1;
    while (lines[end]?.includes(quote) === false) end++;
    if (end < lines.length) index = end;
  }
  return found;
}
