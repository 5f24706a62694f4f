// Builds beanscope/mappers as its author would build any library: file by file, and with an index.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";

/**
 * Call it when the command and the declarations are built.
 * @returns {Promise<void>}
 */
export async function buildMappers() {
  await build({
    entryPoints: ["src/mappers/*.ts"],
    outdir: "dist/mappers",
    platform: "node",
    format: "esm",
    target: "node20.19",
    logLevel: "warning",
  });
  // Under tsx this has to give the same copy as the container's `require` of the other files.
  fs.writeFileSync("dist/mappers.cjs", 'module.exports = require("./mappers/index.js");\n');
  fs.rmSync("dist/mappers-esm");
  // The declarations have a package.json of their own, from which our name may lead nowhere.
  for (const name of fs.readdirSync("dist/types/mappers")) {
    const file = path.join("dist/types/mappers", name);
    const text = fs.readFileSync(file, "utf8");
    fs.writeFileSync(file, text.replaceAll('from "beanscope"', 'from "../index.js"'));
  }
  writeIndex();
}

/**
 * From a copy, so that the settings of this repository do not count as the library's.
 * @returns {void}
 */
function writeIndex() {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "beanscope-mappers-"));
  try {
    fs.cpSync("src/mappers", copy, { recursive: true });
    const command = ["dist/beanscope.js", "build", "--library", copy];
    execFileSync(process.execPath, command, { stdio: ["ignore", "ignore", "inherit"] });
    fs.copyFileSync(path.join(copy, "beanscope.index.json"), "dist/mappers/beanscope.index.json");
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}
