// A project as it is deployed. Each step is done again only when what it was made from has changed.
/** @import { Tool } from "../tools/tool.js" */
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { command, repository } from "../../scripts/terminal.js";
import { environmentOf, runNode } from "../measure/node-run.js";
import { beanscope } from "../tools/beanscope.js";
import { digest, peerPackage, unlessDone, writeProject } from "./folders.js";
import { peersLock } from "./peers.js";

/** @typedef {"files" | "bundle"} Packaging What tsc writes, or that as one esbuild bundle. */

/**
 * @param {string} dir
 * @param {{ tool: Tool, size: number, packaging: Packaging }} project
 * @returns {Promise<string>} The file to start.
 */
export async function compileProject(dir, { tool, size, packaging }) {
  const sources = writeProject(dir, tool, size);
  const env = environmentOf(path.join(dir, "node_modules/.cache"));
  const node = (/** @type {string[]} */ ...args) => runNode(args, { cwd: dir, env });
  const tsc = compiler();
  const compiled = digest([sources, tsc]);
  await unlessDone(path.join(dir, ".compiled"), compiled, () => node(tsc, "--noCheck"));

  const isOurs = tool === beanscope;
  const inputs = digest([compiled, isOurs ? productDigest() : peersLock()]);
  if (isOurs) await unlessDone(path.join(dir, ".indexed"), inputs, () => node(command, "build"));
  if (packaging === "files") return path.join(dir, "dist/main.js");

  const outfile = path.join(dir, "bundle/app.mjs");
  await unlessDone(path.join(dir, ".bundled"), inputs, () =>
    build({
      absWorkingDir: dir,
      // From the sources, as beanscope's manual has it, unless the tool needs what only tsc emits.
      entryPoints: [tool.needsMetadata ? "dist/main.js" : "src/main.ts"],
      inject: isOurs ? ["./dist/beanscope.bundle.mjs"] : [],
      external: tool.optionalImports,
      outfile,
      bundle: true,
      platform: "node",
      format: "esm",
      target: "es2022",
      // The peers' CommonJS parts require Node's own modules.
      banner: {
        js: `const require = process.getBuiltinModule("module").createRequire(import.meta.url);`,
      },
      logLevel: "error",
    }),
  );
  return outfile;
}

/** @returns {string} The native tsc that comes with the peers saves minutes at 10,000 classes. */
function compiler() {
  const native = peerPackage("typescript-native/bin/tsc");
  return fs.existsSync(native) ? native : path.join(repository, "node_modules/typescript/bin/tsc");
}

/** @returns {string} */
function productDigest() {
  const files = fs
    .readdirSync(path.dirname(command), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => path.join(parentPath, name));
  return digest(files.sort().map((file) => fs.readFileSync(file)));
}
