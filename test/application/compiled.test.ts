// What compiled and bundled code does when something is amiss, and what it leaves alone.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { startNode } from "../support/command.js";
import { bundle, installed, settings, transpile, ways, writeIndex } from "../support/deployment.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";

const main = (body: string) => `
  import { run, typeOf } from "beanscope";
  import { App } from "./shop/App.js";
  import type { Counter } from "./shop/Till.js";
  try { const context = await run(App); ${body} } catch (error) { console.log(error.message); }`;

function shop(files: Files = {}, manifest = {}) {
  return installed({
    ...settings({ name: "shop", ...manifest }),
    "src/shop/App.ts": ts`@Application export class App {}`,
    "src/shop/Till.ts": ts`
      export interface Counter {}
      @Service export class Till implements Counter { @Value("\${currency:EUR}") currency!: string; }`,
    "src/main.ts": main(`console.log(context.getBeanDefinitionNames().join());`),
    ...files,
  });
}

async function compiled(files: Files = {}) {
  const dir = shop(files);
  await transpile()(dir);
  await writeIndex(dir);
  return dir;
}

async function printed(dir: string, ...args: string[]) {
  const { stdout, stderr } = await startNode(dir, args.length > 0 ? args : ["dist/main.js"]).ended;
  return (stderr + stdout).replaceAll(dir, "");
}

test("with the index, start-up reads no source and loads no parser or compiler", async () => {
  const dir = await compiled({
    "spy.cjs": `
      const fs = require("node:fs"), { readFileSync } = fs, read = [];
      fs.readFileSync = (file, ...rest) => (read.push(String(file)), readFileSync(file, ...rest));
      process.on("exit", () => console.log(
        [...read, ...Object.keys(require.cache)].filter((file) => /\\.ts$|ts-morph|esbuild/.test(file)).length,
        read.some((file) => file.endsWith("beanscope.index.json"))));`,
  });
  expect(await printed(dir, "-r", "./spy.cjs", "dist/main.js")).toBe("app,till\n0 true\n");
  // The same spy does see them when the sources are read.
  writeFiles(dir, { "dev.js": `(await import("beanscope")).createContext({ packages: "shop" });` });
  expect(await printed(dir, "-r", "./spy.cjs", "dev.js")).toMatch(/^[1-9]\d* false/);
});

test("a bundle holds no parser, no explorer, and no module that no scan can take", async () => {
  const far = ts`console.log("far away"); @Service export class Far {}`;
  const file = await bundle(
    shop({ "src/far/Far.ts": far }, { sideEffects: false }),
    {},
    { sourcemap: false },
  );
  expect(fs.readFileSync(file, "utf8")).not.toMatch(
    /far away|createSourceFile|ESBUILD_BINARY|yoga|chokidar/,
  );
  expect(await printed(path.dirname(file), file)).toBe("app,till\n");
});

test("the output folder starts alone under any name, with the properties beside it", async () => {
  const dir = await compiled({
    "src/main.ts": main(`console.log(context.getBean("till").currency);`),
  });
  const deployed = installed({
    "package.json": `{ "type": "module" }`,
    "application.properties": "currency=CHF",
  });
  fs.cpSync(path.join(dir, "dist"), deployed, { recursive: true });
  expect(await printed(tempProject(), path.join(deployed, "main.js"))).toBe("CHF\n");
});

