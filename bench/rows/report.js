/** @import { Row } from "./row.js" */
import path from "node:path";
import { command, temporaryFolder } from "../../scripts/terminal.js";
import { applicationOf, beansOf } from "../application/model.js";
import { environmentOf, runNode } from "../measure/node-run.js";
import { keptFolder, writeProject } from "../projects/folders.js";
import { beanscope } from "../tools/beanscope.js";

/** @type {Row} `beanscope report` to its end, each time with an empty cache. */
export const report = {
  name: "report",
  variants: [],
  rounds: [5, 3],
  async run({ size, tools, rounds, record }) {
    if (!tools.includes(beanscope)) return;
    const cwd = path.join(keptFolder, `watched-beanscope-${size}`);
    writeProject(cwd, beanscope, size);
    const wanted = `${beansOf(applicationOf(size)).length + 1} beans`;
    for (let round = 0; round < rounds; round++) {
      const env = environmentOf(temporaryFolder());
      const { output, toEnd } = await runNode([command, "report"], { cwd, env });
      if (!output.replaceAll(",", "").includes(wanted))
        throw new Error(`The report on ${cwd} does not count ${wanted}.`);
      record("cold report", beanscope, toEnd);
    }
  },
};
