import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { project, resultOf } from "./support.js";

const logs = (name: string) => `import { log } from "probe"; log("${name}");`;

test("imports run first, wherever they are written", async () => {
  const { loader, logged } = project({
    "main.ts": `${logs("main")} import "./a"; export * from "./b";`,
    "a.ts": `${logs("a")} await 0; import "./c";`,
    "b.ts": logs("b"),
    "c.ts": logs("c"),
  });
  await loader.load("main.ts");
  expect(logged).toEqual(["c", "a", "b", "main"]);
});

test("top-level await in every form, with every form of export", async () => {
  const result = await resultOf({
    "main.ts": `
      import Slow, { sum, "odd name" as odd, base, all, lazy, increase } from "./slow";
      increase();
      export const result = [Slow.name, sum, odd, base, all.base, lazy];`,
    "slow.ts": `
      export let sum = 0;
      for await (const each of [base, 2]) sum += each;
      import { base,
        type Shape } from "./base";
      await using it = { async [Symbol.asyncDispose]() { sum += 10; } };
      export const increase = () => (sum += 100);
      export const lazy = (await import("./base")).base;
      const odd = await "odd";
      export { odd as "odd name" };
      export * from "./base";
      export * as all from "./base";
      export default @((value) => value) class Slow {}`,
    "base.ts": "export const base = 1; export const sum = -1; export interface Shape {}",
  });
  expect(result).toEqual(["Slow", 113, "odd", 1, 1, 1]);
});

test("require says that it cannot wait", async () => {
  const { failureOf, loader } = project({
    "main.ts": `require("./slow");`,
    "slow.ts": "export const a = await 1;",
  });
  expect(await failureOf("main.ts")).toMatchObject({ code: "ERR_REQUIRE_ASYNC_MODULE" });
  expect(await loader.load("slow.ts")).toMatchObject({ a: 1 });
});

test.each(["", "await 0;"])("a module that throws fails each time, alike %s", async (wait) => {
  const { loader, logged, failureOf } = project({
    "main.ts": `import "./bad"; ${logs("main")}`,
    "bad.ts": `import "./partner"; ${logs("bad")} ${wait} throw new RangeError("no");`,
    "partner.ts": `import "./bad";`,
  });
  const error = await failureOf("main.ts");
  expect(error).toBeInstanceOf(RangeError);
  for (const file of ["main.ts", "bad.ts", "partner.ts"]) {
    expect(await failureOf(file)).toBe(error);
    expect(loader.loaded(file)).toBeUndefined();
  }
  expect(logged).toEqual(["bad"]);
});

test("what comes after a module that throws is left for a later load", async () => {
  const { loader, logged, failureOf } = project({
    "main.ts": `import "./bad"; import "./good";`,
    "bad.ts": "throw 1;",
    "good.ts": logs("good"),
  });
  await failureOf("main.ts");
  expect(logged).toEqual([]);
  await loader.load("good.ts");
  expect(logged).toEqual(["good"]);
});

test("concurrent loads evaluate once, and all wait", async () => {
  const { loader, logged } = project({
    "a.ts": `export * from "./shared";`,
    "shared.ts": `${logs("shared")} export const value = await new Promise((done) => setTimeout(done, 1, 7));`,
  });
  const values = ["a.ts", "shared.ts", "a.ts"].map(async (file) =>
    Reflect.get(Object(await loader.load(file)), "value"),
  );
  expect(await Promise.all(values)).toEqual([7, 7, 7]);
  expect(logged).toEqual(["shared"]);
});

test("a chain of 5,000 imports does not overflow the stack", async () => {
  const chain = Array.from({ length: 5000 }, (_, index) => [
    `m${index}.ts`,
    `import { depth as below } from "./m${index + 1}"; export const depth = below + 1; export * from "./m${index + 1}";`,
  ]);
  const last = { "m5000.ts": "export const depth = 0, bottom = true;" };
  const { loader } = project({ ...Object.fromEntries(chain), ...last });
  expect(await loader.load("m0.ts")).toMatchObject({ depth: 5000, bottom: true });
});

test("random graphs with cycles and awaits run in the same order as in Node", async () => {
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const graphs = Array.from({ length: 60 }, (_, graph) => `g${graph}`);
  const files: Record<string, string> = {};
  for (const graph of graphs) {
    for (let index = 0; index < 8; index++) {
      const imports = Array.from({ length: 1 + random(3) }, () => `import "./${random(8)}.mjs";`);
      const wait = random(3) ? "" : `await new Promise(setImmediate); order.push("end ${index}");`;
      files[`${graph}/${index}.mjs`] =
        `${imports.join("")} order.push("${graph} ${index}"); ${wait}`;
    }
  }
  files["node.mjs"] = `
    globalThis.order = [];
    for (const graph of ${JSON.stringify(graphs)}) await import("./" + graph + "/0.mjs");
    console.log(JSON.stringify(order));`;
  const { loader, root } = project(files);
  const order: string[] = [];
  vi.stubGlobal("order", order);
  onTestFinished(() => void vi.unstubAllGlobals());
  for (const graph of graphs) await loader.load(`${graph}/0.mjs`);
  const native = execFileSync(process.execPath, [`${root}/node.mjs`], { encoding: "utf8" });
  expect(order).toEqual(JSON.parse(native));
});
