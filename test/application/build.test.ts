import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { build, type BuildOptions } from "../../src/application/build/build.js";
import { Project } from "../../src/source/project.js";
import { beanscope } from "../support/command.js";
import { below, settings } from "../support/deployment.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";

const app = (options = "") => ({
  ...settings({ name: "shop" }),
  "src/shop/App.ts": ts`@Application(${options}) export class App {}`,
});
const service = (name: string, marks = "") => ts`@Service ${marks} export class ${name} {}`;

async function built(files: Files, options: BuildOptions = {}) {
  const dir = tempProject(files);
  const { outputs } = await build(new Project(dir), options);
  const [index = "", bundle = ""] = outputs.values();
  const modules = [...bundle.matchAll(/import\("\.\.\/src\/(.*?)\.ts"\)/g)].map(([, file]) => file);
  return { dir, index, bundle, modules };
}

test("the same sources give the same bytes anywhere, with any line ending and no absolute path", async () => {
  const files = { ...app(), "src/shop/Till.ts": service("Till") };
  const first = await built(files);
  const second = await built({
    ...files,
    "src/shop/Till.ts": service("Till").replaceAll("\n", "\r\n"),
  });
  expect([second.index, second.bundle]).toEqual([first.index, first.bundle]);
  expect(first.index + first.bundle).not.toContain(path.basename(first.dir));
});

test("it holds no property, no XML, and no constant that no decorator uses", async () => {
  const { index, bundle } = await built({
    ...app(),
    "resources/application.properties": "db.password=secret-1",
    "resources/more.properties": "token=secret-2",
    "resources/beans.xml": `<beans><bean class="shop.Db"><property name="pw" value="secret-3"/></bean></beans>`,
    "src/shop/Db.ts": ts`
      export const apiKey = "secret-4";
      const settings = { name: "mainDb", password: "secret-5", nested: [connect("secret-6")] };
      @Configuration(settings.name) @PropertySource("more.properties") @ImportResource("beans.xml")
      export class Db extends Client("secret-9") { url = "secret-7"; open() { return "secret-8"; } }`,
  });
  expect(index).toContain("mainDb");
  expect(index + bundle).not.toMatch(/secret-\d/);
});

test("a library keeps its exported constants, but for those named like a secret", async () => {
  const { index } = await built({
    ...settings({ name: "lib" }),
    "src/names.ts": `
      export const QUEUE = "outbox", DB_PASSWORD = "secret-1";
      export const defaults = { size: "large", apiKey: "secret-2" };
      const hidden = "secret-3";`,
  });
  expect(index).toMatch(/"kind":"library".*outbox.*large/s);
  expect(index).not.toMatch(/secret-\d/);
});

test("a bundle gets what any profile or property may need, and no more", async () => {
  const scan = `{ excludeFilters: [{ type: "regex", pattern: "Old.*" }, { type: "custom", classes: Picky }] }`;
  const { modules } = await built({
    ...app(),
    "src/shop/App.ts": ts`
      import { Picky } from "../rules/Picky.js";
      @Application @ComponentScan(${scan}) export class App {}`,
    "src/rules/Picky.ts": ts`export class Picky implements TypeFilter { match() { return true; } }`,
    "src/shop/Cloud.ts": ts`@Configuration @Profile("cloud") @ComponentScan("cloud") export class Cloud {}`,
    "src/shop/OldTill.ts": service("OldTill"),
    "src/shop/Plain.ts": "export class Plain {}",
    "src/cloud/Bucket.ts": service("Bucket", '@ConditionalOnProperty("bucket")'),
    "src/billing/Tax.ts": service("Tax"),
  });
  expect(modules).toEqual(["cloud/Bucket", "rules/Picky", "shop/App", "shop/Cloud"]);
});

test.each([
  ["a placeholder in a scan", app('{ scanBasePackages: "${where:shop}" }'), ["a/One", "b/Two"]],
  [
    "XML",
    {
      "src/shop/Xml.ts": ts`@Configuration @ImportResource("beans.xml") export class Xml {}`,
      "resources/beans.xml": `<beans profile="x"><bean class="a.One"/></beans>`,
    },
    ["a/One"],
  ],
  [
    "a selector that reads a property",
    {
      "src/shop/Pick.ts": ts`
        export class Pick implements ImportSelector {
          constructor(readonly environment: Environment) {}
          selectImports() { return [this.environment.getProperty("pick")!]; }
        }
        @Configuration @Import(Pick) export class Picking {}`,
      "config/application-prod.yml": "pick: b.Two",
    },
    ["b/Two"],
  ],
])("%s brings what it may name", async (_, files, expected) => {
  const all = {
    ...app(),
    "src/a/One.ts": service("One"),
    "src/b/Two.ts": service("Two"),
    ...files,
  };
  expect((await built(all)).modules.filter((file) => !file?.startsWith("shop/"))).toEqual(expected);
});

