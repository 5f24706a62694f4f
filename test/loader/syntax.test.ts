import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { project, resultOf } from "./support.js";

test("standard decorators run, and classes keep their names", async () => {
  const main = `
    export const result: string[] = [];
    const note = (_: unknown, context: DecoratorContext) => void result.push(context.kind + " " + String(context.name));
    @note class Map { static self = Map; @note size = 1; @note get() {} }
    class module {}
    result.push(Map.name, module.name);`;
  expect(await resultOf({ "main.ts": main })).toEqual([
    "method get",
    "field size",
    "class Map",
    "Map",
    "module",
  ]);
});

test("experimental decorators run, on parameters too", async () => {
  const main = `
    export const result: unknown[] = [];
    const note = (target: any, key?: string, index?: unknown) => void result.push([target.name, key, index]);
    @note export class Shop { static self = Shop; constructor(a: string, @note b: string) {} }`;
  expect(await resultOf({ "main.ts": main }, { experimentalDecorators: true })).toEqual([
    ["Shop", undefined, 1],
    ["Shop", undefined, undefined],
  ]);
});

test.each([
  [{ useDefineForClassFields: true, target: "es2017" }, ["field"]],
  [{ useDefineForClassFields: false, target: "esnext" }, []],
  [{ target: "ES2022" }, ["field"]],
  [{ target: "es2025" }, ["field"]],
  [{ target: "es2021" }, []],
  [{}, ["field"]],
])("with %j a bare field gives the keys %j", async (options, keys) => {
  const main = "class A { field?: string } export const result = Object.keys(new A());";
  expect(await resultOf({ "main.ts": main }, options)).toEqual(keys);
});

const noisy = (name: string) => `import { log } from "probe"; log("${name}"); export class T {}`;
const typeImports = {
  "main.ts": `import { T } from "./a"; import type { T as U } from "./b"; let x: T | U;`,
  "a.ts": noisy("a"),
  "b.ts": noisy("b"),
};

test("imports that are used only as types load nothing", async () => {
  const { loader, logged } = project(typeImports);
  await loader.load("main.ts");
  expect(logged).toEqual([]);
});

test("verbatimModuleSyntax keeps an import that does not say `type`", async () => {
  const { loader, logged } = project(typeImports, { verbatimModuleSyntax: true });
  await loader.load("main.ts");
  expect(logged).toEqual(["a"]);
});

test("JSX follows tsconfig", async () => {
  const main = `export { result } from "./view";`;
  const classic = `const h = (tag: string) => "h " + tag; export const result = <b />;`;
  expect(
    await resultOf({ "main.ts": main, "view.tsx": classic }, { jsx: "react", jsxFactory: "h" }),
  ).toBe("h b");

  const automatic = {
    "main.ts": main,
    "view.tsx": "export const result = <b />;",
    "node_modules/ui/jsx-runtime.js": `exports.jsx = (tag) => "ui " + tag;`,
  };
  expect(await resultOf(automatic, { jsx: "react-jsx", jsxImportSource: "ui" })).toBe("ui b");
});

test.each(["", "await 0;"])("`using` works at the top level %s", async (extra) => {
  const main = `
    export const result: string[] = [];
    export function hoisted() {}
    using it = { [Symbol.dispose]: () => result.push("disposed") };
    ${extra} result.push("used");`;
  expect(await resultOf({ "main.ts": main })).toEqual(["used", "disposed"]);
});

test("a module knows where it is, and nothing is written there", async () => {
  const { loader, root } = project({
    "a (b)/é.ts": `#!/usr/bin/env node
      const { url, dirname, filename } = import.meta;
      export const result = [url, dirname, filename, __dirname, __filename, require("node:path").sep];`,
  });
  const [folder, file] = [`${root}/a (b)`, `${root}/a (b)/é.ts`];
  expect(await loader.load("a (b)/é.ts")).toMatchObject({
    result: [pathToFileURL(file).href, folder, file, folder, file, "/"],
  });
  expect(fs.readdirSync(root, { recursive: true })).toEqual(["a (b)", "a (b)/é.ts"]);
});

test("a module may declare its own `require` and `__dirname`", async () => {
  const main = `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const __dirname = "mine";
    export const result = [__dirname, typeof require("node:fs").readFileSync];`;
  expect(await resultOf({ "main.ts": main })).toEqual(["mine", "function"]);
});

test("text that looks like generated code is left alone", async () => {
  const text = `\nvar import_a = require("./a");\nvar __toESM = 1;\nexport {\n  a\n};\n`;
  expect(await resultOf({ "main.ts": `export const result = \`${text}\`;` })).toBe(text);
  expect(await resultOf({ "main.ts": `export const result = await \`${text}\`;` })).toBe(text);
});

test("a file may be UTF-16", async () => {
  const main = Buffer.from(`\ufeffexport const result = "é";`, "utf16le");
  expect(await resultOf({ "main.ts": main })).toBe("é");
});
