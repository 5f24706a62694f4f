// Under a Node that strips types itself: each in TEST_NODES, else this one if it does.
import path from "node:path";
import { describe, expect, test } from "vitest";
import { vitestConfig } from "../../src/cli/init/starter.js";
import { bin, shell } from "../support/command.js";
import { installInto } from "../support/install.js";
import { type Files, tempProject } from "../support/project.js";
import { exploreInTerminal } from "../support/terminal.js";

const own = Reflect.get(process.features, "typescript") ? [process.execPath] : [];
const nodes = process.env.TEST_NODES?.split(path.delimiter) ?? own;

/** Node can run Clock.ts and main.ts, and not Config.ts. */
const shop = {
  "package.json": `{ "name": "shop", "type": "module" }`,
  "tsconfig.json": `{ "compilerOptions": { "target": "es2022" } }`,
  "src/shop/Clock.ts": `console.log("evaluated"); export class Clock { hour: number = 1; }`,
  "src/shop/Config.ts": `import { Bean, Configuration } from "beanscope"; import { Clock } from "./Clock.ts";
    @Configuration() export class Config { @Bean() clock(): Clock { return new Clock(); } }`,
  "src/main.ts": `import { run, typeOf } from "beanscope"; import { Clock } from "./shop/Clock.ts";
    const context = await run({ packages: "shop" });
    console.log(context.getBean(Clock) instanceof Clock, context.getBean(typeOf<Clock>()) instanceof Clock);`,
};

async function printedBy(node: string, args: string, files: Files = {}) {
  const dir = tempProject({ ...shop, ...files });
  installInto(dir);
  const { status, stdout, stderr } = await shell(dir, `"${node}" ${args}`);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

if (nodes.length === 0) test.todo("a class exists once under Node 22 and 24, which are not here");

describe.each(nodes)("a class exists once under %s", (node) => {
  test.each(["src/main.ts", `"${bin}" run`, "--import tsx src/main.ts"])("%s", async (args) => {
    expect(await printedBy(node, args)).toBe("evaluated\ntrue true\n");
  });

  test("when XML names it, and the program imports it after the start", async () => {
    const files = {
      "resources/beans.xml": `<beans xmlns="http://www.springframework.org/schema/beans"><bean id="clock" class="shop.Clock"/></beans>`,
      "src/main.ts": `import { run } from "beanscope";
        const context = await run({ xml: "resources/beans.xml" });
        const { Clock } = await import("./shop/Clock.ts");
        console.log(context.getBean(Clock) instanceof Clock);`,
    };
    expect(await printedBy(node, "src/main.ts", files)).toBe("evaluated\ntrue\n");
  });

  test("in the explorer", async () => {
    const { until, press } = await exploreInTerminal(tempProject(shop), { env: { NODE: node } });
    press("7");
    const screen = await until(/(true|false) (true|false)/);
    expect(screen).toContain("true true");
    expect(screen.match(/evaluated/g)).toHaveLength(1);
  });

  test("in Vitest", async () => {
    const files = {
      "vitest.config.mjs": vitestConfig,
      "src/main.test.ts": `import { test } from "vitest"; test("main", () => import("./main.ts"), 60_000);`,
    };
    const printed = await printedBy(node, "node_modules/vitest/vitest.mjs run", files);
    expect(printed.match(/^(evaluated|true true)$/gm)).toEqual(["evaluated", "true true"]);
  });
});
