import { describe, expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

const services = (...paths: string[]) =>
  Object.fromEntries(
    paths.map((path) => [`src/${path}.ts`, ts`@Service export class ${path.split("/").at(-1)} {}`]),
  );
const tree = services(
  "shop/Top",
  "shop/app/Own",
  "shop/app/web/Page",
  "shop/app2/Sibling",
  "shop/billing/web/Invoice",
);
const withApp = (decorators: string, options = {}) =>
  planned(
    {
      ...tree,
      "src/shop/app/App.ts": ts`
    import { Sibling } from "../app2/Sibling";
    ${decorators}
    export class App {}`,
    },
    { entries: ["App"], ...options },
  );

describe("which packages are scanned", () => {
  test.each([
    [`@Application`, "own page"],
    [`@Application({ scanBasePackages: "shop.billing" })`, "invoice"],
    [
      `@Application({ scanBasePackages: "shop.billing", scanBasePackageClasses: Sibling })`,
      "invoice sibling",
    ],
    [`@ComponentScan([])`, "own page"],
    [`@ComponentScan("shop/app/web/")`, "page"],
    [`@ComponentScan(["./web", "../billing"])`, "page invoice"],
    [`@ComponentScan("shop.app2, shop.billing;shop.app.web")`, "sibling invoice page"],
    [`@ComponentScan("shop.*")`, "own page sibling invoice"],
    [`@ComponentScan("**.web")`, "page invoice"],
    [`@ComponentScan("shop.app*")`, "own page sibling"],
    ['@ComponentScan("${where} ${unset:shop.app2}")', "invoice sibling"],
    [`@ComponentScan({ basePackages: "shop", resourcePattern: "*.ts" })`, "top"],
    [`@ComponentScan({ basePackages: "shop", resourcePattern: "**/web/*.ts" })`, "page invoice"],
    [`@Application @ComponentScan("shop.billing")`, "invoice"],
    [
      `@Application @ComponentScan("shop.billing") @ComponentScan("shop.app2")`,
      "own page invoice sibling",
    ],
    [`@Application @ComponentScans(["shop.billing"])`, "own page invoice"],
  ])("%s takes %s", async (decorators, expected) => {
    const { beans } = await withApp(decorators, { properties: { where: "shop.billing" } });
    expect(beans.slice(1).join(" ")).toBe(expected);
  });

  test("a class in the root scans the whole module", async () => {
    const { beans } = await planned({
      ...tree,
      "src/App.ts": ts`@Application export class App {}`,
    });
    expect(beans).toEqual(["app", "top", "own", "page", "sibling", "invoice"]);
  });

  test("a scanned configuration's own scan runs too", async () => {
    const { beans, bean } = await planned({
      ...tree,
      "src/boot/App.ts": ts`
        @Application export class App {}
        @Configuration @ComponentScan({ basePackages: "shop.billing", lazyInit: true }) export class Billing {}`,
    });
    expect(beans).toEqual(["app", "billing", "invoice"]);
    expect(bean("invoice").lazy).toBe(true);
  });

  test("--scan needs no entry", async () => {
    const { beans, codes } = await planned(tree, { packages: ["shop.app"] });
    expect([beans, codes]).toEqual([["own", "page"], []]);
  });
});

describe("a class that no scan reaches is told why", () => {
  test("the default package", async () => {
    expect((await withApp("@Application")).why("Invoice")).toMatchInlineSnapshot(`
      "shop.billing.web.Invoice
        Not a bean: not scanned

        ✘ no scan reaches shop.billing.web            src/shop/app/App.ts:3
            App scans shop.app only, its own package  src/shop/app/App.ts:3

        src/shop/app/App.ts:3
        3 │ @Application
          │  ^^^^^^^^^^^"
    `);
  });

  test("a shadowed scan", async () => {
    const { why, messages } = await withApp(`@Application @ComponentScan("shop.billing")`);
    expect(`${why("Page")}\n\n${messages}`).toMatchInlineSnapshot(`
      "shop.app.web.Page
        Not a bean: not scanned, its scan is shadowed

        ✘ no scan reaches shop.app.web                                   src/shop/app/App.ts:3
            a scan by App would reach it, but does not run               src/shop/app/App.ts:3
            @ComponentScan on App replaces the scan inside @Application  src/shop/app/App.ts:3

        src/shop/app/App.ts:3
        3 │ @Application @ComponentScan("shop.billing")
          │               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

      warning shadowed-scan: @ComponentScan on App replaces the scan inside @Application

        src/shop/app/App.ts:3
        3 │ @Application @ComponentScan("shop.billing")
          │               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

        The scan of shop.app does not run (src/shop/app/App.ts:3).

        To keep both, write @ComponentScans([...])."
    `);
  });

  test.each([
    [
      `@Application({ scanBasePackages: "shop.billing" })`,
      "Own",
      "dropped its own package, shop.app, by naming others in scanBasePackages",
    ],
    [
      `@ComponentScan("shop.*")`,
      "Top",
      "shop.* takes the packages below shop, not the classes in it",
    ],
    [
      `@ComponentScan({ resourcePattern: "*.ts" })`,
      "Page",
      `its file does not match resourcePattern "*.ts"`,
    ],
  ])("%s", async (decorators, name, reason) => {
    expect((await withApp(decorators)).why(name)).toContain(reason);
  });

  test("a scan on a configuration that is no bean", async () => {
    const { why } = await planned({
      ...tree,
      "src/boot/App.ts": ts`
        @Application export class App {}
        @Configuration @Profile("prod") @ComponentScan("shop") export class Shop {}`,
    });
    expect(why("Top")).toContain(`Shop is not a bean: condition @Profile("prod") failed`);
  });
});

test.each([
  ["shop.biling", "Did you mean shop.billing?"],
  ["src.shop.billing", "Did you mean shop.billing?"],
  ["shop.app2.Sibling", "shop.app2.Sibling is a class. Its package is shop.app2."],
  ["shop.app2.*", "shop.app2.* takes only the packages below shop.app2. Write shop.app2."],
])("the empty scan of %s gets advice", async (name, advice) => {
  const { plan } = await withApp(`@ComponentScan("${name}")`);
  expect(plan.problems).toMatchObject([{ code: "empty-scan", severity: "warning", advice }]);
});

test.each([
  [`@Application @ComponentScan({ lazyInit: true })`, []],
  [`@Application @ComponentScan("shop")`, []],
  [`@Application({ scanBasePackages: "shop" }) @ComponentScan`, ["warning shadowed-scan"]],
  [
    `@Application({ nameGenerator: FullyQualifiedBeanNameGenerator }) @ComponentScan`,
    ["warning shadowed-scan"],
  ],
])("%s warns only if something is lost: %j", async (decorators, expected) => {
  expect((await withApp(decorators)).codes).toEqual(expected);
});

test("a package with an unresolved placeholder is an error, not the default package", async () => {
  const { codes, beans } = await withApp('@ComponentScan("${nowhere}")');
  expect([codes, beans]).toEqual([["error unresolved-placeholder"], ["app"]]);
});

describe("bean names", () => {
  const clash = {
    ...services("a/Users", "b/Users"),
    "src/c/Page.ts": ts`
    import { Users } from "../b/Users";
    @Service export class Page { constructor(users: Users) {} }`,
  };

  test("come from the stereotype, or from the class", async () => {
    const { beans, bean } = await planned({
      "src/App.ts": ts`
        const UseCase = defineAnnotation<string>(Service(), Scope("prototype"));
        const Fresh = defineAnnotation(UseCase());
        @Application export class App {}
        @Service export class URLService {}
        @Repository("books") export class BookDao {}
        @Configuration({ name: "settings" }) export class Config {}
        @UseCase("pay") export class Checkout {}
        @Fresh export class X {}`,
    });
    expect(beans).toEqual(["app", "URLService", "books", "settings", "pay", "x"]);
    expect(bean("x").scope).toBe("prototype");
  });

  test("that clash are one error, with both places", async () => {
    const { messages } = await planned({
      ...clash,
      "src/App.ts": ts`@Application export class App {}`,
    });
    expect(messages).toMatchInlineSnapshot(`
      "error name-conflict: a.Users and b.Users would both be the bean users

        src/b/Users.ts:2
        2 │ @Service export class Users {}
          │                       ^^^^^

        a.Users was scanned first (src/a/Users.ts:2).

        Name one of them, as in @Service("otherName"), or give the scan nameGenerator: FullyQualifiedBeanNameGenerator."
    `);
  });

  test.each([
    ["FullyQualifiedBeanNameGenerator", ["a.Users", "b.Users", "c.Page"]],
    ["ByFolder", ["aUsers", "bUsers", "cPage"]],
  ])("are told apart by %s", async (generator, names) => {
    const { beans, wiring } = await planned({
      ...clash,
      "src/App.ts": ts`
        export class ByFolder implements BeanNameGenerator {
          generateBeanName(type: ClassMetadata) { return type.packageName + type.simpleName; }
        }
        @Application({ nameGenerator: ${generator} }) export class App {}`,
    });
    expect(beans.slice(1)).toEqual(names);
    expect(wiring(names[2])).toEqual({ users: [names[1]] });
  });
});

describe("the entry", () => {
  const two = {
    "src/a/A.ts": ts`@Application export class A {}`,
    "src/b/B.ts": ts`@Application export class B {}`,
  };

  test.each(["b.B", "B", "src/b/B.ts"])("can be named as %s", async (entry) => {
    expect((await planned(two, { entries: [entry] })).beans).toEqual(["b"]);
  });

  test("has to be chosen among several", async () => {
    expect((await planned(two)).messages).toContain(
      "--entry a.A (src/a/A.ts:2).\n  --entry b.B (src/b/B.ts:2).",
    );
  });

  test("may be missing, and every class still has a verdict", async () => {
    const { codes, verdicts } = await planned(services("a/A"));
    expect([codes, verdicts]).toEqual([["error no-entry"], { A: "not-scanned" }]);
  });
});
