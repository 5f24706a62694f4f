import v8 from "node:v8";

const manyFiles = 2000;

/**
 * V8 lets a heap grow to four times what is alive before it collects. That is quickest, and too
 * much to hold all day for the explorer, whose log fills up, or for a large project's planner.
 */
export function holdHeapClose(): void {
  v8.setFlagsFromString("--heap-growing-percent=20");
}

export function fitHeapTo(fileCount: number): void {
  if (fileCount >= manyFiles) holdHeapClose();
}
