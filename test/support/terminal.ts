import { execFileSync } from "node:child_process";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { onTestFinished, vi } from "vitest";
import { bin } from "./command.js";

export interface TerminalOptions {
  args?: string[];
  env?: NodeJS.ProcessEnv;
  columns?: number;
  rows?: number;
}

const patience = { timeout: 60_000, interval: 25 };
const prompt = "shell> ";

function processes() {
  return execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state?.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

/** Each process comes before its own children. */
function descendantsOf(pid: number, all = processes()): number[] {
  const children = all.filter(({ parent }) => parent === pid);
  return children.flatMap((child) => [child.pid, ...descendantsOf(child.pid, all)]);
}

export function untilGone(pids: readonly number[]) {
  return vi.waitFor(() => {
    const left = processes().filter(({ pid }) => pids.includes(pid));
    if (left.length > 0) throw new Error(`Still running: ${JSON.stringify(left)}`);
  }, patience);
}

/** The built explorer, started from an interactive shell on a pseudo-terminal that is emulated. */
export async function exploreInTerminal(dir: string, options: TerminalOptions = {}) {
  const { args = [], env = {}, columns = 120, rows = 36 } = options;
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const { PATH, TMPDIR } = process.env;
  const shell = spawn("/bin/sh", ["-i"], {
    name: "xterm-256color",
    cols: columns,
    rows,
    cwd: dir,
    // With CI set, Ink would draw nothing if it were left to write the frames.
    env: {
      PATH,
      TMPDIR: TMPDIR ?? "/tmp",
      HOME: dir,
      LANG: "C.UTF-8",
      CI: "true",
      PS1: prompt,
      NODE: process.execPath,
      BIN: bin,
      ...env,
    },
  });
  let [written, isOpen] = ["", true];
  shell.onData((data) => emulator.write(data, () => (written += data)));
  shell.onExit(() => (isOpen = false));
  onTestFinished(async () => {
    if (!isOpen) return;
    const left = [...descendantsOf(shell.pid), shell.pid];
    for (const pid of left) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It ended with its parent.
      }
    }
    await untilGone(left);
  });

  function screen() {
    const buffer = emulator.buffer.active;
    const lineAt = (row: number) => buffer.getLine(buffer.baseY + row)?.translateToString(true);
    return Array.from({ length: emulator.rows }, (_, row) => lineAt(row)).join("\n");
  }
  /** Waits for a whole frame that has all of these. */
  function until(...patterns: (RegExp | string)[]) {
    return vi.waitFor(() => {
      const text = screen();
      const missing = patterns.find((each) =>
        typeof each === "string" ? !text.includes(each) : !each.test(text),
      );
      if (missing === undefined && !emulator.modes.synchronizedOutputMode) return text;
      throw new Error(`The screen does not show ${missing}:\n${text}`);
    }, patience);
  }

  await until(prompt.trim());
  shell.write(`before=$(stty -g); "$NODE" "$BIN" ${args.join(" ")}\r`);
  await until("q quit");

  return {
    emulator,
    screen,
    until,
    press: (keys: string) => shell.write(keys),
    /** Every byte that has reached the terminal. */
    written: () => written,
    /** The explorer first. */
    processes: () => descendantsOf(shell.pid),
    hangUp: () => shell.kill("SIGKILL"),
    resize(newColumns: number, newRows: number) {
      emulator.resize(newColumns, newRows);
      shell.resize(newColumns, newRows);
    },
    /** Waits until the shell has the terminal back, and tells in what state. */
    async backInShell() {
      await until(/^shell> ?\s*$(?![^]*\S)/m);
      shell.write(
        `echo "status=$? same=$([ "$before" = "$(stty -g)" ] && echo yes || echo no)."\r`,
      );
      const answer = /^status=(\d+) same=(\w+)\.\s+shell> ?\s*$(?![^]*\S)/m;
      const [, status, same] = answer.exec(await until(answer))!;
      const { mouseTrackingMode, bracketedPasteMode, wraparoundMode } = emulator.modes;
      const isRestored =
        same === "yes" &&
        emulator.buffer.active.type === "normal" &&
        mouseTrackingMode === "none" &&
        !bracketedPasteMode &&
        wraparoundMode &&
        written.lastIndexOf("\x1b[?25h") > written.lastIndexOf("\x1b[?25l");
      return { status: Number(status), isRestored };
    },
  };
}
