import { ts } from "ts-morph";
import { decodeText } from "../decode.js";
import type { ImportedName } from "../facts.js";
import type { Position } from "../position.js";
import { type Manner, mannerOf } from "./manner.js";
import { applyChanges, type TextChange } from "./text-change.js";

/** Thrown where the source is not written in a way that an edit can work on. */
export class CannotEdit extends Error {}

export interface NeededImport extends ImportedName {
  /** What to call it, if that name is free. */
  readonly local: string;
  readonly isType: boolean;
}

/** One file's syntax tree, and the changes to its text that have been asked for so far. */
export class Draft {
  readonly source: ts.SourceFile;
  readonly manner: Manner;
  /** By the stand-in that the changes use for each. */
  readonly imports = new Map<string, NeededImport>();
  private readonly changes: TextChange[] = [];

  constructor(
    readonly file: string,
    private readonly bytes: Uint8Array,
    readonly compilerOptions: Readonly<Record<string, unknown>>,
    manner?: Manner,
  ) {
    this.source = ts.createSourceFile(file, decodeText(bytes), ts.ScriptTarget.Latest, true);
    this.manner = manner ?? mannerOf(this.source, compilerOptions);
  }

  nodeAt(at: Position): ts.Node {
    return nodeIn(this.source, at) ?? refuse();
  }

  insert(offset: number, text: string): void {
    this.splice(offset, offset, text);
  }

  replace(node: ts.Node, text: string): void {
    this.splice(node.getStart(), node.end, text);
  }

  splice(start: number, end: number, text: string): void {
    this.changes.push({ start, end, text });
  }

  /** Takes the spaces after it too, or the whole line if nothing else stands there. */
  remove(start: number, end: number): void {
    const [after = "", lineEnd] = /^[ \t]*(\r\n|\r|\n)?/.exec(this.source.text.slice(end)) ?? [];
    const indent = this.indentAt(start);
    if (lineEnd === undefined) this.splice(start, end + after.length, "");
    else if (indent !== undefined) this.splice(start - indent.length, end + after.length, "");
    else this.splice(this.source.text.slice(0, start).trimEnd().length, end, "");
  }

  /** The white space before the offset, if nothing else comes before it on its line. */
  indentAt(offset: number): string | undefined {
    const { character } = this.source.getLineAndCharacterOfPosition(offset);
    const before = this.source.text.slice(offset - character, offset);
    return before.trim() === "" ? before : undefined;
  }

  /** The offset after the comments that follow on the same line. */
  afterComments(offset: number): number {
    return ts.getTrailingCommentRanges(this.source.text, offset)?.at(-1)?.end ?? offset;
  }

  quoted(text: string): string {
    const json = JSON.stringify(text);
    if (this.manner.quote === '"') return json;
    return `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }

  /** A stand-in for the name, which is settled once it is known which imports remain. */
  imported(needed: NeededImport): string {
    const standIn = `$beanscope$${this.imports.size}$`;
    this.imports.set(standIn, needed);
    return standIn;
  }

  /** A name that beanscope exports. */
  ours(name: string, { isType = false } = {}): string {
    return this.imported({ specifier: "beanscope", name, local: name, isType });
  }

  result(): Uint8Array {
    return applyChanges(this.bytes, this.changes);
  }

  /** A fresh draft of the changed file. */
  next(): Draft {
    return new Draft(this.file, this.result(), this.compilerOptions, this.manner);
  }
}

export function refuse(): never {
  throw new CannotEdit();
}

export function descendantsOf(node: ts.Node): ts.Node[] {
  const all: ts.Node[] = [];
  const visit = (each: ts.Node): void => {
    all.push(each);
    ts.forEachChild(each, visit);
  };
  visit(node);
  return all;
}

/** The innermost node that spans exactly this place. */
export function nodeIn(
  source: ts.SourceFile,
  { line, column, length = 0 }: Position,
): ts.Node | undefined {
  const start = (source.getLineStarts()[line - 1] ?? NaN) + column - 1;
  const within = (node: ts.Node): ts.Node | undefined => {
    if (!(node.pos <= start && start + length <= node.end)) return undefined;
    const isExact = node.getStart() === start && node.end === start + length;
    return ts.forEachChild(node, within) ?? (isExact ? node : undefined);
  };
  return ts.forEachChild(source, within);
}
