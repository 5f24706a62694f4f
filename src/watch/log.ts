import type { LogEntry } from "./live-state.js";

type WithoutNumbers<Entry> = Entry extends unknown ? Omit<Entry, "id" | "run"> : never;
export type LogContent = WithoutNumbers<LogEntry>;

/** Each has its own bound, so that a flood of output pushes out no event. */
export const mostOutput = 5000;
const mostOthers = 25_000;

export class Log {
  run = 0;
  private nextId = 1;
  private kept: readonly LogEntry[] = [];
  private added: LogEntry[] = [];

  add(content: LogContent): void {
    this.added.push({ id: this.nextId++, run: Math.max(this.run, 1), ...content });
    if (this.added.length > mostOthers) this.entries();
  }

  /** The same array until something is added. */
  entries(): readonly LogEntry[] {
    if (this.added.length === 0) return this.kept;
    let [output, others] = [0, 0];
    this.kept = [...this.kept, ...this.added]
      .reverse()
      .filter(({ kind }) => (kind === "output" ? ++output <= mostOutput : ++others <= mostOthers))
      .reverse();
    this.added = [];
    return this.kept;
  }
}
