/** @import { Tool } from "../tools/tool.js" */
/** @import { Application } from "./model.js" */
import fs from "node:fs";
import path from "node:path";
import { classFile } from "./class-file.js";
import { fileOf } from "./names.js";

/** @typedef {Map<string, string>} Sources Text by path. */

const probe = fs.readFileSync(path.join(import.meta.dirname, "probe.ts"), "utf8");

/** The same for every tool. Three of the peers work only with the older decorators. */
const compilerOptions = {
  target: "es2022",
  module: "nodenext",
  rootDir: "src",
  outDir: "dist",
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
};

/**
 * @param {Tool} tool
 * @param {Application} application
 * @returns {Sources} A whole project.
 */
export function sourcesOf(tool, application) {
  const tsconfig = {
    compilerOptions: { ...compilerOptions, emitDecoratorMetadata: tool.needsMetadata ?? false },
    include: ["src"],
  };
  const dependencies = Object.fromEntries(tool.packages.map((name) => [name, "*"]));
  const files = {
    "package.json": [JSON.stringify({ name: "app", type: "module", dependencies }, null, 2)],
    "tsconfig.json": [JSON.stringify(tsconfig, null, 2)],
    "src/probe.ts": [probe.trimEnd()],
    ...Object.fromEntries(
      application.parts.map((part) => [
        fileOf(part),
        classFile(part, application, tool.idiomOf(part)),
      ]),
    ),
    ...tool.wiring(application),
  };
  return new Map(Object.entries(files).map(([file, lines]) => [file, `${lines.join("\n")}\n`]));
}
