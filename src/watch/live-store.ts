import { isDeepStrictEqual } from "node:util";
import { secretMasker } from "../environment/secret-values.js";
import type { Problem } from "../plan/plan.js";
import { Colours, type Stretch } from "./colours.js";
import type { LiveState } from "./live-state.js";
import { Log, type LogContent } from "./log.js";
import type { Stream } from "./transcript.js";

type Origin = "planning" | "application" | "watching";

const logEveryMs = 50;

const newColours = (): Record<Stream, Colours> => ({
  stdout: new Colours(),
  stderr: new Colours(),
});

/** Holds the state, and tells of changes: of the log now and then, of all else at once. */
export class LiveStore {
  private current: LiveState = {
    isStale: false,
    isPlanning: true,
    application: "off",
    problems: [],
    log: [],
  };
  private colours = newColours();
  private readonly problems: Partial<Record<Origin, Problem>> = {};
  private readonly log = new Log();
  private readonly listeners = new Set<() => void>();
  private logTimer?: NodeJS.Timeout;
  private isTelling = false;
  private mask = (text: string): string => text;

  state(): LiveState {
    return this.current;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  update(changes: Partial<Omit<LiveState, "log">>): void {
    const next = { ...this.current, ...changes, log: this.log.entries() };
    const isSame = Object.entries(next).every(
      ([key, value]) => Reflect.get(this.current, key) === value,
    );
    if (isSame) return;
    if (changes.plan) this.mask = secretMasker(changes.plan.environment);
    this.current = next;
    this.tellSoon();
  }

  setProblem(origin: Origin, found: Problem | undefined): void {
    const problem = found && { ...found, message: this.mask(found.message) };
    if (isDeepStrictEqual(this.problems[origin], problem)) return;
    this.problems[origin] = problem;
    const { planning, application, watching } = this.problems;
    this.update({ problems: [planning, application, watching].filter((it) => it !== undefined) });
  }

  beginRun(): void {
    this.log.run++;
    this.colours = newColours();
  }

  record(content: LogContent): void {
    this.log.add(content.kind === "output" ? this.output(content.stream, content.text) : content);
    this.logTimer ??= setTimeout(() => {
      this.logTimer = undefined;
      this.update({});
    }, logEveryMs).unref();
  }

  notice(text: string): void {
    this.record({ kind: "notice", text });
  }

  /** A secret may lie across two colours. The line then loses them. */
  private output(stream: Stream, line: string): LogContent {
    const found = this.colours[stream].stretchesOf(line);
    const textOf = (all: readonly Stretch[]): string => all.map(({ text }) => text).join("");
    const plain = { kind: "output", stream, text: this.mask(textOf(found)) } as const;
    if (found.every(({ style }) => style === "")) return plain;
    const stretches = found.map(({ text, style }) => ({ text: this.mask(text), style }));
    return textOf(stretches) === plain.text ? { ...plain, stretches } : plain;
  }

  /** Changes that are made together are seen together. */
  private tellSoon(): void {
    if (this.isTelling) return;
    this.isTelling = true;
    queueMicrotask(() => {
      this.isTelling = false;
      for (const listener of [...this.listeners]) listener();
    });
  }
}
