// The two tools that have a watch mode, and what each must show before a timing ends.
/** @import { Application } from "../application/model.js" */
/** @import { Tool } from "../tools/tool.js" */
import { command } from "../../scripts/terminal.js";
import { classFile } from "../application/class-file.js";
import { readyLineOf } from "../application/expected.js";
import { beansOf } from "../application/model.js";
import { variableOf } from "../application/names.js";
import { peerPackage } from "../projects/folders.js";
import { beanscope } from "../tools/beanscope.js";
import { watchedNest } from "../tools/nest.js";

/**
 * @typedef {(application: Application) => RegExp} Sign What the screen shows of this application, and
 *   of none before it.
 * @typedef {object} Watcher
 * @property {Tool} tool
 * @property {string[]} args For Node, in the project's folder.
 * @property {Sign} ready
 * @property {Sign} [trees] With any row selected.
 * @property {Sign} [wiring] The trees, with the anchor selected.
 */

/** @type {Watcher[]} */
const watchers = [
  { tool: beanscope, args: [command], ready, trees, wiring },
  {
    tool: watchedNest,
    args: [peerPackage("@nestjs/cli/bin/nest.js"), "start", "--watch", "-b", "swc", "--no-shell"],
    // Nest's terminal scrolls, and earlier lines stay on it.
    ready: (application) => new RegExp(`${ready(application).source}(?![^]*up: )`),
  },
];

/**
 * @param {Tool[]} tools
 * @param {number} size
 * @returns {Watcher[]} Above 1,000 classes Nest takes minutes, so it takes part only when it is alone.
 */
export function watchersAmong(tools, size) {
  const chosen = watchers.filter(({ tool }) => tools.some(({ name }) => name === tool.name));
  return size > 1000 ? chosen.slice(0, 1) : chosen;
}

/** @type {Sign} */
function ready(application) {
  return new RegExp(`${readyLineOf(application)}\\b`);
}

/** @type {Sign} The top row of Packages, which counts the entry class too. */
function trees(application) {
  const beans = String(beansOf(application).length + 1).replace(/\B(?=(\d{3})+$)/g, ",?");
  return new RegExp(`▾ app\\b.*? ${beans} of `);
}

/** @type {Sign} Exactly the anchor's users, each with the line of its parameter. Only a plan has those. */
function wiring(application) {
  const { anchor } = application;
  const users = beansOf(application)
    .filter(({ needs }) => needs.includes(anchor))
    .map((user) => {
      const lines = classFile(user, application, beanscope.idiomOf(user));
      const line = 1 + lines.findIndex((text) => text.includes(`: ${anchor.name},`));
      return `(?=[^]*${variableOf(user)}\\.${variableOf(anchor)} .*${user.name}\\.ts:${line}\\b)`;
    });
  const noMore = `(?!(?:[^]*?\\.${variableOf(anchor)} ){${users.length + 1}})`;
  return new RegExp(`^${users.join("")}${noMore}[^]*${trees(application).source}`);
}
