// The five ways to start an application, each with the real tool.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build as esbuild } from "esbuild";
import { expect, vi } from "vitest";
import { fingerprint } from "../../scripts/fingerprint.js";
import { build, type BuildOptions } from "../../src/application/build/build.js";
import { Project } from "../../src/source/project.js";
import { bin, repository, startNode } from "./command.js";
import { type Files, tempProject, writeFiles } from "./project.js";

const { resolve } = createRequire(import.meta.url);

export interface Kind {
  commonJs?: boolean;
  legacyDecorators?: boolean;
}

/** The package.json and tsconfig.json of a module that tsc compiles from src to dist. */
export function settings(manifest: object, { commonJs, legacyDecorators }: Kind = {}, more = {}) {
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    rootDir: "src",
    outDir: "dist",
    experimentalDecorators: legacyDecorators,
    ...{ noCheck: true, types: [], lib: ["es5"], ...more },
  };
  return {
    "package.json": JSON.stringify({ type: commonJs ? "commonjs" : "module", ...manifest }),
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
  };
}

export function below(folder: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
  );
}

export function link(dir: string, name: string, target: string) {
  fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
  fs.symlinkSync(path.resolve(dir, target), path.join(dir, name));
}

/** A project that has this checkout installed. */
export function installed(files: Files) {
  const dir = tempProject(files);
  link(dir, "node_modules/beanscope", repository);
  return dir;
}

export async function compile(dir: string, ...flags: string[]) {
  const compiled = await startNode(dir, [resolve("typescript/bin/tsc"), ...flags]).ended;
  expect(compiled).toMatchObject({ status: 0, stdout: "" });
}

/** Quicker than tsc, for a library's build. */
export function transpile(...builds: Parameters<typeof esbuild>[0][]) {
  return async (dir: string) => {
    for (const options of builds.length > 0 ? builds : [{}]) {
      await esbuild({
        ...{ absWorkingDir: dir, entryPoints: ["src/**/*.ts"], outdir: "dist", outbase: "src" },
        ...{ format: "esm", platform: "node", target: "node20", ...options },
      });
    }
  };
}

let buildId: string | undefined;

/** The built package uses only the plans that its own release has prepared. */
export function asBuiltRelease() {
  vi.stubGlobal("BUILD_ID", (buildId ??= fingerprint(["src"])));
}

/** What `beanscope build` does, in this process. */
export async function writeIndex(dir: string, options: BuildOptions = {}) {
  asBuiltRelease();
  const built = await build(new Project(dir), options).finally(vi.unstubAllGlobals);
  expect(built.faults).toEqual([]);
  writeFiles(dir, Object.fromEntries(built.outputs));
  return built;
}

/** The files of a library as it is published: built, and without its sources. */
export async function published(files: Files, buildIt = transpile()): Promise<Files> {
  const dir = installed(files);
  await buildIt(dir);
  await writeIndex(dir, { isLibrary: true });
  const names = fs.readdirSync(path.join(dir, "dist"), { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    ["package.json", ...names.map((name) => `dist/${name}`)]
      .filter((name) => fs.statSync(path.join(dir, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(dir, name), "utf8")]),
  );
}

/** Gives the bundle's path, in a folder that has nothing else. */
export async function bundle(dir: string, { commonJs }: Kind = {}, more = {}) {
  await writeIndex(dir);
  const name = commonJs ? "app.cjs" : "app.mjs";
  const { warnings } = await esbuild({
    absWorkingDir: dir,
    entryPoints: ["src/main.ts"],
    outfile: name,
    inject: ["./dist/beanscope.bundle.mjs"],
    format: commonJs ? "cjs" : "esm",
    ...{ bundle: true, minify: true, platform: "node", target: "node20", logLevel: "silent" },
    ...{ sourcemap: "inline", sourcesContent: false, ...more },
  });
  expect(warnings).toEqual([]);
  const alone = path.join(tempProject(), name);
  fs.renameSync(path.join(dir, name), alone);
  return alone;
}

export interface Start extends Kind {
  env?: NodeJS.ProcessEnv;
  args?: string[];
  /** Copied beside a bundle. */
  resources?: string[];
}

/** Each starts from another working directory than the project's. */
export const ways = {
  beanscope: (dir: string, { env, args = [] }: Start = {}) =>
    startNode(os.tmpdir(), [bin, "run", dir, "--", ...args], env).ended,

  tsx: (dir: string, { env, args = [] }: Start = {}) =>
    startNode(
      os.tmpdir(),
      ["--import", pathToFileURL(resolve("tsx")).href, path.join(dir, "src/main.ts"), ...args],
      { ...env, TSX_TSCONFIG_PATH: path.join(dir, "tsconfig.json") },
    ).ended,

  /** The test imports main.ts, and ends when the application has printed `done`. */
  async vitest(dir: string, { env, args = [] }: Start = {}) {
    writeFiles(dir, {
      "vitest.config.mjs": `import { tsconfigDecorators } from ${JSON.stringify(path.join(repository, "dist/vitest.js"))};
        export default { plugins: [tsconfigDecorators()], test: { globals: true } };`,
      "test/main.test.ts": `
        import fs from "node:fs";
        test("main", async () => {
          process.argv.splice(2, Infinity, ...${JSON.stringify(args)});
          let printed = "";
          console.log = (...words) => void (printed += words.join(" ") + "\\n");
          await import("../src/main.js");
          await vi.waitUntil(() => printed.endsWith("done\\n"), 60_000);
          fs.writeFileSync(${JSON.stringify(path.join(dir, "printed"))}, printed);
        }, 80_000);`,
    });
    const vitest = path.join(path.dirname(resolve("vitest/package.json")), "vitest.mjs");
    const ended = await startNode(os.tmpdir(), [vitest, "run", "--root", dir], env).ended;
    if (ended.status !== 0) return ended;
    return { ...ended, stdout: fs.readFileSync(path.join(dir, "printed"), "utf8") };
  },

  /** The sources are gone when it starts. */
  async tsc(dir: string, { env, args = [] }: Start = {}) {
    await compile(dir, "--sourceMap");
    await writeIndex(dir);
    fs.rmSync(path.join(dir, "src"), { recursive: true });
    return startNode(os.tmpdir(), [path.join(dir, "dist/main.js"), ...args], env).ended;
  },

  async esbuild(dir: string, { env, args = [], resources = [], ...kind }: Start = {}) {
    const file = await bundle(dir, kind);
    for (const name of resources) fs.cpSync(path.join(dir, name), path.join(file, "..", name));
    fs.rmSync(path.join(dir, "src"), { recursive: true });
    return startNode(os.tmpdir(), [file, ...args], env).ended;
  },
};

export const wayNames = Object.keys(ways) as (keyof typeof ways)[];
