// Generated projects on disk. They are kept from run to run, apart for each checkout.
/** @import { Tool } from "../tools/tool.js" */
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { repository } from "../../scripts/terminal.js";
import { applicationOf } from "../application/model.js";
import { sourcesOf } from "../application/sources.js";

export const peersFolder = path.join(repository, "bench/peers");
export const keptFolder = path.join(
  fs.realpathSync(os.tmpdir()),
  `beanscope-bench-${digest([repository]).slice(0, 8)}`,
);

/**
 * @param {Iterable<string | Buffer>} contents
 * @returns {string}
 */
export function digest(contents) {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content).update("\0");
  return hash.digest("hex");
}

/**
 * Does the work, unless the stamp says that it was finished with the same inputs.
 * @param {string} stamp A file.
 * @param {string} inputs Their digest.
 * @param {() => unknown} work
 * @returns {Promise<void>}
 */
export async function unlessDone(stamp, inputs, work) {
  if (holds(stamp, inputs)) return;
  fs.rmSync(stamp, { force: true });
  await work();
  fs.writeFileSync(stamp, inputs);
}

/**
 * Makes the folder hold this project, with the tool installed as a link. Saves are undone.
 * @param {string} dir
 * @param {Tool} tool
 * @param {number} size
 * @returns {string} The digest of its sources.
 */
export function writeProject(dir, tool, size) {
  const sources = sourcesOf(tool, applicationOf(size));
  const inputs = digest([...sources].flat());
  const stamp = path.join(dir, ".generated");
  if (!holds(stamp, inputs)) {
    fs.rmSync(dir, { recursive: true, force: true });
    for (const name of tool.packages) {
      const installed = name === "beanscope" ? repository : peerPackage(name);
      fs.symlinkSync(installed, withFolder(path.join(dir, "node_modules", name)), "junction");
    }
    fs.writeFileSync(withFolder(stamp), inputs);
  }
  for (const [name, text] of sources) {
    const file = path.join(dir, name);
    if (!holds(file, text)) fs.writeFileSync(withFolder(file), text);
  }
  return inputs;
}

/** @type {(name: string) => string} */
export const peerPackage = (name) => path.join(peersFolder, "node_modules", name);

/** @type {(file: string, text: string) => boolean} */
const holds = (file, text) => fs.existsSync(file) && fs.readFileSync(file, "utf8") === text;

/** @type {(file: string) => string} */
function withFolder(file) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  return file;
}
