import { describe, expect, test } from "vitest";
import {
  below,
  compile,
  installed,
  type Kind,
  link,
  published,
  settings,
  transpile,
  wayNames,
  ways,
} from "../support/deployment.js";
import { ts } from "../support/plan.js";
import type { Files } from "../support/project.js";

const libraries = new Map<boolean | undefined, Files>();

async function auditLibrary(kind: Kind) {
  const manifest = {
    name: "@acme/audit",
    exports: { ".": "./dist/index.js" },
    beanscope: { autoConfiguration: ["acme.audit.AuditConfiguration"] },
  };
  const files =
    libraries.get(kind.commonJs) ??
    (await published(
      {
        ...settings(manifest, kind),
        "src/index.ts": `export * from "./Trail.js";`,
        "src/Trail.ts": ts`
        export class Trail { refreshed = false; @EventListener note(event: ContextRefreshedEvent) { this.refreshed = true; } }`,
        "src/AuditConfiguration.ts": ts`
        import { Trail } from "./Trail.js";
        @AutoConfiguration export class AuditConfiguration { @Bean @ConditionalOnMissingBean() trail(): Trail { return new Trail(); } }`,
      },
      compile,
    ));
  libraries.set(kind.commonJs, files);
  return below("node_modules/@acme/audit", files);
}

/** A CommonJS module has no top-level await. */
function main({ commonJs }: Kind, head: string, body: string) {
  return commonJs ? `${head}\nvoid (async () => {${body}})();` : `${head}\n${body}`;
}

async function shop(kind: Kind) {
  return installed({
    ...settings(
      {
        name: "shop",
        dependencies: { "@acme/audit": "1", pad: "1" },
        beanscope: { autoConfiguration: ["shop.tax.Taxes"] },
      },
      kind,
    ),
    ...(await auditLibrary(kind)),
    "node_modules/pad/package.json": `{ "name": "pad", "main": "index.js" }`,
    "config/application.yml": "currency: CHF\nvat: 7\nrates: [{ percent: 8 }]",
    "config/application-eu.yml": "currency: EUR",
    "src/shop/ShopApp.ts": ts`
      import { Extras } from "../extra/Extras.js";
      @Application @Import(Extras) export class ShopApp {}`,
    "src/shop/Gateway.ts": `export abstract class Gateway {}\nexport interface Refunds {}`,
    "src/shop/Audited.ts": ts`export const Audited = defineAnnotation();`,
    "src/shop/Card.ts": ts`
      import { Audited } from "./Audited.js";
      import type { Gateway, Refunds } from "./Gateway.js";
      @Service @Audited @Profile("eu") export class Card implements Gateway, Refunds {}`,
    "src/shop/Cash.ts": ts`
      import type { Gateway } from "./Gateway.js";
      console.log("Cash is loaded");
      @Service @Profile("!eu") export class Cash implements Gateway {}`,
    "src/shop/Sold.ts": `export class Sold { constructor(readonly what: string) {} }`,
    "src/shop/Till.ts": ts`
      import type { Sold } from "./Sold.js";
      export interface Counter {}
      @Service @ConditionalOnPackage("pad") @ConditionalOnResource("file:config/application.yml")
      export default class Till implements Counter {
        @Value("\${currency} \${vat} \${greeting}") settings!: string;
        @EventListener onSale(event: Sold) { console.log("sold", event.what); }
      }`,
    "src/extra/Extras.ts": ts`
      import { Ribbon } from "./Ribbon.js";
      export class Extras implements ImportSelector {
        selectImports() { return [Ribbon, "wrapping." + ["Paper"][0]]; }
      }`,
    "src/extra/Ribbon.ts": `export class Ribbon {}`,
    "src/tax/Taxes.ts": ts`@AutoConfiguration @ConfigurationPropertiesScan export class Taxes {}`,
    "src/tax/Rate.ts": `export class Rate { percent = 0; of(sum: number) { return sum * this.percent; } }`,
    "src/tax/Rates.ts": ts`
      import type { Rate } from "./Rate.js";
      @ConfigurationProperties export class Rates { rates: Rate[] = []; }`,
    "src/wrapping/Paper.ts": `export class Paper {}`,
    "src/main.ts": main(
      kind,
      `import { run, typeOf } from "beanscope";
      import { Trail } from "@acme/audit";
      import { Audited } from "./shop/Audited.js";
      import { Card } from "./shop/Card.js";
      import { Gateway, type Refunds } from "./shop/Gateway.js";
      import { ShopApp } from "./shop/ShopApp.js";
      import { Sold } from "./shop/Sold.js";
      import Till, { type Counter } from "./shop/Till.js";`,
      `const context = await run(ShopApp);
      const till = context.getBean(Till);
      console.log(context.getBeanDefinitionNames().join());
      console.log(till instanceof Till, till.settings, context.getBean(Gateway) instanceof Card);
      console.log(context.getBean(typeOf<Counter>()) === till, context.getBean(typeOf<Refunds>()) instanceof Card);
      console.log(context.getBean(Trail) instanceof Trail, context.getBean(Trail).refreshed);
      console.log(...context.getBeansWithAnnotation(Audited).keys());
      console.log(context.getBean<{ rates: { of(sum: number): number }[] }>("tax.Rates").rates[0]?.of(2));
      await context.publishEvent(new Sold("tea"));
      await context.close();
      console.log("done");`,
    ),
  });
}

