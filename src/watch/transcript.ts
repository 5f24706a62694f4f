import { type Report, REPORT_MARK } from "./messages.js";

export type Stream = "stdout" | "stderr";

export interface TranscriptListener {
  onLine(stream: Stream, text: string): void;
  onReport(report: Report): void;
}

const longestLine = 4000;
const longestReport = 2 ** 20;

/** Takes what a child writes apart into lines and reports, in the order of writing. */
export class Transcript {
  private readonly unfinished: Record<Stream, string> = { stdout: "", stderr: "" };
  /** The end of the last chunk, where that is or may become a report. */
  private held = "";

  constructor(private readonly listener: TranscriptListener) {}

  readStdout(chunk: string): void {
    const text = this.held + chunk;
    let from = 0;
    for (;;) {
      const mark = text.indexOf(REPORT_MARK, from);
      const outputEnd = mark < 0 ? startOfCutMark(text, from) : mark;
      this.append("stdout", text.slice(from, outputEnd));
      const reportEnd = mark < 0 ? -1 : text.indexOf("\n", mark);
      if (reportEnd < 0) {
        this.held = text.length - outputEnd > longestReport ? "" : text.slice(outputEnd);
        return;
      }
      this.readReport(text.slice(mark + REPORT_MARK.length, reportEnd));
      from = reportEnd + 1;
    }
  }

  /** For what bypasses `process.stderr`, such as V8's last words. */
  readStderr(chunk: string): void {
    this.append("stderr", chunk);
  }

  end(): void {
    for (const stream of ["stdout", "stderr"] as const)
      if (this.unfinished[stream]) this.append(stream, "\n");
  }

  private readReport(json: string): void {
    const report = parsed(json);
    if (report?.type === "stderr") this.append("stderr", report.text);
    else if (report) this.listener.onReport(report);
  }

  private append(stream: Stream, text: string): void {
    const lines = (this.unfinished[stream] + text).split(/\r?\n/);
    this.unfinished[stream] = (lines.pop() ?? "").slice(0, longestLine + 1);
    for (const line of lines) {
      const shown = line.length > longestLine ? `${line.slice(0, longestLine)}…` : line;
      this.listener.onLine(stream, shown);
    }
  }
}

function startOfCutMark(text: string, from: number): number {
  let start = Math.max(from, text.length - REPORT_MARK.length + 1);
  while (!REPORT_MARK.startsWith(text.slice(start))) start++;
  return start;
}

function parsed(json: string): Report | undefined {
  try {
    return JSON.parse(json) as Report;
  } catch {
    // Another process that shares the pipe wrote into the middle of it.
    return undefined;
  }
}
