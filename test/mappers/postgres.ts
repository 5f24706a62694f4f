// A PostgreSQL server of the tests' own, from the programs on the PATH.
import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { freePort } from "../support/port.js";

export const hasPostgres = spawnSync("initdb", ["--version"]).status === 0;

/** It has characters that a URL must escape. */
const password = "s3cret/p@ss";

// PostgreSQL refuses to run as root, and root's own temporary folder may be closed to others.
const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export async function createPostgres() {
  const dir = fs.mkdtempSync(path.join(nobody ? "/tmp" : os.tmpdir(), "beanscope-postgres-"));
  fs.writeFileSync(path.join(dir, "password"), password);
  if (nobody)
    for (const each of [dir, `${dir}/password`]) fs.chownSync(each, nobody.uid, nobody.gid);
  const options = { ...nobody, cwd: dir, env: { PATH: process.env.PATH, LC_ALL: "C" } };
  const creation = "-D data -U postgres -A scram-sha-256 --pwfile password -E UTF8 --no-sync";
  await promisify(execFile)("initdb", creation.split(" "), options);

  const port = await freePort();
  let log = "";
  let stop = async () => {};
  async function start() {
    const settings = ["-D", "data", "-h", "127.0.0.1", "-p", `${port}`, "-k", "", "-F"];
    const server = spawn("postgres", settings, { ...options, stdio: ["ignore", "ignore", "pipe"] });
    const ended = once(server, "close");
    stop = async () => {
      server.kill("SIGINT");
      await ended;
    };
    log = "";
    await new Promise((resolve, reject) => {
      server.stderr.on("data", (text) => {
        if ((log += text).includes("ready to accept connections")) resolve(undefined);
      });
      ended.then(() => reject(new Error(`PostgreSQL ended:\n${log}`)), reject);
    });
  }
  await start();
  return {
    url: `postgres://postgres:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres`,
    log: () => log,
    start,
    stop: () => stop(),
    async remove() {
      await stop();
      fs.rmSync(dir, { recursive: true });
    },
  };
}
