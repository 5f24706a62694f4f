// What a user gets wrong where nothing checks types, or in tsconfig.
import { expect, test } from "vitest";
import { givenEnvironment, partsOf } from "../../src/application/options.js";
import { createContext, run } from "../../src/index.js";
import { readPlan } from "../../src/plan.js";
import { beanscope } from "../support/command.js";
import { compile, installed, settings } from "../support/deployment.js";
import { ts } from "../support/plan.js";

class App {}

test.each([
  [undefined, "undefined"],
  ["shop", '"shop"'],
  [[App, undefined], "undefined"],
  [new App(), "an instance of App"],
  [{ package: "shop" }, "an instance of Object"],
])("no application is made from %o", (source, shown) => {
  expect(() => partsOf(source as never)).toThrow(
    new TypeError(
      `an application is made from a class, { packages } or { xml }, not from ${shown}`,
    ),
  );
});

test("a property may be a number or a boolean, and an undefined one is not set", () => {
  const properties = { port: 0, audit: false, url: undefined, name: "" };
  expect(givenEnvironment({ properties }).properties).toStrictEqual({
    port: "0",
    audit: "false",
    name: "",
  });
  expect(() => givenEnvironment({ properties: { db: { port: 1 } as never } })).toThrow(
    "the property db has to be text, a number or a boolean",
  );
});

test("an option that does not exist is refused, with the one that may be meant", async () => {
  await expect(run(App, { profile: "prod" } as never)).rejects.toThrow(
    new TypeError("an application has no option profile. Did you mean profiles?"),
  );
  await expect(createContext(App, { env: {} } as never)).rejects.toThrow(
    new TypeError("an application has no option env. It has profiles, properties, args and dir."),
  );
  await expect(readPlan({ exce: false } as never)).rejects.toThrow(
    new TypeError("readPlan has no option exce. Did you mean exec?"),
  );
  await expect(createContext({ packages: "shop", profiles: "prod" } as never)).rejects.toThrow(
    new TypeError(
      "the first argument takes packages and xml, not profiles. Options go in the second",
    ),
  );
});

test.each([[["--port=1"]], ["dev"], [null]])("%j is refused as options", async (options) => {
  const error = new TypeError(
    "an application takes its options as an object, which may have profiles, properties, args and dir",
  );
  await expect(run(App, options as never)).rejects.toThrow(error);
  await expect(createContext(App, options as never)).rejects.toThrow(error);
});

test("beanscope run refuses such an option of main.ts, and not the plan that lacks it", async () => {
  const dir = installed({
    ...settings({ name: "shop" }, {}),
    "src/App.ts": ts`
      @Service @Profile("prod") export class Mail {}
      @Application export class App { constructor(mail: Mail) {} }`,
    "src/main.ts": `import { run } from "beanscope"; import { App } from "./App.js";
      await run(App, { profile: "prod" });`,
  });
  const { status, stderr } = await beanscope(dir, "run");
  expect(status).toBe(1);
  expect(stderr.match(/^error .*/gm)).toEqual([
    expect.stringContaining("an application has no option profile. Did you mean profiles?"),
  ]);
});

test("a dir that is not there is named", async () => {
  await expect(createContext(App, { dir: "/no/such" })).rejects.toThrow(
    "the option dir names /no/such, which is no folder",
  );
});

test("build warns when tsc has left the decorators in", async () => {
  const dir = installed({
    ...settings({ name: "shop" }, {}, { target: "esnext" }),
    "src/App.ts": ts`@Application export class App {}`,
  });
  expect(await beanscope(dir, "build")).toMatchObject({ status: 0, stderr: "" });
  await compile(dir);
  expect(await beanscope(dir, "build")).toMatchObject({
    status: 0,
    stderr: `warning: dist/App.js still has its decorators, which Node cannot run. Set "target" to "es2023" in tsconfig, and compile again.\n`,
  });
});
