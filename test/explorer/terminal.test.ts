import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { type Files, tempProject } from "../support/project.js";
import { exploreInTerminal, type TerminalOptions, untilGone } from "../support/terminal.js";

async function explore(options: TerminalOptions = {}, body = "", files: Files = {}) {
  const dir = tempProject({
    "src/App.ts": ts`@Application export class App { constructor() { ${body} } }`,
    ...files,
  });
  const terminal = await exploreInTerminal(dir, options);
  await terminal.until("● ready", /ms +ready/);
  return { ...terminal, dir };
}

test("Ctrl-C gives the terminal back", async () => {
  const terminal = await explore();
  expect(terminal.emulator.buffer.active.type).toBe("alternate");
  terminal.press("/\x03");
  expect(await terminal.backInShell()).toEqual({ status: 0, isRestored: true });
});

test.each([
  ["SIGTERM", 143],
  ["SIGHUP", 129],
] as const)("%s gives the terminal back, and leaves no process", async (signal, status) => {
  const terminal = await explore();
  const started = terminal.processes();
  process.kill(started[0]!, signal);
  expect(await terminal.backInShell()).toEqual({ status, isRestored: true });
  await untilGone(started);
});

test("a terminal that goes away leaves no process", async () => {
  const terminal = await explore();
  const started = terminal.processes();
  terminal.hangUp();
  await untilGone(started);
});

test("a crash of the explorer is printed on the restored terminal", async () => {
  const terminal = await explore({ env: { NODE_OPTIONS: "--require ./crash.cjs" } }, "", {
    "crash.cjs": 'process.on("SIGUSR2", () => { throw new Error("broken on purpose"); });',
  });
  const started = terminal.processes();
  process.kill(started[0]!, "SIGUSR2");
  expect(await terminal.backInShell()).toEqual({ status: 1, isRestored: true });
  await terminal.until("The explorer crashed", "broken on purpose");
  await untilGone(started);
});

test("Ctrl-Z gives the terminal back, and fg takes it again at its new size", async () => {
  const terminal = await explore();
  terminal.press("\x1a");
  expect(await terminal.backInShell()).toMatchObject({ isRestored: true });
  terminal.resize(80, 24);
  terminal.press("fg\r");
  await terminal.until("✔ App", /^╰.{78}╯$/m);
  terminal.press("q");
  expect(await terminal.backInShell()).toEqual({ status: 0, isRestored: true });
});

test("e lends the terminal to the editor, whose save is planned", async () => {
  const terminal = await explore({ env: { VISUAL: "sh editor.sh", EDITOR: "false" } }, "", {
    "editor.sh": 'echo "editing $1 ${2##*/} in $NODE_ENV."; read line; echo "$line" >> "$2"',
  });
  terminal.press("e");
  await terminal.until("editing +2 App.ts in .");
  expect(terminal.emulator.buffer.active.type).toBe("normal");
  terminal.press("export class Quiet {}\r");
  await terminal.until("· Quiet", "q quit");
  expect(fs.readFileSync(path.join(terminal.dir, "src/App.ts"), "utf8")).toContain("class Quiet");
  terminal.press("q");
  expect(await terminal.backInShell()).toEqual({ status: 0, isRestored: true });
});

test("a missing editor is reported in the footer", async () => {
  const terminal = await explore({ env: { EDITOR: "no-such-editor" } });
  terminal.press("e");
  await terminal.until("There is no editor no-such-editor. Set $VISUAL or $EDITOR.");
});

test("escape sequences in output and source are shown as text", async () => {
  const terminal = await explore({}, 'console.log("\x1b]0;title\x07\x1b[2Jhello");');
  terminal.press("7");
  await terminal.until(String.raw`\x1b]0;title\x07\x1b[2Jhello`, "following");
  terminal.press("1");
  await terminal.until(/│ .*console\.log\("\\x1b\]0;title/);
  for (const raw of ["\x1b]0;", "\x1b[2J"]) expect(terminal.written()).not.toContain(raw);
});

test("the application gets the user's NODE_ENV, y copies and r restarts", async () => {
  const terminal = await explore({}, 'console.log("mode", process.env.NODE_ENV);');
  await terminal.until("mode undefined");
  terminal.press("y");
  await terminal.until("Copied App");
  expect(terminal.written()).toContain(`\x1b]52;c;${btoa("App")}\x07`);
  terminal.press("7r");
  await terminal.until(/mode undefined[^]*mode undefined/);
});

test("the frame fills the terminal at every size", async () => {
  const terminal = await explore({ columns: 80, rows: 24 });
  terminal.resize(250, 70);
  await terminal.until(/^╭.{248}╮$/m, /^(.*\n){69}.*q quit/);
  terminal.resize(40, 10);
  await terminal.until(/^The terminal is too small: 40x10[^│]*$/);
  terminal.resize(80, 24);
  await terminal.until(/^╭.{78}╮$/m, /^(.*\n){23}.*q quit/);
});

test("NO_COLOR and a locale without UTF-8 give plain ASCII", async () => {
  const dir = tempProject({ "src/App.ts": ts`@Application export class App {}` });
  const terminal = await exploreInTerminal(dir, { env: { NO_COLOR: "1", LC_ALL: "C" } });
  await terminal.until("* ready", "> + App");
  expect(terminal.written()).not.toMatch(/[^\0-~]|\[(3|4|9)\dm/);
});
