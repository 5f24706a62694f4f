/** @import { Tool } from "../tools/tool.js" */
/** @import { Packaging } from "./compile.js" */
import path from "node:path";
import { graphDifferences, readyLineOf } from "../application/expected.js";
import { applicationOf } from "../application/model.js";
import { environmentOf, runNode } from "../measure/node-run.js";
import { compileProject } from "./compile.js";

/** A compiled application, started as it would be in production. */
export class Deployed {
  /**
   * @param {string} dir
   * @param {{ tool: Tool, size: number, packaging: Packaging }} project
   * @returns {Promise<Deployed>}
   */
  static async from(dir, project) {
    return new Deployed(dir, await compileProject(dir, project), project);
  }

  /**
   * @param {string} dir
   * @param {string} main
   * @param {{ tool: Tool, size: number }} project
   */
  constructor(dir, main, { tool, size }) {
    this.dir = dir;
    this.main = main;
    this.tool = tool;
    this.application = applicationOf(size);
  }

  /**
   * @param {"graph" | "lookups"} [task]
   * @returns {Promise<{ toReady: number, answer: string }>}
   */
  async run(task) {
    const cache = path.join(this.dir, "node_modules/.cache");
    const env = environmentOf(cache, { NODE_ENV: "production", BENCH_TASK: task });
    const { output, toFirstOutput } = await runNode([this.main], { cwd: this.dir, env });
    const [first, answer = ""] = output.split("\n");
    const wanted = readyLineOf(this.application);
    if (first !== wanted) throw new Error(`${this.main} printed "${first}", and not "${wanted}".`);
    return { toReady: toFirstOutput, answer };
  }

  /** @returns {Promise<void>} Rejects unless its live objects are the model's graph. */
  async checkGraph() {
    const live = JSON.parse((await this.run("graph")).answer);
    const differences = graphDifferences(this.application, live);
    if (differences.length === 0) return;
    const shown = differences.slice(0, 10).map((each) => `  ${each}`);
    throw new Error([`${this.tool.name} built another graph:`, ...shown].join("\n"));
  }
}
