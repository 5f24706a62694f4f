// Finds the `#{name}` parameters of a statement, by PostgreSQL's rules for quotes and comments.
import { MapperFault } from "./errors.js";

export interface ParsedSql {
  /** With `$1` for the first of the names, and so on. */
  readonly sql: string;
  /** Each once: `id`, `user.name`. */
  readonly names: readonly string[];
  /** Whether the statement itself, and not one in brackets, has a `returning` clause. */
  readonly hasReturning: boolean;
}

interface Token {
  readonly kind: "comment" | "quoted" | "dollar-quoted" | "parameter" | "other";
  readonly text: string;
}

const wordCharacter = /[\w$\u0080-\uffff]/;
const path = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(\.[\p{ID_Continue}$]+)*$/u;

export function parseSql(written: string): ParsedSql {
  const tokens = tokensOf(written);
  const code = tokens.filter(({ kind, text }) => kind !== "comment" && text.trim() !== "");
  check(code);
  const names: string[] = [];
  const parts = tokens.map(({ kind, text }, index) => {
    if (kind !== "parameter") return text;
    const name = text.slice(2, -1).trim();
    if (!path.test(name))
      throw new MapperFault(
        `has ${text}, which names no parameter`,
        "Write #{name} or #{name.field}. For a type, cast it: #{name}::text.",
      );
    if (!names.includes(name)) names.push(name);
    const gap = (neighbour = ""): string => (wordCharacter.test(neighbour) ? " " : "");
    const [before, after] = [tokens[index - 1]?.text.at(-1), tokens[index + 1]?.text[0]];
    return `${gap(before)}$${names.indexOf(name) + 1}${gap(after)}`;
  });
  return { sql: parts.join(""), names, hasReturning: hasReturning(code) };
}

function check(code: readonly Token[]): void {
  if (code.every(({ text }) => text === ";"))
    throw new MapperFault("has empty SQL", "Write a statement.");
  for (const [index, { kind, text }] of code.entries()) {
    // In a string, only what looks like a parameter is taken for an attempt at one.
    const spliced = [...text.matchAll(/\$\{([^}]*)\}?/g)].find(
      ([, name = ""]) => kind === "other" || (kind === "quoted" && path.test(name.trim())),
    );
    if (spliced) {
      const bound = `#{${spliced[1]?.trim()}}`;
      throw new MapperFault(
        `has ${spliced[0]}, which would splice text into the SQL`,
        kind === "quoted"
          ? `Bind it outside the quotes, as in '%' || ${bound} || '%'.`
          : `Write ${bound}, which is bound.`,
      );
    }
    if (/^\$\d/.test(text))
      throw new MapperFault(`has the numbered parameter ${text}`, "Name it: #{name}.");
    if (text === ";" && code[index + 1] && code[index + 1]?.text !== ";")
      throw new MapperFault(
        "has several statements",
        "Give each its own method, or join them in a with query.",
      );
  }
}

function hasReturning(code: readonly Token[]): boolean {
  let depth = 0;
  return code.some(({ text }) => {
    depth += Number(text === "(") - Number(text === ")");
    return depth === 0 && text.toLowerCase() === "returning";
  });
}

/** How each token opens, and the whole of it. One that opens and does not end is a fault. */
const forms: readonly { kind: Token["kind"]; opening: RegExp; whole?: RegExp }[] = [
  { kind: "comment", opening: /--[^\r\n]*/y },
  { kind: "quoted", opening: /e'/iy, whole: /e'(?:[^'\\]|\\[^]|'')*'(?!')/iy },
  { kind: "quoted", opening: /'/y, whole: /'[^']*'/y },
  { kind: "quoted", opening: /"/y, whole: /"[^"]*"/y },
  { kind: "parameter", opening: /#\{/y, whole: /#\{[^}]*\}/y },
  { kind: "other", opening: /\$\{[^}]*\}?|\$\d+/y },
  {
    kind: "dollar-quoted",
    opening: /\$[\w\u0080-\uffff]*\$/y,
    whole: /(\$[\w\u0080-\uffff]*\$)[^]*?\1/y,
  },
  { kind: "other", opening: /[a-z_\u0080-\uffff](?:[\w\u0080-\uffff]|\$(?!\{))*|\s+|[^]/iy },
];

function tokensOf(sql: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < sql.length;) {
    const token = sql.startsWith("/*", offset) ? blockComment(sql, offset) : tokenAt(sql, offset);
    tokens.push(token);
    offset += token.text.length;
  }
  return tokens;
}

function tokenAt(sql: string, offset: number): Token {
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = offset;
    return pattern.exec(sql)?.[0];
  };
  const form = forms.find(({ opening }) => match(opening) !== undefined);
  const text = form && match(form.whole ?? form.opening);
  if (!form || text === undefined) throw unclosed(sql, offset);
  return { kind: form.kind, text };
}

/** They nest. */
function blockComment(sql: string, offset: number): Token {
  let depth = 0;
  for (const { 0: mark, index } of sql.slice(offset).matchAll(/\/\*|\*\//g)) {
    depth += mark === "/*" ? 1 : -1;
    if (depth === 0) return { kind: "comment", text: sql.slice(offset, offset + index + 2) };
  }
  throw unclosed(sql, offset);
}

function unclosed(sql: string, offset: number): MapperFault {
  const [start] = sql.slice(offset, offset + 20).split(/[\r\n]/);
  return new MapperFault(
    `never closes what starts with ${start}`,
    "Close the quote, comment or brace.",
  );
}