test("a missing, damaged or newer index is refused with what to do", async () => {
  const dir = await compiled();
  writeFiles(dir, { "dist/beanscope.index.json": `{ "version": 2 }` });
  expect(await printed(dir)).toMatchInlineSnapshot(`
    "/dist/beanscope.index.json has format version 2, and this beanscope reads only up to 1. Upgrade beanscope, or build the index with this release
    "
  `);
  writeFiles(dir, { "dist/beanscope.index.json": `{ "version": 1, "kind": "applica` });
  expect(await printed(dir)).toMatchInlineSnapshot(`
    "/dist/beanscope.index.json is damaged: it is not valid JSON. Run beanscope build again
    "
  `);
  fs.rmSync(path.join(dir, "dist/beanscope.index.json"));
  expect(await printed(dir)).toMatchInlineSnapshot(`
    "compiled code starts from an index, and there is no beanscope.index.json in /dist or above it. Run beanscope build, and deploy that file with the code
    "
  `);
  const file = await bundle(
    dir,
    {},
    {
      inject: [],
      banner: { js: "import{createRequire as r}from'module';const require=r(import.meta.url);" },
    },
  );
  expect(await printed(dir, file)).toMatchInlineSnapshot(`
    "this bundle has no index. Run beanscope build, and give esbuild --inject:./dist/beanscope.bundle.mjs
    "
  `);
});

test("a stale index is passed over under tsx, and warned of in compiled code", async () => {
  const dir = await compiled();
  writeFiles(dir, { "src/shop/New.ts": ts`@Service export class New {}` });
  fs.utimesSync(path.join(dir, "dist/beanscope.index.json"), 0, 0);
  fs.cpSync(path.join(dir, "dist/beanscope.index.json"), path.join(dir, "beanscope.index.json"));
  expect(await ways.tsx(dir)).toMatchObject({ stdout: "app,new,till\n", stderr: "" });
  expect(await printed(dir)).toMatchInlineSnapshot(`
    "warning: /dist/beanscope.index.json is stale, since the sources have changed. Compile, and run beanscope build
    app,till
    "
  `);
  fs.rmSync(path.join(dir, "src/shop/New.ts"));
  expect(await printed(dir)).toBe("app,till\n");
});

test("without a source map, typeOf works where a file names one type, and else says what to do", async () => {
  const one = `console.log(context.getBean(typeOf<Counter>()).currency);`;
  expect(await printed(await compiled({ "src/main.ts": main(one) }))).toBe("EUR\n");
  const two = await compiled({ "src/main.ts": main(`${one} context.getBean(typeOf<Date>());`) });
  expect(await printed(two)).toMatchInlineSnapshot(`
    "the typeOf<T>() at /dist/main.js:5:31 is in compiled code with no source map, so its type is unknown. Set sourceMap in tsconfig or give esbuild --sourcemap, or ask for the bean by its name or class
    "
  `);
});

test("a bean that imports the file which awaits run() is an error, not a deadlock", async () => {
  const dir = await compiled({
    "src/main.ts": `export const name = "shop";${main("")}`,
    "src/shop/Sign.ts": ts`import { name } from "../main.js"; @Service export class Sign { text = name; }`,
  });
  expect(await printed(dir)).toMatchInlineSnapshot(`
    "src/shop/Sign.ts imports src/main.ts, which awaits the start, so each would wait for the other. Move what it imports from there to a file of its own
    "
  `);
});

test("a class that the bundle was built without is an error that says how to keep it", async () => {
  const file = await bundle(
    shop({
      "src/far/Far.ts": "export class Far {}",
      "src/shop/Pick.ts": ts`
        export class Pick implements ImportSelector { selectImports() { return process.argv.slice(2); } }
        @Configuration @Import(Pick) export class Picking {}`,
    }),
  );
  expect(await printed(path.dirname(file), file, "far.Far")).toMatchInlineSnapshot(`
    "src/far/Far.ts is not in this bundle. If nothing in the source shows that it is needed, name its package with beanscope build --scan. If it imports an optional package, install that before the build
    "
  `);
});

test("a module that imports an optional package which is absent does not stop the bundler", async () => {
  const cache = ts`
    import { connect } from "no-such-cache/client";
    @Service @ConditionalOnPackage("no-such-cache") export class Cache { link = connect(); }`;
  const file = await bundle(shop({ "src/shop/Cache.ts": cache }));
  expect(await printed(path.dirname(file), file)).toBe("app,till\n");
});
