import type { Fault } from "../../source/fault.js";
import { splitOutsidePlaceholders } from "../placeholders.js";
import { type Property, propertyAt } from "../property.js";
import type { Parsed } from "./parsed.js";

/** One character of an entry, after its escape is undone. */
interface Character {
  readonly text: string;
  readonly escaped: boolean;
}

const blanks = " \t\f";
const escapes = new Map(Object.entries({ t: "\t", n: "\n", r: "\r", f: "\f" }));

/** Java's `.properties` format, with Spring Boot's `#---` between documents. */
export function parseProperties(file: string, text: string): Parsed {
  const lines = text.split(/\r\n|\r|\n/);
  const documents: Property[][] = [[]];
  const faults: Fault[] = [];

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (separatesDocuments(lines, index)) documents.push([]);
    const start = line.search(/[^ \t\f]/);
    if (start < 0 || /[#!]/.test(line.charAt(start))) continue;

    const at = { file, line: index + 1, column: start + 1, length: line.length - start };
    const parts = [line.slice(start)];
    while (continues(parts.at(-1) ?? "")) {
      parts.push((parts.pop() ?? "").slice(0, -1), (lines[++index] ?? "").replace(/^[ \t\f]+/, ""));
    }
    const characters = undoEscapes(parts.join(""));
    if (!characters) {
      const message = "\\u must be followed by four hexadecimal digits";
      faults.push({ code: "syntax-error", message, at, advice: "For a backslash, write \\\\." });
    } else if (characters.length > 0) {
      for (const [key, value] of entriesIn(characters))
        documents.at(-1)?.push(propertyAt(key, value, at));
    }
  }
  return { documents, faults };
}

/** Next to another comment, `#---` is only a ruler. */
function separatesDocuments(lines: readonly string[], index: number): boolean {
  const sign = /^([#!])---\s*$/.exec(lines[index] ?? "")?.[1];
  return !!sign && ![lines[index - 1], lines[index + 1]].some((line) => line?.startsWith(sign));
}

function continues(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes += 1;
  return backslashes % 2 === 1;
}

/** Gives nothing if a `\u` escape is malformed. */
function undoEscapes(entry: string): Character[] | undefined {
  const characters: Character[] = [];
  for (const [plain, code, escape] of entry.matchAll(/\\u([\da-fA-F]{4})|\\(.)|./gs)) {
    if (escape === "u") return undefined;
    const decoded = code ? String.fromCharCode(parseInt(code, 16)) : escapes.get(escape ?? "");
    characters.push({ text: decoded ?? escape ?? plain, escaped: plain.length > 1 });
  }
  return characters;
}

/** `key[]=a,b` stands for `key[0]=a` and `key[1]=b`. */
function entriesIn(characters: readonly Character[]): [key: string, value: string][] {
  let keyEnd = 0;
  while (keyEnd < characters.length && !isOneOf(`=:${blanks}`, characters[keyEnd])) keyEnd += 1;
  const key = textOf(characters.slice(0, keyEnd));
  const rest = trimmed(characters.slice(keyEnd));
  const value = isOneOf("=:", rest[0]) ? trimmed(rest.slice(1)) : rest;
  if (!key.endsWith("[]")) return [[key, textOf(value)]];
  const items = itemsIn(value).map((item) => textOf(trimmed(item)));
  if (items.at(-1) === "") items.pop();
  const list = key.slice(0, -2);
  return items.length > 0 ? items.map((item, index) => [`${list}[${index}]`, item]) : [[list, ""]];
}

function itemsIn(value: readonly Character[]): Character[][] {
  const signs = value.map(({ text, escaped }) => (escaped ? " " : text)).join("");
  let start = 0;
  return splitOutsidePlaceholders(signs).map(({ length }) => {
    start += length + 1;
    return value.slice(start - length - 1, start - 1);
  });
}

/** Java keeps blanks at the end of a value, where nobody can see them. We drop them. */
function trimmed(characters: readonly Character[]): Character[] {
  const isText = (character: Character): boolean => !isOneOf(blanks, character);
  return characters.slice(characters.findIndex(isText), characters.findLastIndex(isText) + 1);
}

function isOneOf(signs: string, character: Character | undefined): boolean {
  return character !== undefined && !character.escaped && signs.includes(character.text);
}

/** The backslash of `\${` stays, since it is meant for the placeholder. */
function textOf(characters: readonly Character[]): string {
  return characters
    .map(({ text, escaped }, index) =>
      escaped && text === "$" && characters[index + 1]?.text === "{" ? "\\$" : text,
    )
    .join("");
}
