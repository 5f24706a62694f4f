import type { Linker } from "../model/linker.js";
import type { PlannedProject } from "../plan/planner.js";
import { type CodeFacts, type Form, formKey, type Site } from "../source/code-facts.js";
import { decodeText } from "../source/decode.js";
import type { FileFacts } from "../source/facts.js";
import type { Position } from "../source/position.js";
import { readCode } from "../source/syntax/read-code.js";

interface Known {
  readonly mentions: Map<RegExp, boolean>;
  code?: CodeFacts;
}

/** A file keeps its facts for as long as it keeps its content, and so a save reads one file. */
const cache = new WeakMap<FileFacts, Known>();

/** The project's functions and statements. A file is parsed for them only when they are asked for. */
export class Code {
  constructor(
    private readonly project: PlannedProject,
    readonly linker: Linker,
  ) {}

  formAt(at: Position): Form | undefined {
    return this.codeOf(at.file).forms.get(formKey(at));
  }

  /** The calls and object literals of a file, if its text matches. */
  sitesIn(file: string, pattern: RegExp): readonly Site[] {
    const { mentions } = this.knownOf(file);
    if (!mentions.has(pattern)) mentions.set(pattern, pattern.test(this.textOf(file)));
    return mentions.get(pattern) ? this.codeOf(file).sites : [];
  }

  private codeOf(file: string): CodeFacts {
    return (this.knownOf(file).code ??= readCode(file, this.textOf(file)));
  }

  private knownOf(file: string): Known {
    const facts = this.project.facts(file);
    const known = cache.get(facts) ?? { mentions: new Map() };
    cache.set(facts, known);
    return known;
  }

  /** A file that was refused has its problem already. */
  private textOf(file: string): string {
    const { fault } = this.project.facts(file);
    const isRefused = fault !== undefined && fault.code !== "syntax-error";
    return decodeText((!isRefused && this.project.read(file)) || new Uint8Array());
  }
}
