import { describe, expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { brief, fixesOf } from "./support.js";

const checkout = ts`
  import type { Tax } from "../billing/Tax.js";
  @Service export class Checkout { constructor(readonly tax: Tax) {} }`;
const shop = (entry: string, tax = ts`@Service export class Tax {}`) => ({
  "src/shop/app/App.ts": ts`${`${entry}\nexport class App {}`}`,
  "src/shop/app/Checkout.ts": checkout,
  "src/shop/billing/Tax.ts": tax,
});
const fromApp = { entries: ["App"] };

describe("a class that no scan reaches", () => {
  test("is scanned too, with the default package kept, and the wanted bean named first", async () => {
    const tax = ts`
      @Repository export class InvoiceDao {}
      @Service export class Tax { constructor(readonly invoices: InvoiceDao) {} }`;
    expect((await fixesOf(shop("@Application", tax))).best).toMatchInlineSnapshot(`
      "fix: scan shop.billing too. Verified: adds tax and invoiceDao, and leaves no error.
      -@Application
      +@Application({ scanBasePackages: ["shop.app", "shop.billing"] })"
    `);
  });

  test("is imported, if the scan would bring in more", async () => {
    const tax = ts`
      @Service export class Tax {}
      @Service export class Dunning {}`;
    const { best, titles } = await fixesOf(shop("@Application", tax));
    expect(titles).toEqual(["add @Import(Tax) to App", "scan shop.billing too"]);
    expect(best).toMatchInlineSnapshot(`
      "fix: add @Import(Tax) to App. Verified: adds shop.billing.Tax, and leaves no error.
      -import { Application } from "beanscope";
      +import { Application, Import } from "beanscope";
      +import { Tax } from "../billing/Tax.js";
      +@Import(Tax)"
    `);
  });

  test("is not scanned, if the scan would bring in an error", async () => {
    const tax = ts`
      @Service export class Tax {}
      @Service export class Dunning { constructor(readonly when: Date) {} }`;
    expect((await fixesOf(shop("@Application", tax))).titles).toEqual(["add @Import(Tax) to App"]);
  });

  test.each([
    ['import { App } from "../app/App.js"; export const home = App;', []],
    ['import "../app/App.js";', []],
    ['import type { App } from "../app/App.js";', ["add @Import(Tax) to App"]],
  ])("is never imported into a cycle of modules: %s", async (line, imports) => {
    const { titles } = await fixesOf(
      shop("@Application", ts`${line} @Service export class Tax {}`),
    );
    expect(titles).toEqual(["scan shop.billing too", ...imports]);
  });

  test("is not imported if the compiler would reject its constructor", async () => {
    const tax = ts`@Service export class Tax { private constructor() {} }`;
    expect((await fixesOf(shop("@Application", tax))).titles).toEqual(["scan shop.billing too"]);
  });

  test.each([
    ['@ComponentScan("shop.app")', '@ComponentScan(["shop.app", "shop.billing"])'],
    ['@ComponentScan(["shop.app"])', '@ComponentScan(["shop.app", "shop.billing"])'],
    [
      "@ComponentScan({ lazyInit: false })",
      'lazyInit: false, basePackages: ["shop.app", "shop.billing"] }',
    ],
    ['const all = ["shop.app"];\n@ComponentScan(all)', '([...all, "shop.billing"])'],
    ['const one = "shop.app";\n@ComponentScan(one)', '([one, "shop.billing"])'],
    ['@ComponentScans(["shop.app"])', '([["shop.app", "shop.billing"]])'],
    ["@Application({ scanBasePackageClasses: App })", 'App, scanBasePackages: "shop.billing" }'],
  ])("widens %s", async (entry, widened) => {
    expect((await fixesOf(shop(entry), fromApp)).best).toContain(widened);
  });

  test("widens a scan in XML", async () => {
    const xml = `<beans xmlns:context="http://www.springframework.org/schema/context">
  <context:component-scan base-package='shop.app'/>
</beans>`;
    const { best } = await fixesOf({ ...shop(""), "beans.xml": xml }, { entries: ["beans.xml"] });
    expect(best).toContain("+  <context:component-scan base-package='shop.app, shop.billing'/>");
  });

  test("gets a first scan", async () => {
    const { best } = await fixesOf(shop("@Configuration"), { ...fromApp, why: "Tax" });
    expect(best).toContain('+@ComponentScan("shop.billing")');
  });

  test.each(["shop.biling", "shop.billing.*", "shop.billing.Tax", "billing"])(
    "corrects the package %s",
    async (typed) => {
      const { best } = await fixesOf(shop(`@ComponentScan("shop.app, ${typed}")`), fromApp);
      expect(best).toContain(`fix: scan shop.billing in place of ${typed}.`);
      expect(best).toContain('+@ComponentScan("shop.app, shop.billing")');
    },
  );

  test("restores a shadowed scan", async () => {
    const files = shop('@Application\n@ComponentScan("shop.billing")');
    expect((await fixesOf(files, { why: "Checkout" })).best).toMatchInlineSnapshot(`
      "fix: keep both scans of App, with @ComponentScans. Verified: adds checkout, and leaves no error.
      -import { ComponentScan, Application } from "beanscope";
      +import { Application, ComponentScans } from "beanscope";
      -@ComponentScan("shop.billing")
      +@ComponentScans(["shop.billing"])"
    `);
    expect((await fixesOf(files)).titles).toEqual(["keep both scans of App, with @ComponentScans"]);
  });

  test("takes two steps, to export it as well", async () => {
    const files = shop("@Application", ts`@Service class Tax {}`);
    expect((await fixesOf(files, { why: "Tax" })).best).toMatchInlineSnapshot(`
      "fix: scan shop.billing too, and export Tax. Verified: adds tax, and leaves no error.
      -@Application
      +@Application({ scanBasePackages: ["shop.app", "shop.billing"] })
      -@Service class Tax {}
      +@Service export class Tax {}"
    `);
  });

  test("takes two steps, to reach what it needs itself", async () => {
    const tax = ts`
      import type { Rates } from "../../rates/Rates.js";
      @Service export class Tax { constructor(readonly rates: Rates) {} }`;
    const rates = ts`@Service export class Rates {}`;
    const { best } = await fixesOf({ ...shop("@Application", tax), "src/rates/Rates.ts": rates });
    expect(best).toMatchInlineSnapshot(`
      "fix: scan shop.billing too, and scan rates too. Verified: adds tax and rates, and leaves no error.
      -@Application
      +@Application({ scanBasePackages: ["shop.app", "shop.billing", "rates"] })"
    `);
  });

  test("is reached through the configuration that makes it", async () => {
    const tax = ts`
      export class Tax {}
      @Configuration export class TaxConfig { @Bean tax(): Tax { return new Tax(); } }`;
    expect((await fixesOf(shop("@Application", tax))).titles).toMatchInlineSnapshot(`
      [
        "scan shop.billing too",
        "add @Import(TaxConfig) to App",
        "add @Import(Tax) to App",
      ]
    `);
  });
});

describe("a class that no filter takes", () => {
  const scanAll = '@Application({ scanBasePackages: "shop" })';

  test("gets a stereotype", async () => {
    const { best } = await fixesOf(shop(scanAll, "export class Tax {}\n"));
    expect(best).toMatchInlineSnapshot(`
      "fix: mark Tax with @Component. Verified: adds tax, and leaves no error.
      +import { Component } from "beanscope";
      +
      +@Component"
    `);
  });

  test("gets ours in place of another library's", async () => {
    const tax = 'import { Service } from "typedi";\n\n@Service()\nexport class Tax {}\n';
    expect((await fixesOf(shop(scanAll, tax))).best).toMatchInlineSnapshot(`
      "fix: replace @Service on Tax with beanscope's @Service. Verified: adds tax, and leaves no error.
      -import { Service } from "typedi";
      +import { Service } from "beanscope";"
    `);
  });

  test("gets an include filter where the default one is off", async () => {
    const entry = '@ComponentScan({ basePackages: "shop", useDefaultFilters: false })';
    const { fixes } = await fixesOf(shop(entry), { ...fromApp, why: "Tax" });
    expect(fixes.map(brief).join("\n\n")).toMatchInlineSnapshot(`
      "choice: add an include filter for Tax to App.
        Yours to decide: it turns on Tax, which the filters of its scan leave out.
        It would turn on tax, and leave no error.
      -import { ComponentScan } from "beanscope";
      -@ComponentScan({ basePackages: "shop", useDefaultFilters: false })
      +import { ComponentScan, FilterType } from "beanscope";
      +@ComponentScan({ basePackages: "shop", useDefaultFilters: false, includeFilters: { type: FilterType.REGEX, pattern: "shop\\\\.billing\\\\.Tax" } })

      choice: add @Import(Tax) to App.
        Yours to decide: it turns on Tax, which the filters of its scan leave out.
        It would turn on shop.billing.Tax, and leave no error.
      -import { ComponentScan } from "beanscope";
      +import { ComponentScan, Import } from "beanscope";
      +import { Tax } from "../billing/Tax.js";
      +@Import(Tax)

      choice: turn the default filter of App on.
        Yours to decide: it turns on Checkout, which the filters of its scan leave out.
        It would turn on checkout and tax, and leave no error.
      -@ComponentScan({ basePackages: "shop", useDefaultFilters: false })
      +@ComponentScan({ basePackages: "shop" })"
    `);
  });
});

describe("a class that a filter drops", () => {
  const excluding = (filter: string) =>
    `@ComponentScan({ basePackages: "shop", excludeFilters: [${filter}] })`;
  const taxes = ts`
    @Service export class Tax {}
    @Service export class OldTax {}`;

  test.each([
    ['{ type: "regex", pattern: ".*Tax" }', String.raw`"(?!.*\\bTax$)(?:.*Tax)"`],
    ['{ type: "regex", pattern: /Tax$/ }', String.raw`/^(?!.*\bTax$).*(?:Tax$)/`],
    ['{ type: "aspectj", pattern: "shop..*Tax" }', '"(shop..*Tax) && !shop.billing.Tax"'],
    ['{ type: "regex", pattern: ["Tax", "OldTax"] }', 'pattern: ["OldTax"]'],
  ])("is spared by %s, which still drops the others", async (filter, narrowed) => {
    const { best } = await fixesOf(shop(excluding(filter), taxes), fromApp);
    expect(best).toContain(narrowed);
    expect(best).toContain("which is excluded.\n  It would turn on tax, and leave no error.");
  });

  test("removes a filter that drops nothing else, with the imports that only it used", async () => {
    const filter = "{ type: FilterType.ASSIGNABLE_TYPE, classes: Tax }";
    const entry = `import { Tax } from "../billing/Tax.js";\n${excluding(filter)}`;
    expect((await fixesOf(shop(entry), fromApp)).best).toMatchInlineSnapshot(`
      "choice: remove exclude filter 1, Tax, from App.
        Yours to decide: it turns on Tax, which is excluded.
        It would turn on tax, and leave no error.
      -import { FilterType, ComponentScan } from "beanscope";
      -import { Tax } from "../billing/Tax.js";
      -@ComponentScan({ basePackages: "shop", excludeFilters: [{ type: FilterType.ASSIGNABLE_TYPE, classes: Tax }] })
      +import { ComponentScan } from "beanscope";
      +@ComponentScan({ basePackages: "shop" })"
    `);
  });

  test("loses its mark, if others have it too", async () => {
    const marked = ts`
      export const Legacy = defineAnnotation();
      @Service @Legacy export class Tax {}
      @Service @Legacy export class OldTax {}`;
    const entry = `import { Legacy } from "../billing/Tax.js";\n${excluding("{ classes: Legacy }")}`;
    expect((await fixesOf(shop(entry, marked), fromApp)).best).toMatchInlineSnapshot(`
      "choice: remove @Legacy from Tax.
        Yours to decide: it turns on Tax, which is excluded.
        It would turn on tax, and leave no error.
      -@Service @Legacy export class Tax {}
      +@Service export class Tax {}"
    `);
  });
});

test.each([
  ["new Tax()", "makes its own Tax"],
  ["new Tax(7)", "gives Tax arguments"],
])(
  "a plain class that the project makes with %s becomes a bean only by choice",
  async (made, why) => {
    const { best } = await fixesOf({
      "src/App.ts": ts`
      export class Tax { constructor(readonly rate = 1) {} }
      export const tax = ${made};
      @Application export class App { constructor(tax: Tax) {} }`,
    });
    expect(best).toMatch(new RegExp(`^choice.*mark Tax[^]*${why}`));
  },
);
