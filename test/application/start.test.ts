import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, test, vi } from "vitest";
import { repository, startNode } from "../support/command.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject } from "../support/project.js";

const tsx = ["--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href];

function project(files: Files) {
  const dir = tempProject({
    "package.json": `{ "type": "module" }`,
    "tsconfig.json": `{ "compilerOptions": { "target": "es2022" } }`,
    "src/shop/App.ts": ts`@Application export class App {}`,
    "src/shop/Till.ts": ts`
      export interface Counter {}
      export const Audited = defineAnnotation();
      @Service @Audited export class Till implements Counter, CommandLineRunner {
        @Value("\${currency:EUR}") currency!: string;
        run(...args: string[]) { console.log("open", ...args); }
        @PreDestroy close() { console.log("shut"); }
      }`,
    ...files,
  });
  fs.mkdirSync(path.join(dir, "node_modules"));
  fs.symlinkSync(repository, path.join(dir, "node_modules/beanscope"));
  return dir;
}

test("run() under tsx gives the very classes that were imported, and closes when the work is done", async () => {
  const dir = project({
    "src/main.ts": `
      import { run, typeOf } from "beanscope";
      import { App } from "./shop/App.js";
      import { Audited, type Counter, Till } from "./shop/Till.js";
      const context = await run(App, { properties: { currency: "CHF" } });
      const till = context.getBean(Till);
      console.log(till instanceof Till, till === context.getBean(typeOf<Counter>()), till.currency, [...context.getBeansWithAnnotation(Audited).keys()]);`,
  });
  expect(await startNode(dir, [...tsx, "src/main.ts", "early"]).ended).toEqual({
    status: 0,
    stdout: "open early\ntrue true CHF [ 'till' ]\nshut\n",
    stderr: "",
  });
});

test("the entry may stand in the file that awaits run(), and SIGTERM closes", async () => {
  const dir = project({
    "src/main.ts": `
      import { Configuration, ComponentScan, run } from "beanscope";
      @Configuration @ComponentScan({ basePackages: "shop", resourcePattern: "T*.ts" }) export class Main {}
      await run(Main);
      setInterval(() => {}, 1000);`,
  });
  const { child, output, ended } = startNode(dir, [...tsx, "src/main.ts"]);
  await vi.waitUntil(() => output.stdout !== "" || output.stderr !== "", 60_000);
  child.kill("SIGTERM");
  expect(await ended).toEqual({ status: 0, stdout: "open\nshut\n", stderr: "" });
});

test("createContext() under plain Node starts from packages, and from XML", async () => {
  const dir = project({
    "resources/beans.xml": `<beans><bean id="kiosk" class="shop.Till"/></beans>`,
    "main.js": `
      import { createContext } from "beanscope";
      for (const source of [{ packages: "shop" }, { xml: ["classpath:beans.xml"] }]) {
        const context = await createContext(source);
        console.log(context.getBeanDefinitionNames().join());
        await context.close();
      }`,
  });
  expect(await startNode(dir, ["main.js"]).ended).toEqual({
    status: 0,
    stdout: "open\napp,till\nshut\nopen\nkiosk\nshut\n",
    stderr: "",
  });
});

test("a plan with errors is refused with all of them", async () => {
  const dir = project({
    "src/shop/Broken.ts": ts`@Service export class Broken { constructor(a: Date, b: RegExp) {} }`,
    "main.js": `import { createContext } from "beanscope"; await createContext({ packages: "shop" }).catch((error) => console.log(error.message));`,
  });
  const { stdout } = await startNode(dir, ["main.js"]).ended;
  expect(stdout.match(/^error .*/gm)).toEqual([
    "error missing-bean: Broken needs a Date, and there is no such bean",
    "error missing-bean: Broken needs a RegExp, and there is no such bean",
  ]);
});

test("importing beanscope loads no package at all", async () => {
  const { metafile } = await build({
    entryPoints: ["dist/index.js"],
    absWorkingDir: repository,
    ...{
      bundle: true,
      write: false,
      metafile: true,
      packages: "external",
      platform: "node",
      format: "esm",
    },
  });
  const loaded = new Set(["dist/index.js"]);
  for (const file of loaded) {
    for (const { kind, path } of metafile.inputs[file]?.imports ?? [])
      if (kind === "import-statement") loaded.add(path);
  }
  expect(loaded.size).toBeGreaterThan(1);
  expect([...loaded].filter((name) => !/^(dist\/|node:)/.test(name))).toEqual([]);
});

test("the declarations compile with no further library or types, and give typed beans", async () => {
  const compilerOptions = {
    target: "es2022",
    module: "preserve",
    strict: true,
    noEmit: true,
    types: [],
  };
  const dir = project({
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "src/main.ts": `
      import { createContext, typeOf } from "beanscope";
      import { App } from "./shop/App.js";
      import { Till } from "./shop/Till.js";
      await using context = await createContext(App);
      context.getBean(Till).currency satisfies string;
      // @ts-expect-error A Date is not a number.
      context.getBean(typeOf<Date>()) satisfies number;`,
  });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  expect(await startNode(dir, [tsc]).ended).toMatchObject({ status: 0, stdout: "" });
});
