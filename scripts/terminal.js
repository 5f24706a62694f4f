// Runs the built explorer on a pseudo-terminal, for the picture and for the benchmarks.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

export const repository = path.dirname(import.meta.dirname);

/** @returns {string} An empty folder, which is removed when the script ends. */
export function temporaryFolder() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "beanscope-"));
  process.on("exit", () => fs.rmSync(dir, { recursive: true }));
  return dir;
}

export class ExplorerTerminal {
  /**
   * @param {string[]} args For the command.
   * @param {{ columns: number, rows: number }} size
   */
  constructor(args, { columns, rows }) {
    this.terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.process = spawn(process.execPath, ["dist/beanscope.js", ...args], {
      name: "xterm-256color",
      cols: columns,
      rows,
      cwd: repository,
      env: { ...process.env, LC_ALL: "C.UTF-8", NO_COLOR: "" },
    });
    this.process.onData((data) => this.terminal.write(data));
  }

  /** @returns {string} */
  screen() {
    const { buffer, rows } = this.terminal;
    return Array.from({ length: rows }, (_, row) =>
      buffer.active.getLine(row)?.translateToString(),
    ).join("\n");
  }

  /**
   * @param {RegExp | ((screen: string) => boolean)} wanted
   * @returns {Promise<void>} Resolves with the first write after which the screen shows it.
   */
  until(wanted) {
    const isShown = () =>
      wanted instanceof RegExp ? wanted.test(this.screen()) : wanted(this.screen());
    if (isShown()) return Promise.resolve();
    return new Promise((resolve, reject) => {
      const giveUp = () =>
        reject(new Error(`The explorer never showed ${wanted}:\n${this.screen()}`));
      const timer = setTimeout(giveUp, 180_000);
      const listener = this.terminal.onWriteParsed(() => {
        if (!isShown()) return;
        clearTimeout(timer);
        listener.dispose();
        resolve();
      });
    });
  }

  /** @returns {Promise<void>} */
  quit() {
    return new Promise((resolve) => {
      this.process.onExit(() => resolve());
      this.process.write("\x03");
    });
  }
}
