import fs from "node:fs";
import path from "node:path";

/** How long after the application announces a write the file may still change because of it. */
const writingMs = 1000;
const mostFiles = 10_000;

/** The files that the application wrote itself. Restarting it for those could go on for ever. */
export class OwnWrites {
  private readonly times = new Map<string, number>();

  constructor(private readonly root: string) {}

  note(file: string, time: number): void {
    this.times.delete(file);
    this.times.set(file, time);
    const [oldest] = this.times.keys();
    if (oldest !== undefined && this.times.size > mostFiles) this.times.delete(oldest);
  }

  /** Whether the latest change to the file was the application's. */
  explains(file: string): boolean {
    const time = this.times.get(file);
    return time !== undefined && this.changedAt(file) <= time + writingMs;
  }

  private changedAt(file: string): number {
    try {
      return fs.statSync(path.resolve(this.root, file)).ctimeMs;
    } catch {
      return Date.now();
    }
  }
}
