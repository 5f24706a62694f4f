import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts } from "../support/plan.js";
import { dependingOn, json, webApp, workspace } from "../support/workspace.js";

test("the root and the application's folder give the same names, beans and properties", async () => {
  const files = workspace({
    "application.properties": "currency=not the application's",
    "apps/web/resources/application.properties": "currency=EUR",
    "libs/common/resources/rates.properties": "rate=19",
    "libs/common/src/Rates.ts": ts`
      @PropertySource("classpath:rates.properties") @Component() export class Rates {
        constructor(readonly text: Value<string, "\${rate} \${currency}">) {}
      }`,
  });
  for (const dir of ["", "apps/web"]) {
    const { plan, beans, codes, bean } = await planned(files, { dir });
    expect(plan.classes.map(({ name }) => name)).toEqual([
      "web.Cart",
      "web.WebApp",
      "mall.common.Rates",
      "mall.common.pricing.Prices",
      "mall.reports.Sales",
    ]);
    expect(plan.modules.map(({ name }) => name)).toEqual([
      "@mall/web",
      "@mall/common",
      "@mall/reports",
    ]);
    expect([beans, codes]).toEqual([["webApp", "cart", "rates", "prices"], []]);
    expect(bean("rates").parameters[0]?.injection).toEqual({ kind: "value", value: "19 EUR" });
  }
});

test("a module runs from its source, unbuilt and not installed, by its own tsconfig", async () => {
  const { context } = await started(
    workspace({
      "libs/common/tsconfig.json": json({ compilerOptions: { experimentalDecorators: true } }),
      "libs/common/src/pricing/Prices.ts": ts`
        @Service() export class Prices { constructor(@Value("4") readonly tea: number) {} }`,
    }),
  );
  expect(context.getBean("cart")).toEqual({ prices: { tea: 4 } });
});

test("the default package is one module's, and a relative package may be a module's own", async () => {
  const files = workspace({
    "apps/web/src/web/WebApp.ts": "",
    "apps/web/src/Top.ts": ts`
      import { Common } from "@mall/common/Common";
      @Application() @Import(Common) export class Top {}`,
    "libs/common/src/Common.ts": ts`@Configuration() @ComponentScan("./pricing") export class Common {}`,
    "libs/common/src/Loose.ts": ts`@Service() export class Loose {}`,
  });
  const { verdicts, codes } = await planned(files);
  expect(verdicts).toMatchObject({
    Cart: "registered",
    Prices: "registered",
    Loose: "not-scanned",
  });
  expect(codes).toEqual([]);
});

test("what is wrong in a module that the application does not depend on is no problem", async () => {
  const broken = (name: string) => ({
    [`libs/${name}/src/Bad.ts`]: "export class {{",
    [`libs/${name}/tsconfig.json`]: '{ "extends": "./gone.json" }',
  });
  expect((await planned(workspace(broken("reports")))).codes).toEqual([]);
  expect((await planned(workspace(broken("common")))).codes).toEqual([
    "error syntax-error",
    "warning invalid-tsconfig",
  ]);
});

