import { expect, test } from "vitest";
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