test("--scan keeps a package that nothing in the source shows to be needed", async () => {
  const files = { ...app(), "src/a/One.ts": "export class One {}" };
  expect((await built(files, { packages: ["a"] })).modules).toEqual(["a/One", "shop/App"]);
});

test("it names the events that a minifier must not rename", async () => {
  const listener = ts`
    import type { Job } from "queue";
    class Hidden {}
    export class Shown {}
    @Service export class Ears implements ApplicationListener<Job> {
      @EventListener hear(event: Hidden | Shown | Error | ContextClosedEvent) {}
    }`;
  const { bundled } = await build(
    new Project(tempProject({ ...app(), "src/shop/Ears.ts": listener })),
    {},
  );
  expect(bundled?.names).toEqual(["Job", "Hidden"]);
});

test("build writes, and build --check says what is missing, stale or newer", async () => {
  const dir = tempProject({
    ...app(),
    "src/shop/Till.ts": service("Till"),
    "src/shop/Gone.ts": service("Gone"),
    "src/other/Far.ts": service("Far"),
    "application.properties": "a=1",
  });
  const check = async () => {
    const { status, stdout, stderr } = await beanscope(dir, "build", "--check");
    return `${status} ${stdout}${stderr}`;
  };
  expect(await check()).toMatchInlineSnapshot(`
    "1 error: dist/beanscope.index.json is missing.
    Run beanscope build.
    "
  `);
  expect(await beanscope(dir, "build")).toMatchInlineSnapshot(`
    {
      "status": 0,
      "stderr": "",
      "stdout": "Wrote dist/beanscope.index.json: the application's 4 classes.
    Wrote dist/beanscope.bundle.mjs: a bundle takes in 3 of them.
    Wrote dist/beanscope.plans.jsonl: 1 plan that start-up can use.
    Not in the index, and read at start-up: application.properties.
    ",
    }
  `);
  expect(await check()).toMatchInlineSnapshot(`
    "0 dist/beanscope.index.json and dist/beanscope.bundle.mjs: up to date.
    "
  `);

  fs.rmSync(path.join(dir, "src/shop/Gone.ts"));
  writeFiles(dir, {
    "src/shop/Till.ts": service("Till", "@Lazy"),
    "src/shop/New.ts": service("New"),
  });
  expect(await check()).toMatchInlineSnapshot(`
    "1 error: dist/beanscope.index.json is stale:
      src/shop/New.ts is new
      src/shop/Till.ts has changed, in Till
      src/shop/Gone.ts is gone
    Run beanscope build.
    "
  `);
  writeFiles(dir, { "dist/beanscope.index.json": `{ "version": 7 }` });
  expect(await check()).toMatchInlineSnapshot(`
    "1 error: dist/beanscope.index.json has format version 7, and this beanscope reads only up to 1
    Run beanscope build.
    "
  `);
});

test("nothing is written from sources that cannot be understood", async () => {
  const dir = tempProject({ ...app(), "src/shop/Till.ts": service("Till", "@Profile(choose())") });
  expect(await beanscope(dir, "build")).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "error not-constant: the call to choose is not a constant, and annotations are read without running code

      src/shop/Till.ts:2
      2 │ @Service @Profile(choose()) export class Till {}
        │                   ^^^^^^^^

      Write a literal, a const, an enum member, a class or typeOf<T>(). For text that differs between runs, write a placeholder: "\${some.key}".

    error: no index can be built until that is mended.
    ",
      "stdout": "",
    }
  `);
  expect(fs.existsSync(path.join(dir, "dist"))).toBe(false);
});

test("from a workspace's root it builds the application's module, or asks which", async () => {
  const dir = tempProject({ "package.json": `{ "workspaces": ["*"] }`, ...below("web", app()) });
  expect((await beanscope(dir, "build")).stdout).toContain("Wrote web/dist/beanscope.index.json");
  writeFiles(dir, below("admin", { ...app(), ...settings({ name: "admin" }) }));
  expect((await beanscope(dir, "build")).stderr).toBe(
    "error: there are applications in admin and web. Name one of these folders, or pass --entry.\n",
  );
  const chosen = await beanscope(dir, "build", "--entry", "admin/src/shop/App.ts");
  expect(chosen.stdout).toContain("Wrote admin/dist/beanscope.index.json");
});
