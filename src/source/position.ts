/** A place in a file. Lines and columns count from 1. */
export interface Position {
  /** Relative to the project's folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters a message underlines. */
  readonly length?: number;
}

export function startOf(file: string): Position {
  return { file, line: 1, column: 1 };
}

/** For what thousands of decisions point at: they then stay the same while its text is edited. */
export function withoutLength({ file, line, column }: Position): Position {
  return { file, line, column };
}

export function isSamePlace(a: Position, b: Position): boolean {
  return a.file === b.file && a.line === b.line && a.column === b.column;
}

export function fileAndLine(at: Position): string {
  return `${at.file}:${at.line}`;
}

/** Turns offsets in `text` into positions. */
export function locator(file: string, text: string): (offset: number, length?: number) => Position {
  const starts = [0, ...[...text.matchAll(/\r\n|\r|\n/g)].map((end) => end.index + end[0].length)];
  return (offset, length) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1, length };
  };
}

/** Stands for what has no place in a file, such as an option on the command line. */
export const wholeProject: Position = startOf("package.json");

export function isInFile({ file, line, column }: Position): boolean {
  return file !== wholeProject.file || line !== 1 || column !== 1;
}
