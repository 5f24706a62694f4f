// Runs the built explorer, or another Node program, on a pseudo-terminal, for the picture and for the benchmarks.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

export const repository = path.dirname(import.meta.dirname);
export const command = path.join(repository, "dist/beanscope.js");

/** @type {string | undefined} */
let scratch;

/** @returns {string} An empty folder, which is removed when the script ends. */
export function temporaryFolder() {
  if (!scratch) {
    const dir = (scratch = fs.mkdtempSync(path.join(os.tmpdir(), "beanscope-")));
    process.on("exit", () => fs.rmSync(dir, { recursive: true, maxRetries: 3 }));
  }
  return fs.mkdtempSync(path.join(scratch, "in-"));
}

/** @typedef {{ columns: number, rows: number, cwd?: string, env?: NodeJS.ProcessEnv }} TerminalOptions */

export class NodeTerminal {
  /**
   * @param {string[]} args For Node.
   * @param {TerminalOptions} options
   */
  constructor(args, { columns, rows, cwd = repository, env = process.env }) {
    this.terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.process = spawn(process.execPath, args, {
      name: "xterm-256color",
      cols: columns,
      rows,
      cwd,
      env: { ...env, LC_ALL: "C.UTF-8", NO_COLOR: "" },
    });
    this.process.onData((data) => this.terminal.write(data));
    /** @type {Promise<void>} */
    this.ended = new Promise((resolve) => this.process.onExit(() => resolve()));
  }

  /** @returns {string} */
  screen() {
    const { buffer, rows } = this.terminal;
    return Array.from({ length: rows }, (_, row) =>
      buffer.active.getLine(buffer.active.baseY + row)?.translateToString(),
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
      const giveUp = () => {
        clearTimeout(timer);
        reject(new Error(`The terminal never showed ${wanted}:\n${this.screen().trimEnd()}`));
      };
      const timer = setTimeout(giveUp, 180_000);
      const listener = this.terminal.onWriteParsed(() => {
        if (!isShown()) return;
        clearTimeout(timer);
        listener.dispose();
        resolve();
      });
      void this.ended.then(() => this.terminal.write("", giveUp));
    });
  }

  /** @returns {Promise<void>} */
  quit() {
    this.process.write("\x03");
    return this.ended;
  }
}

export class ExplorerTerminal extends NodeTerminal {
  /**
   * @param {string[]} args For the command.
   * @param {TerminalOptions} options
   */
  constructor(args, options) {
    super([command, ...args], options);
  }
}
