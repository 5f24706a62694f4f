import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

/**
 * The same for every tool: no Node flags, and caches only in the given folder.
 * @param {string} cache
 * @param {NodeJS.ProcessEnv} more
 * @returns {NodeJS.ProcessEnv}
 */
export function environmentOf(cache, more = {}) {
  const { PATH, HOME, TMPDIR } = process.env;
  return {
    ...{ PATH, HOME, TMPDIR },
    BEANSCOPE_CACHE_DIR: path.join(cache, "beanscope"),
    NODE_COMPILE_CACHE: path.join(cache, "node"),
    ...more,
  };
}

/**
 * Runs Node to its end, which must be a success.
 * @param {string[]} args
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv, input?: string }} options
 * @returns {Promise<{ output: string, toFirstOutput: number, toEnd: number }>} In milliseconds.
 */
export async function runNode(args, { cwd, env, input } = {}) {
  const began = performance.now();
  const child = spawn(process.execPath, args, { cwd, env });
  child.stdin.end(input);
  let [output, errors, toFirstOutput] = ["", "", NaN];
  child.stdout.once("data", () => (toFirstOutput = performance.now() - began));
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (errors += text));
  const [status, signal] = await once(child, "close");
  const toEnd = performance.now() - began;
  if (status !== 0) {
    const said = `${output.slice(-2000)}${errors.slice(-2000)}`;
    throw new Error(`node ${args.join(" ")} ended with ${signal ?? status} in ${cwd}:\n${said}`);
  }
  return { output, toFirstOutput, toEnd };
}
