import fs from "node:fs";
import { expect, test } from "vitest";
import { inFreshProcess, project, resultOf } from "./support.js";

const manifest = (fields: object) => JSON.stringify(fields);
const installed = {
  "node_modules/plain/index.js": `module.exports = Object.assign(() => "plain", { extra: 1 });`,
  "node_modules/plain/deep.js": `module.exports = "deep";`,
  "node_modules/compiled/index.js": `exports.__esModule = true; exports.default = "inner";`,
  "node_modules/dual/package.json": manifest({ exports: { import: "./i.mjs", require: "./r.js" } }),
  "node_modules/dual/i.mjs": `export const via = "import";`,
  "node_modules/dual/r.js": `exports.via = "require";`,
  "node_modules/es/package.json": manifest({ type: "module", exports: { import: "./i.js" } }),
  "node_modules/es/i.js": `export default "es"; export let count = 0; export const increase = () => count++;`,
};
const user = `
  import plain, { extra } from "plain";
  import deep from "plain/deep";
  import compiled from "compiled";
  import { via } from "dual";
  import es, { count, increase } from "es";
  import path, { sep } from "node:path";
  import { EOL } from "os";
  increase();
  export const result = { common: [plain(), extra, deep, es, count, path.sep, sep, EOL], compiled, via };`;
const common = ["plain", 1, "deep", "es", 1, "/", "/", "\n"];
const asEs = { common, via: "import", compiled: { __esModule: true, default: "inner" } };
const asCommonJs = { common, via: "require", compiled: "inner" };

test.each([
  ["module", "a.ts", asEs],
  ["module", "a.cts", asCommonJs],
  ["commonjs", "a.ts", asCommonJs],
  ["commonjs", "a.mts", asEs],
])("with type %s, %s sees packages as it would under tsx", async (type, file, result) => {
  const { loader } = project({ ...installed, "package.json": manifest({ type }), [file]: user });
  expect(await loader.load(file)).toMatchObject({ result });
});

test("a package is found from the importing file", async () => {
  const result = await resultOf({
    "main.ts": `import outer from "p"; import inner from "./sub/a"; export const result = [outer, inner];`,
    "sub/a.ts": `export { default } from "p";`,
    "node_modules/p/index.js": `module.exports = "outer";`,
    "sub/node_modules/p/index.js": `module.exports = "inner";`,
  });
  expect(result).toEqual(["outer", "inner"]);
});

test("a provided module wins over an installed one", async () => {
  const result = await resultOf({
    "main.ts": `import { log } from "probe"; export const result = [typeof log, log === require("probe").log];`,
    "node_modules/probe/index.js": `throw new Error("installed");`,
  });
  expect(result).toEqual(["function", true]);
});

test("package.json's imports and linked packages may name TypeScript", async () => {
  const { loader, root } = project({
    "package.json": manifest({ imports: { "#a": "./a.ts" } }),
    "main.ts": `export { a } from "#a"; export { b } from "linked";`,
    "a.ts": "export const a: number = 1;",
    "packages/linked/package.json": manifest({ exports: "./index.ts" }),
    "packages/linked/index.ts": "export const b: number = 2;",
    "node_modules/.keep": "",
  });
  fs.symlinkSync(`${root}/packages/linked`, `${root}/node_modules/linked`, "junction");
  expect(await loader.load("main.ts")).toMatchObject({ a: 1, b: 2 });
});

test("packages keep their place in the order, also those that await", async () => {
  const es = (name: string, code: string) => ({
    [`node_modules/${name}/package.json`]: manifest({ type: "module", main: "i.js" }),
    [`node_modules/${name}/i.js`]: `order.push("${name}"); ${code}`,
  });
  const files = {
    "main.ts": `
      import "./a"; import "quick"; import slow from "slow"; import "./b"; import { named } from "masked";
      order.push(slow, named);`,
    "a.ts": `order.push("a");`,
    "b.ts": `order.push("b");`,
    ...es("quick", ""),
    ...es("slow", `export default await new Promise((done) => setTimeout(done, 1, "awaited"));`),
    ...es(
      "masked",
      `const f = () => {}; export { f as "module.exports" }; export const named = 1;`,
    ),
  };
  const script = `globalThis.order = []; await newLoader().load("main.ts"); print(order);`;
  const order = ["a", "quick", "slow", "b", "masked", "awaited", 1];
  expect(await inFreshProcess(files, script)).toEqual(order);
});
