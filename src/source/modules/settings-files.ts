import { decodeText } from "../decode.js";
import type { Fault } from "../fault.js";
import { isFile, projectPath } from "../files.js";
import { locator, type Position } from "../position.js";
import { oversized, readBounded, unreadableFile } from "../read-file.js";
import { jsonSyntaxError } from "../syntax/read-facts.js";

export interface JsonFile {
  readonly value: Readonly<Record<string, unknown>>;
  /** Where the last of some keys or strings stands, each being looked for after the one before. */
  positionOf(...texts: string[]): Position;
}

/** Reads the files that describe a project, and keeps which they were and what is wrong with them. */
export class SettingsFiles {
  /** As the project spells them, whether or not they exist. */
  readonly asked = new Set<string>();
  readonly faults: Fault[] = [];
  private readonly parsed = new Map<string, JsonFile | undefined>();

  constructor(readonly root: string) {}

  note(absolute: string): string {
    const file = projectPath(this.root, absolute);
    this.asked.add(file);
    return file;
  }

  /** Nothing for a file that is not there or, with a fault, cannot be read. */
  text(absolute: string): string | undefined {
    const file = this.note(absolute);
    if (!isFile(absolute)) return undefined;
    try {
      const bytes = readBounded(absolute);
      const excess = oversized(file, bytes, "settingsBytes");
      if (!excess) return decodeText(bytes);
      this.faults.push(excess);
    } catch (error) {
      this.faults.push(unreadableFile(file, error));
    }
    return undefined;
  }

  /** A file that is not valid JSON is a fault, and counts as an empty object. */
  json(absolute: string): JsonFile | undefined {
    if (!this.parsed.has(absolute)) {
      const text = this.text(absolute);
      this.parsed.set(absolute, text === undefined ? text : this.parse(this.note(absolute), text));
    }
    return this.parsed.get(absolute);
  }

  private parse(file: string, text: string): JsonFile {
    function positionOf(...texts: string[]): Position {
      const quoted = texts.map((each) => JSON.stringify(each));
      const offset = quoted.reduce((from, each) => Math.max(from, text.indexOf(each, from)), 0);
      return locator(file, text)(offset, quoted.at(-1)?.length);
    }
    try {
      return { value: Object(JSON.parse(text)), positionOf };
    } catch (error) {
      // TypeScript's parser places most faults better, but lets comments and last commas pass.
      const offset = Number(/at position (\d+)/.exec(String(error))?.[1] ?? 0);
      const at = locator(file, text)(offset, 1);
      const fault = { code: "syntax-error", message: "the file is not valid JSON", at };
      this.faults.push(jsonSyntaxError(file, text) ?? fault);
      return { value: {}, positionOf };
    }
  }
}
