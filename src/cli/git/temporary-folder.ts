import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const sweep = `process.stdin.resume().on("close", () =>
  require("node:fs").rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 3 }))`;

/**
 * The folder is removed however the process ends: a second one waits for its pipe to close. A signal
 * handler would not do, since it cannot run while the user's code loops, and would disable Ctrl-C.
 */
export async function withTemporaryFolder<T>(work: (dir: string) => Promise<T>): Promise<T> {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "beanscope-diff-")));
  const sweeper = spawn(process.execPath, ["-e", sweep, dir], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...process.env, NODE_OPTIONS: undefined },
    detached: true,
    windowsHide: true,
  });
  sweeper.on("error", () => undefined).unref();
  try {
    return await work(dir);
  } finally {
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
    sweeper.kill();
  }
}
