import { statOf } from "../source/files.js";

/** Some file systems give one time to all writes within this span. */
const coarsestClockMs = 2000;

/** While it stays the same, so does the content. A file that has only just been written has none. */
export function fileStamp(file: string): string | undefined {
  const stats = statOf(file);
  if (!stats) return "missing";
  if (Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) < coarsestClockMs) return undefined;
  return `${stats.ino} ${stats.size} ${stats.ctimeMs} ${stats.mtimeMs}`;
}
