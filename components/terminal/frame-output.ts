// The build puts this in the place of Ink's own, which takes every frame apart into styled cells.
import { paintedWidth } from "../text/paint.js";

interface Piece {
  readonly x: number;
  readonly text: string;
}

interface WriteOptions {
  readonly transformers: readonly ((line: string, index: number) => string)[];
}

/** Joins painted rows into a frame. They must not overlap, and no box may ask Ink to clip them. */
export default class FrameOutput {
  private readonly rows: Piece[][];

  constructor({ height }: { readonly height: number }) {
    this.rows = Array.from({ length: height }, () => []);
  }

  write(x: number, y: number, text: string, { transformers }: WriteOptions): void {
    for (const [index, line] of text.split("\n").entries()) {
      const painted = transformers.reduce((inner, transform) => transform(inner, index), line);
      this.rows[y + index]?.push({ x, text: painted });
    }
  }

  get(): { output: string; height: number } {
    return { output: this.rows.map(joined).join("\n"), height: this.rows.length };
  }
}

function joined(pieces: readonly Piece[]): string {
  return pieces
    .toSorted((a, b) => a.x - b.x)
    .reduce((row, { x, text }) => row + " ".repeat(Math.max(0, x - paintedWidth(row))) + text, "")
    .trimEnd();
}
