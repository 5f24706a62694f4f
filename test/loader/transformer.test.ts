import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { ModuleLoader } from "../../src/loader/module-loader.js";
import { Transformer } from "../../src/loader/transformer.js";
import { writeFiles } from "../support/project.js";
import { inFreshProcess, project, setupFor } from "./support.js";

test("a new loader sees edits and new files, and the cache keeps one entry a file", async () => {
  const { root, setup, transformer, failureOf } = project({
    "main.ts": `export { a } from "./a"; export { default as b } from "./b.json";`,
    "a.ts": "export const a = 0;",
  });
  await failureOf("main.ts");
  for (const n of [1, 2]) {
    writeFiles(root, { "a.ts": `export const a = ${n};`, "b.json": `${n}` });
    const loader = new ModuleLoader(setup, {}, transformer);
    expect(await loader.load("main.ts")).toMatchObject({ a: n, b: n });
  }
  expect(transformer.entries()).toHaveLength(2);
});

test("only the options that matter make a file be transformed again", async () => {
  const { root, transformer } = project({ "main.ts": "export class A {}" });
  const compiledWith = async (options: Record<string, unknown>) => {
    await transformer.warm(setupFor(root, options), ["main.ts"]);
    return transformer.entries()[0]?.[1];
  };
  const first = await compiledWith({});
  expect(await compiledWith({ outDir: "out" })).toBe(first);
  expect(await compiledWith({ target: "es2017" })).not.toBe(first);
});

test("warm follows imports, runs nothing and passes over failures", async () => {
  const { root, setup, transformer, logged } = project({
    "main.ts": `import { log } from "probe"; import "./a"; import "./broken"; import "./absent"; log(1);`,
    "a.ts": `import b = require("./b"); b();`,
    "b.ts": "export = () => {};",
    "broken.ts": "const = ;",
    "unused.ts": "",
  });
  await transformer.warm(setup, ["main.ts", "gone.ts"]);
  const copy = new Transformer(structuredClone(transformer.entries()));
  const files = copy.entries().map(([file]) => file.slice(root.length + 1));
  expect(files.sort()).toEqual(["a.ts", "b.ts", "main.ts"]);
  expect(logged).toEqual([]);
});

test("a process that is handed the cache needs no esbuild", async () => {
  const files = { "main.ts": `export * from "./a";`, "a.ts": "export const a: number = await 1;" };
  expect(await inFreshProcess(files, `print(await newLoader().load("main.ts"));`)).toEqual({
    a: 1,
  });
});

test("a file that was long unchanged is seen to change, though its size and time stay", async () => {
  const { root, setup, transformer } = project({ "main.ts": "export const a = 1;" });
  const file = path.join(root, "main.ts");
  const load = () => new ModuleLoader(setup, {}, transformer).load("main.ts");
  fs.utimesSync(file, 1000, 1000);
  const { ctimeMs } = fs.statSync(file);
  vi.setSystemTime(Date.now() + 60_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await load()).toMatchObject({ a: 1 });
  await vi.waitFor(() => {
    fs.writeFileSync(file, "export const a = 2;");
    fs.utimesSync(file, 1000, 1000);
    expect(fs.statSync(file).ctimeMs).not.toBe(ctimeMs);
  });
  expect(await load()).toMatchObject({ a: 2 });

  const before = transformer.entries()[0]?.[1];
  await transformer.warm(setupFor(root, { target: "es2017" }), ["main.ts"]);
  expect(transformer.entries()[0]?.[1]).not.toBe(before);
});
