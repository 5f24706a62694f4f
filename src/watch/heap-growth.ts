import v8 from "node:v8";

const manyFiles = 2000;

/**
 * V8 lets a heap grow to four times what is alive before it collects. That is quickest, and for a
 * large project it is too much to hold all day.
 */
export function fitHeapTo(fileCount: number): void {
  if (fileCount >= manyFiles) v8.setFlagsFromString("--heap-growing-percent=25");
}
