import { limits } from "../../source/limits.js";

export type TypePattern =
  /** Each segment is a name that may hold `*`, or `..` for any number of packages. */
  | { readonly kind: "name"; readonly segments: readonly string[] }
  | { readonly kind: "subtypes" | "not"; readonly of: TypePattern }
  | { readonly kind: "annotated"; readonly with: TypePattern }
  | { readonly kind: "and" | "or"; readonly parts: readonly TypePattern[] };

export type ParsedPattern =
  { ok: true; pattern: TypePattern } | { ok: false; reason: string; offset: number };

interface Token {
  readonly text: string;
  readonly offset: number;
}

// Packages are folders, so a name may hold dashes.
const nameCharacter = /[\p{L}\p{N}\p{M}_$*.-]/u;
const anyToken = new RegExp(`${nameCharacter.source}+|&&|\\|\\||\\S`, "gu");
const words = new Map(Object.entries({ and: "&&", or: "||", not: "!" }));

export function parseTypePattern(text: string): ParsedPattern {
  try {
    return { ok: true, pattern: new Parser(text).parse() };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return { ok: false, reason: error.message, offset: error.offset };
  }
}

class Malformed extends Error {
  constructor(
    reason: string,
    readonly offset: number,
  ) {
    super(reason);
  }
}

class Parser {
  private readonly tokens: Token[];
  private next = 0;

  constructor(private readonly text: string) {
    this.tokens = [...text.matchAll(anyToken)].map((match) => ({
      text: match[0],
      offset: match.index,
    }));
  }

  parse(): TypePattern {
    const pattern = this.either(0);
    if (this.next < this.tokens.length) this.expected("&&, || or the end");
    return pattern;
  }

  private either(depth: number): TypePattern {
    return this.joined("or", "||", () => this.joined("and", "&&", () => this.operand(depth)));
  }

  private joined(kind: "and" | "or", sign: string, part: () => TypePattern): TypePattern {
    const first = part();
    const parts = [first];
    while (this.take(sign)) parts.push(part());
    return parts.length === 1 ? first : { kind, parts };
  }

  private operand(depth: number): TypePattern {
    // As in AspectJ, the ! of `!@A zoo.*` belongs to the annotation alone.
    const parts: TypePattern[] = [];
    while (this.sees("@") || (this.sees("!") && this.sees("@", 1))) {
      parts.push(this.annotation(depth));
    }
    const type: TypePattern = this.take("!")
      ? { kind: "not", of: this.operand(this.deeper(depth)) }
      : this.type(depth, parts.length > 0 ? "a type after the annotation, such as *" : "a type");
    return parts.length > 0 ? { kind: "and", parts: [...parts, type] } : type;
  }

  private annotation(depth: number): TypePattern {
    const negated = this.take("!");
    this.take("@");
    const annotated: TypePattern = { kind: "annotated", with: this.type(depth, "an annotation") };
    const [last, following] = [this.peek(-1), this.peek()];
    const touching = following.offset === last.offset + last.text.length;
    if (following.text === "(" && last.text !== ")" && touching) {
      throw new Malformed("a pattern cannot test an annotation's values", following.offset);
    }
    return negated ? { kind: "not", of: annotated } : annotated;
  }

  private type(depth: number, wanted: string): TypePattern {
    const pattern = this.take("(") ? this.bracketed(this.deeper(depth)) : this.name(wanted);
    return this.take("+") ? { kind: "subtypes", of: pattern } : pattern;
  }

  private bracketed(depth: number): TypePattern {
    const pattern = this.either(depth);
    if (!this.take(")")) this.expected('")"');
    return pattern;
  }

  private name(wanted: string): TypePattern {
    const { text, offset } = this.peek();
    if (!nameCharacter.test(text) || this.sees("&&") || this.sees("||")) this.expected(wanted);
    const stray = /^\.|\.\.\.|\.\.?$/.exec(text);
    if (stray) {
      const reason = 'a "." or ".." needs a name or * on each side, as in zoo..*';
      throw new Malformed(reason, offset + stray.index);
    }
    this.next += 1;
    return { kind: "name", segments: text.split(".").map((segment) => segment || "..") };
  }

  private deeper(depth: number): number {
    if (depth < limits.depth) return depth + 1;
    throw new Malformed(`the pattern nests more than ${limits.depth} deep`, this.peek(-1).offset);
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.next + ahead] ?? { text: "", offset: this.text.length };
  }

  private sees(sign: string, ahead = 0): boolean {
    const { text } = this.peek(ahead);
    return (words.get(text.toLowerCase()) ?? text) === sign;
  }

  private take(sign: string): boolean {
    const seen = this.sees(sign);
    if (seen) this.next += 1;
    return seen;
  }

  private expected(wanted: string): never {
    const { text, offset } = this.peek();
    const found = text === "" ? "the pattern ends" : `found "${text}"`;
    throw new Malformed(`expected ${wanted}, but ${found}`, offset);
  }
}
