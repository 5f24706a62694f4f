import { expect, test } from "vitest";
import { beanscope } from "../support/command.js";
import { installed, settings, ways } from "../support/deployment.js";
import { ts } from "../support/plan.js";

const files = {
  ...settings({ name: "shop" }, { commonJs: true }),
  "src/shop/Dao.ts": ts`@Repository class Dao {} export = Dao;`,
  "src/shop/parts.ts": ts`@Service("__proto__") class Clock {} export = { Clock };`,
  "src/shop/Timed.ts": ts`
    import Dao = require("./Dao.js");
    export function Timed(base: any) {
      class Timed extends base { @Autowired dao!: Dao; }
      return Timed;
    }`,
  "src/shop/App.ts": ts`
    import { Timed } from "./Timed.js";
    @Application export class App extends Timed(class {}) {}`,
  "src/main.ts": `
    import { run } from "beanscope";
    import { App } from "./shop/App.js";
    import Dao = require("./shop/Dao.js");
    import parts = require("./shop/parts.js");
    run(App).then((context) =>
      console.log(context.getBean(App).dao instanceof Dao, context.getBean("__proto__") instanceof parts.Clock));`,
};

test.each(["tsx", "tsc", "esbuild"] as const)("export = and mixins work under %s", async (way) => {
  const ended = await ways[way](installed(files), { commonJs: true });
  expect(ended).toEqual({ status: 0, stdout: "true true\n", stderr: "" });
});

test("a class may be exported below the line that awaits run()", async () => {
  const project = installed({
    ...settings({ name: "shop" }),
    "src/shop/App.ts": ts`@Application export class App {}`,
    "src/main.ts": `
      import { run } from "beanscope";
      import { App } from "./shop/App.js";
      const context = await run(App);
      export class Later {}
      console.log(context.getBean(App) instanceof App);`,
  });
  expect(await ways.beanscope(project)).toEqual({ status: 0, stdout: "true\n", stderr: "" });
});

test("a condition's file may start a context of its own, above another class", async () => {
  const project = installed({
    ...settings({ name: "shop" }),
    "src/inner/Inner.ts": ts`@Configuration export class Inner {}`,
    "src/shop/App.ts": ts`@Application export class App {}`,
    "src/shop/Guarded.ts": ts`
      import { Never } from "./Never.js";
      @Component @Conditional(Never) export class Guarded {}`,
    "src/shop/Never.ts": `
      import { type Condition, createContext } from "beanscope";
      import { Inner } from "../inner/Inner.js";
      export class Never implements Condition { matches() { return false; } }
      await createContext(Inner);
      export class Later {}`,
  });
  const { status, stdout, stderr } = await beanscope(project, "why", "Guarded");
  expect(stdout).toContain("Not a bean");
  expect([status, stderr]).toEqual([0, ""]);
});
