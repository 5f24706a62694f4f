import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import path from "node:path";
import { onTestFinished } from "vitest";

export const repository = path.resolve(import.meta.dirname, "../..");
export const bin = path.join(repository, "dist/beanscope.js");

/** Starts a Node program, and collects what it prints. */
export function startNode(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return collected(spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } }));
}

/** Runs a command line to its end, as a user would: with nothing of npm or Vitest around it. */
export function shell(cwd: string, line: string, env: NodeJS.ProcessEnv = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|TEST$|NODE_ENV$|INIT_CWD$|npm_(?!config_(registry|cache|userconfig)$))/.test(name),
  );
  const whole = { ...Object.fromEntries(inherited), NO_COLOR: "1", ...env };
  return collected(spawn(line, { cwd, env: whole, shell: true })).ended;
}

function collected(child: ChildProcessWithoutNullStreams) {
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = new Promise<typeof output & { status: number | string | null }>((resolve) =>
    child.on("close", (code, signal) => resolve({ ...output, status: code ?? signal })),
  );
  return { child, output, ended };
}

/** Runs the built command to its end. */
export function beanscope(cwd: string, ...args: string[]) {
  return startNode(cwd, [bin, ...args]).ended;
}
