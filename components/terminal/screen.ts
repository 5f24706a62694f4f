import type { ReadStream, WriteStream } from "node:tty";
import type { Size } from "../navigation/layout.js";
import { paintedWidth } from "../text/paint.js";

const on = (mode: number): string => `\x1b[?${mode}h`;
const off = (mode: number): string => `\x1b[?${mode}l`;
const modes = {
  wrap: 7,
  cursor: 25,
  clicks: 1000,
  wideClicks: 1006,
  alternate: 1049,
  paste: 2004,
  atomic: 2026,
};
const ours = [modes.alternate, modes.clicks, modes.wideClicks, modes.paste];
const shells = [modes.wrap, modes.cursor];

/**
 * The terminal while the explorer has it. Ink lays frames out and this writes them, because Ink's
 * own writer erases the whole frame for each change, and writes nothing where `CI` is set.
 */
export class Screen {
  isTaken = false;
  private frame: readonly string[] = [];
  /** What the terminal shows, row by row. */
  private shown: readonly string[] = [];

  constructor(
    private readonly input: ReadStream,
    private readonly output: WriteStream,
  ) {}

  get size(): Size {
    return { columns: this.output.columns || 80, rows: this.output.rows || 24 };
  }

  take(): void {
    if (this.isTaken) return;
    this.isTaken = true;
    this.input.setRawMode(true);
    this.input.resume();
    this.output.write([...ours.map(on), ...shells.map(off)].join(""));
    this.redraw();
  }

  /** Leaves the terminal as it was found. */
  release(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    this.output.write(["\x1b[0m", ...shells.map(on), ...ours.toReversed().map(off)].join(""));
    this.input.setRawMode(false);
    this.input.pause();
  }

  /** Writes the rows that differ from what is shown, over the old ones. */
  draw(frame: string): void {
    this.frame = frame.split("\n");
    this.flush();
  }

  redraw(): void {
    this.shown = [];
    this.flush();
  }

  /** Through the terminal, so that it works over SSH too. */
  copy(text: string): void {
    this.output.write(`\x1b]52;c;${Buffer.from(text).toString("base64")}\x07`);
  }

  private flush(): void {
    if (!this.isTaken) return;
    const { columns, rows } = this.size;
    const wanted = Array.from({ length: rows }, (_, row) => this.frame[row] ?? "");
    const writes = wanted.map((text, row) => {
      if (text === this.shown[row]) return "";
      // After a full row the cursor stands on its last character, which erasing would take.
      return `\x1b[${row + 1};1H${text}${paintedWidth(text) < columns ? "\x1b[K" : ""}`;
    });
    this.shown = wanted;
    if (writes.some(Boolean))
      this.output.write(on(modes.atomic) + writes.join("") + off(modes.atomic));
  }
}
