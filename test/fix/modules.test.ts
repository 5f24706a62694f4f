import { expect, test } from "vitest";
import { addJsonEntry } from "../../src/source/edits/json-entry.js";
import { demoFiles } from "../explorer/demo.js";
import { beanscope } from "../support/command.js";
import { tempProject } from "../support/project.js";
import { ts } from "../support/plan.js";
import { json, webApp, workspace } from "../support/workspace.js";
import { brief, fixesOf } from "./support.js";

test("another module is scanned, or imported by its npm name", async () => {
  const { fixes } = await fixesOf(workspace(webApp()), { dir: "apps/web" });
  expect(fixes.map(brief).join("\n\n")).toMatchInlineSnapshot(`
    "fix: scan mall.common too. Verified: adds prices, and leaves no error.
    -@Application() export class WebApp {}
    +@Application({ scanBasePackages: ["web", "mall.common"] }) export class WebApp {}

    fix: scan mall.common.pricing too. Verified: adds prices, and leaves no error.
    -@Application() export class WebApp {}
    +@Application({ scanBasePackages: ["web", "mall.common.pricing"] }) export class WebApp {}

    fix: add @Import(Prices) to WebApp. Verified: adds mall.common.pricing.Prices, and leaves no error.
    -import { Application } from "beanscope";
    -@Application() export class WebApp {}
    +import { Application, Import } from "beanscope";
    +import { Prices } from "@mall/common";
    +@Application() @Import(Prices) export class WebApp {}"
  `);
});

test("what a module does not export is not imported", async () => {
  const hidden = { "libs/common/src/Hidden.ts": ts`@Service() export class Hidden {}` };
  const { titles } = await fixesOf(workspace({ ...webApp(), ...hidden }), { why: "Hidden" });
  expect(titles).toEqual(["scan mall.common too"]);
});

test("a module becomes a dependency, and is then scanned", async () => {
  const files = workspace(webApp('{ scanBasePackages: ["web", "mall.common"] }'));
  expect((await fixesOf(files, { why: "Sales" })).best).toMatchInlineSnapshot(`
    "fix: make @mall/web depend on @mall/reports, and scan mall.reports too. Verified: adds sales, and leaves no error.
    -    "@mall/common": "*"
    +    "@mall/common": "*",
    +    "@mall/reports": "*"
    -@Application({ scanBasePackages: ["web", "mall.common"] }) export class WebApp {}
    +@Application({ scanBasePackages: ["web", "mall.common", "mall.reports"] }) export class WebApp {}"
  `);
});

test("with pnpm, the dependency is one on the workspace", async () => {
  const files = workspace({
    "package.json": "{}",
    "pnpm-workspace.yaml": "packages: [apps/*, libs/*]",
  });
  const { best } = await fixesOf(files, { why: "Sales", dir: "apps/web" });
  expect(best).toContain('+    "@mall/reports": "workspace:*"');
});

test.each([
  [json({ name: "x" }), json({ name: "x", dependencies: { a: "*" } })],
  [json({ dependencies: {}, z: [] }), json({ dependencies: { a: "*" }, z: [] })],
  ['{"dependencies":{"b":"1"}}', '{"dependencies":{"b":"1","a": "*"}}'],
  [
    '\ufeff{\r\n\t"é": [1]\r\n}',
    '\ufeff{\r\n\t"é": [1],\r\n\t"dependencies": {\r\n\t\t"a": "*"\r\n\t}\r\n}',
  ],
])("an entry is added to %j in its own layout", (before, after) => {
  const bytes = addJsonEntry(Buffer.from(before), "dependencies", ["a", "*"]);
  expect(Buffer.from(bytes!).toString()).toBe(after);
});

test("a library's scan is widened to another module only by choice", async () => {
  const files = workspace({
    ...webApp('{ scanBasePackages: ["web", "mall.common"] }'),
    "libs/common/src/Setup.ts": ts`@Configuration @ComponentScan("mall.common.pricing") export class Setup {}`,
    "apps/web/src/extra/Extra.ts": ts`@Service export class Extra {}`,
  });
  const { fixes } = await fixesOf(files, { why: "Extra", dir: "apps/web" });
  const scans = fixes.filter(({ title }) => title.startsWith("scan"));
  expect(scans.map(({ title, doubt }) => [title, doubt])).toEqual([
    ["scan extra too, from WebApp", undefined],
    ["scan extra too, from Setup", "Setup belongs to another module, and scans for that one"],
  ]);
});

test("a module's package is scanned, where importing one class would leave its server out", async () => {
  const files = demoFiles("mall");
  const app = "apps/web/src/web/MallApp.ts";
  const dir = tempProject({ ...files, [app]: String(files[app]).replace('"mall.http", ', "") });
  expect((await beanscope(dir, "fix")).stdout).toMatch(
    /^ {2}fix: scan mall\.http too.*httpServer/m,
  );
});