describe.each([
  ["an ES module with standard decorators", {}],
  ["CommonJS with experimental decorators", { commonJs: true, legacyDecorators: true }],
])("%s", (_, kind: Kind) => {
  test.each(wayNames)("behaves alike under %s", async (way) => {
    const ended = await ways[way](await shop(kind), {
      ...kind,
      env: { BEANSCOPE_PROFILES_ACTIVE: "eu", VAT: "19" },
      args: ["--greeting=hello"],
      resources: ["config/application.yml", "config/application-eu.yml"],
    });
    expect(ended).toEqual({
      status: 0,
      stderr: "",
      stdout: [
        "shopApp,card,till,extra.Ribbon,wrapping.Paper,acme.audit.AuditConfiguration,trail,tax.Taxes,tax.Rates",
        "true EUR 19 hello true",
        "true true",
        "true true",
        "card",
        "16",
        "sold tea",
        "done\n",
      ].join("\n"),
    });
  });
});

test.each(wayNames)("main.ts may declare the entry and other beans, under %s", async (way) => {
  const dir = installed({
    ...settings({ name: "one-file" }, { legacyDecorators: true }),
    "src/Clock.ts": ts`@Service export class Clock {}`,
    "src/main.ts": ts`
      import { run } from "beanscope";
      import { Clock } from "./Clock.js";
      @Service export class Greeter { constructor(readonly clock: Clock) {} greet() { return "hello"; } }
      @Application export class App {}
      @Service export class Door { @Autowired greeter!: Greeter; }
      const context = await run(App);
      const { greeter } = context.getBean(Door);
      console.log(greeter.greet(), greeter.clock instanceof Clock, context.getBean("app") instanceof App);
      console.log("done");`,
  });
  expect(await ways[way](dir)).toEqual({
    status: 0,
    stderr: "",
    stdout: "hello true true\ndone\n",
  });
});

test.each(wayNames)("a workspace's modules give the imported classes, under %s", async (way) => {
  const root = installed({
    "package.json": `{ "workspaces": ["app", "libs/*"] }`,
    ...below("libs/common", {
      ...settings({ name: "@mall/common", exports: "./dist/index.js" }),
      "src/index.ts": `export * from "./stock/Stock.js";`,
      "src/stock/Stock.ts": ts`
        import type { Scale } from "./Scale.js";
        @Service export class Stock { constructor(readonly scale: Scale) {} }`,
      "src/stock/Scale.ts": ts`@Service export class Scale { @Value("\${unit:g}") unit!: string; }`,
    }),
    ...below("app", {
      ...settings({ name: "@mall/app", dependencies: { "@mall/common": "*" } }),
      "src/web/App.ts": ts`@Application({ scanBasePackages: ["web", "mall.common"] }) export class App {}`,
      "src/main.ts": `
        import { run } from "beanscope";
        import { Stock } from "@mall/common";
        import { App } from "./web/App.js";
        const stock = (await run(App, { properties: { unit: "kg" } })).getBean(Stock);
        console.log(stock instanceof Stock, stock.scale.unit);
        console.log("done");`,
    }),
  });
  link(root, "node_modules/@mall/common", "libs/common");
  await compile(`${root}/libs/common`);
  expect(await ways[way](`${root}/app`)).toEqual({
    status: 0,
    stderr: "",
    stdout: "true kg\ndone\n",
  });
});

test.each([
  ["vitest", ".js"],
  ["esbuild", ".js"],
  ["esbuild", ""],
] as const)(
  "JavaScript beside the sources makes no second class, under %s with ./App%s",
  async (way, ending) => {
    const dir = installed({
      ...settings(
        { name: "shop", beanscope: { index: "dist/beanscope.index.json" } },
        {},
        { outDir: undefined },
      ),
      "src/App.ts": ts`@Application export class App {}`,
      "src/Till.ts": ts`@Service export class Till {}`,
      "src/main.ts": `
      import { run } from "beanscope";
      import { App } from "./App${ending}";
      import { Till } from "./Till${ending}";
      console.log((await run(App)).getBean("till") instanceof Till);
      console.log("done");`,
    });
    await transpile({ entryPoints: ["src/App.ts", "src/Till.ts"], outdir: "src" })(dir);
    expect(await ways[way](dir)).toEqual({ status: 0, stderr: "", stdout: "true\ndone\n" });
  },
);

test("a built module that is imported by its path is loaded from its source", async () => {
  const root = installed({
    "package.json": `{ "type": "module", "workspaces": ["web"] }`,
    ...below("web", {
      ...settings({ name: "web", main: "dist/index.js" }),
      "dist/index.js": "throw new Error('stale');",
      "src/index.ts": ts`@Application export class App {}`,
    }),
    "src/main.ts": `
      import { run } from "beanscope";
      import { App } from "../web/src/index.js";
      console.log((await run(App)).getBean("app") instanceof App);`,
    "tsconfig.json": `{ "compilerOptions": { "target": "es2022" } }`,
  });
  expect(await ways.tsx(root)).toEqual({ status: 0, stderr: "", stdout: "true\n" });
});
