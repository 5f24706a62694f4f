// The module that gives a bundle its index, and lets the bundler see which modules to take in.
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { projectPath } from "../../source/files.js";
import { installedPackage } from "../../source/modules/installed.js";
import { moduleOf } from "../../source/modules/module.js";
import type { Project } from "../../source/project.js";
import type { CompiledFile } from "../../source/stored/compiled-file.js";
import type { Index } from "../../source/stored/index-data.js";
import { indexText } from "../../source/stored/index-text.js";
import { BUNDLE_KEY } from "../bundled.js";
import { fileLocator } from "../module-files.js";
import { release } from "../prepared/format.js";

export const BUNDLE_FILE = "beanscope.bundle.mjs";

export function bundleText(
  project: Project,
  index: Index,
  {
    files,
    packages,
    plans,
  }: { files: readonly string[]; packages: readonly string[]; plans?: string },
): string {
  const locate = fileLocator(project, "bundler");
  const quote = JSON.stringify;
  const modules = files.flatMap((file) => {
    const found = locate(file);
    if (!found) return [];
    const { name: owner } = moduleOf(project.layout.modules, file);
    const specifier = specifierFor(found, owner, project.root, index.folder);
    const names = found.published?.map(({ name, as }) => ({ name, as }));
    return { file, specifier, names };
  });
  return [
    "// Written by beanscope build. Give it to the bundler, as with esbuild's --inject.",
    'import { createRequire } from "node:module";',
    "// The CommonJS packages in a bundle that is an ES module need this for Node's own modules.",
    "globalThis.require ??= createRequire(process.argv[1] ?? process.execPath);",
    `globalThis[Symbol.for(${quote(BUNDLE_KEY)})] = {`,
    "  // Compressed, since each start has to read past it, and one from a prepared plan never opens it.",
    "  get index() {",
    `    const packed = Buffer.from("${compressed(indexText(index))}", "base64");`,
    '    return process.getBuiltinModule("node:zlib").brotliDecompressSync(packed).toString();',
    "  },",
    ...(plans === undefined ? [] : [`  prepared: ${quote({ release: release(), plans })},`]),
    `  packages: ${quote(packages)},`,
    "  modules: [",
    ...modules.map(({ file, names }) => `    ${quote(names ? [file, names] : [file])},`),
    "  ].map(([file, names], place) => [file, () => load(place), names]),",
    "};",
    "// One function is compiled sooner than one for each module.",
    "function load(place) {",
    "  switch (place) {",
    ...modules.map(
      ({ specifier }, place) => `    case ${place}: return import(${quote(specifier)});`,
    ),
    "  }",
    "}",
    "",
  ].join("\n");
}

function compressed(text: string): string {
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 };
  return zlib.brotliCompressSync(text, { params }).toString("base64");
}

/** By its package's name where that leads to it, so that the package may be left out of the bundle. */
function specifierFor(
  { absolute, subpath }: CompiledFile,
  owner: string,
  root: string,
  folder: string,
): string {
  const installed = installedPackage(owner, root);
  const isNamed = installed && absolute.startsWith(fs.realpathSync(installed) + path.sep);
  if (subpath !== undefined && isNamed) return owner + subpath.slice(1);
  const relative = projectPath(path.join(root, folder), absolute);
  return relative.startsWith("../") ? relative : `./${relative}`;
}
