import { expect, test } from "vitest";
import { planned } from "../support/plan.js";
import { project, resultOf } from "./support.js";

test("default, namespace and renamed imports, through barrels", async () => {
  const result = await resultOf({
    "main.ts": `
      import first, { b as second, inner, count, increase } from "./lib";
      import * as all from "./lib/index.js";
      increase();
      export const result = [first, second, inner.b, count, Object.keys(all).sort()];`,
    "lib/index.ts": `
      export { default, Shape } from "./a";
      export * from "./b";
      export * as inner from "./b";
      export const b = "own";`,
    "lib/a.ts": `export default "a"; export interface Shape {}`,
    "lib/b.ts": `export const b = "b"; export let count = 0; export const increase = () => count++; export default 1;`,
  });
  const keys = ["Shape", "b", "count", "default", "increase", "inner"];
  expect(result).toEqual(["a", "own", "b", 1, keys]);
});

test("`export =` is what load, require and the default import give", async () => {
  const { loader } = project({
    "main.ts": `
      import Shop = require("./shop.cjs");
      import Same, { size } from "./shop.cjs";
      export const result = [Shop.name, Shop === Same, size];`,
    "shop.cts": "class Shop { static size = 2 } export = Shop;",
  });
  expect(await loader.load("main.ts")).toMatchObject({ result: ["Shop", true, 2] });
  expect(loader.loaded("shop.cts")).toHaveProperty("name", "Shop");
});

test("in a cycle, functions are there early and the rest is live", async () => {
  const result = await resultOf({
    "main.ts": `
      import { early, late } from "./other";
      export default function hoisted() { return "hoisted"; }
      export const value = "value";
      export const result = [early, late()];`,
    "other.ts": `
      import hoisted, { value } from "./main";
      export const early = hoisted();
      export const late = () => value;`,
  });
  expect(result).toEqual(["hoisted", "value"]);
});

test.each(["index.ts", "deep/index.ts", "deep/a.ts", "deep/b.ts"])(
  "a cycle through nested barrels can be entered at %s",
  async (entry) => {
    const { loader } = project({
      "index.ts": `export * from "./deep"; export * from "node:path";`,
      "deep/index.ts": `export * from "./a"; export * from "./b"; export * from "../index";`,
      "deep/a.ts": `import * as all from "../index"; export class A { static b = () => all.B.name + all.sep }`,
      "deep/b.ts": `import { A } from "../index"; export class B { static a = () => A.name }`,
      "main.ts": `import { A, B } from "./deep"; export const result = [A.b(), B.a()];`,
    });
    await loader.load(entry);
    expect(await loader.load("main.ts")).toMatchObject({ result: ["B/", "A"] });
  },
);

test("a class can extend one that an unfinished barrel has already evaluated", async () => {
  const result = await resultOf({
    "main.ts": `import { Dog } from "./index"; export const result = Object.getPrototypeOf(Dog).name;`,
    "index.ts": `export * from "./animal"; export * from "./dog";`,
    "animal.ts": "export class Animal {}",
    "dog.ts": `import { Animal } from "./index"; export class Dog extends Animal {}`,
  });
  expect(result).toBe("Animal");
});

test("import() gives project files, packages and built-ins", async () => {
  const { loader } = project({
    "main.ts": `
      import * as eager from "./eager";
      const name = "lazy";
      export const run = async () => [
        (await import("./eager")) === eager,
        (await import("./" + name)).default,
        (await import("pkg")).default,
        (await import("node:path")).sep,
        await import("./absent").catch((error) => error.code),
      ];`,
    "eager.ts": "export const a = 1;",
    "lazy.ts": `export default await "lazy";`,
    "node_modules/pkg/index.js": `module.exports = "pkg";`,
  });
  const main = (await loader.load("main.ts")) as { run(): Promise<unknown> };
  expect(loader.loaded("lazy.ts")).toBeUndefined();
  expect(await main.run()).toEqual([true, "lazy", "pkg", "/", "ERR_MODULE_NOT_FOUND"]);
});

test("JSON, also through tsconfig's paths", async () => {
  const files = {
    "main.ts": `
      import a, { size } from "./data/a.json";
      import b from "@/a.json" with { type: "json" };
      export const result = [a, size, a === b, a === require("./data/a.json")];`,
    "data/a.json": `\ufeff{ "size": 2 }`,
  };
  const tsconfig = JSON.stringify({ compilerOptions: { paths: { "@/*": ["./data/*"] } } });
  const { loader } = await planned({ ...files, "tsconfig.json": tsconfig });
  expect(await loader.load("main.ts")).toMatchObject({ result: [{ size: 2 }, 2, true, true] });
});

test("plain JavaScript shares the project's modules", async () => {
  const result = await resultOf({
    "main.ts": `
      import { a } from "./a.js";
      import b from "./b.mjs";
      import c from "./c.cjs";
      import { shared } from "./shared";
      export * from "./only-types";
      export const result = [a === shared, b === shared, c.shared === shared, c.isSloppy];`,
    "shared.ts": "export const shared = {};",
    "a.js": `export { shared as a } from "./shared";`,
    "a.d.ts": "export const a: object;",
    "only-types.d.ts": "export const b: object;",
    "b.mjs": `import { shared } from "./shared.ts"; export default shared;`,
    "c.cjs": `exports.shared = require("./shared").shared; this.isSloppy = (function () { return !!this })();`,
  });
  expect(result).toEqual([true, true, true, true]);
});

test("a cycle of require calls sees unfinished exports", async () => {
  const result = await resultOf({
    "main.ts": `export const result = require("./a.cjs").seen;`,
    "a.cjs": `exports.early = 1; exports.seen = require("./b.cjs"); exports.late = 2;`,
    "b.cjs": `module.exports = Object.keys(require("./a.cjs"));`,
  });
  expect(result).toEqual(["early"]);
});
