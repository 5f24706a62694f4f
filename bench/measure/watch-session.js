/** @import { Save } from "../application/model.js" */
/** @import { Sign, Watcher } from "./watchers.js" */
import fs from "node:fs";
import path from "node:path";
import { NodeTerminal } from "../../scripts/terminal.js";
import { applicationOf } from "../application/model.js";
import { sourcesOf } from "../application/sources.js";
import { keptFolder, writeProject } from "../projects/folders.js";
import { environmentOf } from "./node-run.js";

/** @typedef {{ trees?: number, ready: number }} Times In milliseconds. */

/** One watcher on a pseudo-terminal, with a project of its own to save in. */
export class WatchSession {
  /**
   * @param {Watcher} watcher
   * @param {number} size
   * @param {string} cache
   */
  constructor(watcher, size, cache) {
    this.watcher = watcher;
    this.application = applicationOf(size);
    this.dir = path.join(keptFolder, `watched-${watcher.tool.name}-${size}`);
    writeProject(this.dir, watcher.tool, size);
    const env = environmentOf(cache, { BENCH_TASK: "serve" });
    const began = performance.now();
    this.terminal = new NodeTerminal(watcher.args, { columns: 120, rows: 36, cwd: this.dir, env });
    this.pid = this.terminal.process.pid;
    this.started = this.timesSince(began, watcher.trees);
  }

  /** @returns {Promise<void>} Selects the row whose detail every kind of save changes. */
  async selectAnchor() {
    const { terminal, watcher, application } = this;
    if (!watcher.wiring) return;
    const { name } = application.anchor;
    terminal.process.write(`/${name}`);
    await terminal.until(new RegExp(`/${name}█`));
    terminal.process.write("\r");
    await terminal.until((screen) => !screen.includes(`/${name}█`));
    terminal.process.write("\x1b");
    await terminal.until((screen) => !screen.includes(`/${name} `));
    await terminal.until(watcher.wiring(application));
  }

  /**
   * Writes the one file that this save changes. Its text is always new, so no cache has it.
   * @param {Save} kind
   * @returns {Promise<Times>}
   */
  async save(kind) {
    const { tool, wiring, ready } = this.watcher;
    const { parts, saves } = this.application;
    const before = sourcesOf(tool, this.application);
    this.application = applicationOf(parts.length, { ...saves, [kind]: saves[kind] + 1 });
    const [change, ...more] = [...sourcesOf(tool, this.application)].filter(
      ([file, text]) => before.get(file) !== text,
    );
    if (!change || more.length > 0) throw new Error(`A save of the ${kind} must change one file.`);
    if ([wiring, ready].some((sign) => sign?.(this.application).test(this.terminal.screen())))
      throw new Error(`The screen shows a save of the ${kind} before it is made.`);

    const began = performance.now();
    fs.writeFileSync(path.join(this.dir, change[0]), change[1]);
    return this.timesSince(began, wiring);
  }

  /**
   * @private
   * @param {number} began
   * @param {Sign | undefined} treesSign
   * @returns {Promise<Times>}
   */
  async timesSince(began, treesSign) {
    const timeTo = async (/** @type {Sign} */ sign) => {
      await this.terminal.until(sign(this.application));
      return performance.now() - began;
    };
    const [trees, ready] = await Promise.all([
      treesSign && timeTo(treesSign),
      timeTo(this.watcher.ready),
    ]);
    return { trees, ready };
  }
}