describe("it is explained", () => {
  test("that no scan reaches a module", async () => {
    const { messages } = await planned(workspace(webApp()));
    expect(messages).toMatchInlineSnapshot(`
      "error missing-bean: Cart needs a Prices, and there is no such bean

        apps/web/src/web/Cart.ts:3
        3 │ @Service() export class Cart { constructor(readonly prices: Prices) {} }
          │                                                             ^^^^^^

        mall.common.pricing.Prices would fit, but no scan reaches its module, @mall/common.
        WebApp scans web only, its own package (apps/web/src/web/WebApp.ts:2).
        @mall/common is a dependency, but that does not scan it: a scan has to name mall.common."
    `);
  });

  test("that the application does not depend on a module", async () => {
    const { why } = await planned(workspace());
    expect(why("Sales")).toMatchInlineSnapshot(`
      "mall.reports.Sales
        Not a bean: not a dependency

        ✘ @mall/web does not depend on its module, @mall/reports  apps/web/package.json:3
            WebApp scans mall, but only in the application and its dependencies  apps/web/src/web/WebApp.ts:2

        apps/web/package.json:3
        3 │   "dependencies": {
          │   ^^^^^^^^^^^^^^"
    `);
  });

  test("that a scan names a module that the application does not depend on", async () => {
    const { messages } = await planned(
      workspace({
        ...webApp('{ scanBasePackages: ["web", "mall.common"] }'),
        "apps/web/package.json": json({ name: "@mall/web", ...dependingOn("@mall/reports") }),
        "libs/reports/package.json": json({
          name: "@mall/reports",
          devDependencies: { "@mall/common": "*" },
        }),
      }),
      { dir: "apps/web" },
    );
    expect(messages).toMatchInlineSnapshot(`
      "error missing-bean: Cart needs a Prices, and there is no such bean

        src/web/Cart.ts:3
        3 │ @Service() export class Cart { constructor(readonly prices: Prices) {} }
          │                                                             ^^^^^^

        mall.common.pricing.Prices would fit, but @mall/web does not depend on its module, @mall/common (package.json:3).
        @mall/reports needs it for development only, which is not passed on.
        WebApp scans mall.common, but only in the application and its dependencies (src/web/WebApp.ts:2).

      warning empty-scan: the scan of mall.common reaches no class

        src/web/WebApp.ts:2
        2 │ @Application({ scanBasePackages: ["web", "mall.common"] }) export class WebApp {}
          │                                          ^^^^^^^^^^^^^

        It is in the module @mall/common, which @mall/web does not depend on."
    `);
  });

  test("that naming other packages dropped the application's own", async () => {
    const { why } = await planned(workspace(webApp('{ scanBasePackages: "mall.common" }')));
    expect(why("Cart")).toMatchInlineSnapshot(`
      "web.Cart
        Not a bean: not scanned

        ✘ no scan reaches web              apps/web/src/web/WebApp.ts:2
            WebApp scans mall.common only  apps/web/src/web/WebApp.ts:2
            WebApp dropped its own package, web, by naming others in scanBasePackages

        apps/web/src/web/WebApp.ts:2
        2 │ @Application({ scanBasePackages: "mall.common" }) export class WebApp {}
          │                                  ^^^^^^^^^^^^^"
    `);
  });

  test("that two modules each have a class of one name", async () => {
    const { messages } = await planned(
      workspace({ "apps/web/src/web/Prices.ts": ts`@Service() export class Prices {}` }),
    );
    expect(messages).toMatchInlineSnapshot(`
      "error name-conflict: web.Prices and mall.common.pricing.Prices would both be the bean prices

        libs/common/src/pricing/Prices.ts:2
        2 │ @Service() export class Prices { tea = 3; }
          │                         ^^^^^^

        web.Prices was scanned first (apps/web/src/web/Prices.ts:2).
        The modules @mall/web and @mall/common share one set of bean names, and a name holds neither module nor package.

        Name one of them, as in @Service("otherName"), or give the scan nameGenerator: FullyQualifiedBeanNameGenerator."
    `);
  });

  test("that an npm name is no package", async () => {
    const { plan } = await planned(workspace(webApp('{ scanBasePackages: "@mall/common" }')));
    expect(plan.problems).toMatchObject([
      { code: "empty-scan", advice: "The package of the module @mall/common is mall.common." },
    ]);
  });
});

describe("with several applications", () => {
  const files = workspace({
    "apps/admin/package.json": json({ name: "@mall/admin", ...dependingOn("@mall/reports") }),
    "apps/admin/src/web/WebApp.ts": ts`@Application({ scanBasePackages: "mall" }) export class WebApp {}`,
  });

  test("the root lists what to pass, and each of those works", async () => {
    const { messages, plan } = await planned(files);
    expect(messages).toMatchInlineSnapshot(`
      "error ambiguous-entry: the project has several @Application classes

        apps/admin/src/web/WebApp.ts:2
        2 │ @Application({ scanBasePackages: "mall" }) export class WebApp {}
          │                                                         ^^^^^^

        --entry mall.admin.web.WebApp (apps/admin/src/web/WebApp.ts:2).
        --entry mall.web.web.WebApp (apps/web/src/web/WebApp.ts:2).

        Choose one with --entry."
    `);
    const plans = plan.entryChoices.map(({ entry }) => planned(files, { entries: [entry] }));
    expect((await Promise.all(plans)).map(({ beans }) => beans)).toEqual([
      ["webApp", "sales"],
      ["webApp", "cart", "prices"],
    ]);
  });

  test("a member's folder takes its own, and a library's names the others", async () => {
    expect((await planned(files, { dir: "apps/admin" })).beans).toEqual(["webApp", "sales"]);
    const { plan } = await planned(files, { dir: "libs/common" });
    expect(plan.problems[0]?.notes.map(({ reason }) => reason)).toEqual([
      "The module @mall/admin has one: --entry mall.admin.web.WebApp",
      "The module @mall/web has one: --entry mall.web.web.WebApp",
    ]);
  });
});

test("a starter that the application does not depend on needs no scan", async () => {
  const { why } = await planned(
    workspace({
      ...webApp('{ scanBasePackages: ["web", "mall.common"] }'),
      "libs/reports/package.json": json({
        name: "@mall/reports",
        beanscope: { autoConfiguration: ["Setup"] },
      }),
      "libs/reports/src/Setup.ts": ts`@AutoConfiguration export class Setup {}`,
    }),
  );
  expect(why("Setup")).toMatchInlineSnapshot(`
    "mall.reports.Setup
      Not a bean: not a dependency

      ✘ @mall/web does not depend on its module, @mall/reports  apps/web/package.json:3
          auto-configurations come only from the application and its dependencies

      apps/web/package.json:3
      3 │   "dependencies": {
        │   ^^^^^^^^^^^^^^"
  `);
});
