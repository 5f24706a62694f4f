import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { ModuleLoader } from "../../src/loader/module-loader.js";
import type { LoaderSetup } from "../../src/loader/setup.js";
import { Transformer } from "../../src/loader/transformer.js";
import { type Files, tempProject } from "../support/project.js";

export type Options = Record<string, unknown>;

export function setupFor(root: string, compilerOptions: Options = {}): LoaderSetup {
  const resolve = (specifier: string, from: string) => {
    if (!specifier.startsWith(".")) return undefined;
    const base = path.posix.join(path.posix.dirname(from), specifier);
    const stem = base.replace(/\.js$/, "");
    return [
      base.replace(/js$/, "ts"),
      ...[".ts", ".tsx", ".d.ts", "/index.ts"].map((e) => stem + e),
    ]
      .filter((file) => /\.[cm]?tsx?$/.test(file))
      .find((file) => fs.existsSync(path.join(root, file)));
  };
  return { root, compilerOptionsOf: () => compilerOptions, resolve };
}

/** A project whose files can note what they do with `import { log } from "probe"`. */
export function project(files: Files, compilerOptions: Options = {}) {
  const root = tempProject(files);
  const setup = setupFor(root, compilerOptions);
  const logged: unknown[] = [];
  const probe = { log: (entry: unknown) => void logged.push(entry) };
  const transformer = new Transformer();
  const loader = new ModuleLoader(setup, { probe }, transformer);
  const failureOf = (file: string) =>
    loader.load(file).then(
      () => Promise.reject(new Error(`${file} was loaded`)),
      (error: Error) => error,
    );
  return { root, setup, loader, transformer, logged, failureOf };
}

/** What `main.ts` exports as `result`. */
export async function resultOf(files: Files, compilerOptions: Options = {}) {
  const exports = await project(files, compilerOptions).loader.load("main.ts");
  return (exports as { result: unknown }).result;
}

/**
 * Runs `script` in a plain Node process that cannot find esbuild, with a `newLoader` that is handed
 * the cache for `main.ts`. Gives the JSON that it prints.
 */
export async function inFreshProcess(files: Files, script: string) {
  const { root, setup, transformer } = project(files);
  await transformer.warm(setup, ["main.ts"]);
  const outfile = path.join(tempProject(), "process.mjs");
  const contents = `
    import { ModuleLoader } from "../../src/loader/module-loader.js";
    import { mapStackTraces } from "../../src/loader/stack-traces.js";
    import { Transformer } from "../../src/loader/transformer.js";
    import * as beanscope from "../../src/annotations/type-of.js";
    const setup = { root: ${JSON.stringify(root)}, compilerOptionsOf: () => ({}), resolve() {} };
    const transformer = new Transformer(${JSON.stringify(transformer.entries())});
    const newLoader = () => new ModuleLoader(setup, { beanscope }, transformer);
    const print = (value) => console.log(JSON.stringify(value));
    ${script}`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const alias = { "ts-morph": "./src/source/late-ts-morph.ts" };
  buildSync({ stdin, outfile, alias, bundle: true, format: "esm", platform: "node" });
  const env = { ...process.env, NODE_PATH: "" };
  const output = execFileSync(process.execPath, [outfile], { encoding: "utf8", env });
  return JSON.parse(output.replaceAll(root, "<root>")) as unknown;
}
