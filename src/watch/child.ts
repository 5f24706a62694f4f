import { type ChildProcess, spawn } from "node:child_process";
import type { Problem } from "../plan/plan.js";
import { conditionFlags } from "../source/modules/conditions.js";
import type { Position } from "../source/position.js";
import { fileOf } from "./entry-points.js";
import type { Report } from "./messages.js";
import { killGroup } from "./process-group.js";
import type { Reaper } from "./reaper.js";
import { type Stream, Transcript, type TranscriptListener } from "./transcript.js";

export interface Surroundings {
  readonly reaper: Reaper;
  readonly variables: NodeJS.ProcessEnv;
}

export interface Ending {
  readonly status: number | null;
  /** Completes "it …". */
  readonly how: string;
  /** Where the user's code called `process.exit`. */
  readonly at?: Position;
  /** The child's own account. */
  readonly problem?: Problem;
}

/** A process that left the group can hold the pipes open for ever. */
const lastOutputMs = 1000;

/** Nearly all that a child makes at first stays alive, and V8 would copy it at each step of growth. */
const youngSpace = "--min-semi-space-size=16";

/** A process that runs the user's code. It leads a process group, which ends with it. */
export class Child<Request extends object> {
  /** Resolves when it has gone and all its output has been read. */
  readonly ended: Promise<Ending>;
  hasExited = false;
  listener?: TranscriptListener;
  private readonly process: ChildProcess;
  private readonly reaper: Reaper;
  private readonly groups = new Set<number>();
  private readonly outbox: Request[] = [];
  private lastWords: Partial<Ending> = {};

  constructor(entry: "planner" | "application", { reaper, variables }: Surroundings) {
    this.reaper = reaper;
    this.process = spawn(process.execPath, [youngSpace, ...conditionFlags, fileOf(entry)], {
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      serialization: "advanced",
      detached: true,
      windowsHide: true,
      env: variables,
    });
    if (this.process.pid !== undefined) this.noteGroup(this.process.pid, true);
    const transcript = new Transcript({
      onLine: (stream, text) => this.onLine(stream, text),
      onReport: (report) => this.onReport(report),
    });
    this.process.stdout?.setEncoding("utf8").on("data", (text) => transcript.readStdout(text));
    this.process.stderr?.setEncoding("utf8").on("data", (text) => transcript.readStderr(text));
    this.ended = this.ending().finally(() => transcript.end());
  }

  /** Each waits until the last has left, since Node would hold the bytes of them all. */
  send(request: Request): void {
    if (this.outbox.push(request) === 1) this.sendFirst();
  }

  onMessage(listener: (message: unknown) => void): void {
    this.process.on("message", listener);
  }

  kill(): Promise<Ending> {
    for (const leader of this.groups) killGroup(leader);
    return this.ended;
  }

  private sendFirst(): void {
    // If it fails the child has gone, and `ended` says so.
    if (!this.process.connected) this.outbox.length = 0;
    const [request] = this.outbox;
    if (!request) return;
    this.process.send(request, () => {
      this.outbox.shift();
      this.sendFirst();
    });
  }

  private async ending(): Promise<Ending> {
    const closed = new Promise((resolve) => this.process.on("close", resolve));
    const how = await new Promise<string>((resolve) => {
      this.process.on("error", ({ message }) => resolve(`could not be started (${message})`));
      this.process.on("exit", (status, signal) =>
        resolve(signal ? `was killed by ${signal}` : `exited with status ${status}`),
      );
    });
    this.hasExited = true;
    for (const leader of this.groups) this.reaper.kill(leader);
    this.groups.clear();

    const timer = setTimeout(() => setImmediate(() => this.closePipes()), lastOutputMs);
    await closed;
    clearTimeout(timer);
    return { status: this.process.exitCode, how, ...this.lastWords };
  }

  private closePipes(): void {
    this.process.stdout?.destroy();
    this.process.stderr?.destroy();
    if (this.process.connected) this.process.disconnect();
  }

  private onLine(stream: Stream, text: string): void {
    if (stream === "stderr" && /^FATAL ERROR: .*out of memory/.test(text))
      this.lastWords = { how: "ran out of memory" };
    this.listener?.onLine(stream, text);
  }

  private onReport(report: Report): void {
    if (report.type === "group") this.noteGroup(report.leader, report.exists);
    if (report.type === "fault") this.lastWords = { problem: report.problem, ...this.lastWords };
    if (report.type === "exiting") this.lastWords = { ...this.lastWords, at: report.at };
    this.listener?.onReport(report);
  }

  private noteGroup(leader: number, exists: boolean): void {
    if (!exists) {
      this.groups.delete(leader);
      this.reaper.forget(leader);
    } else if (this.hasExited) {
      killGroup(leader);
    } else {
      this.groups.add(leader);
      this.reaper.add(leader);
    }
  }
}
