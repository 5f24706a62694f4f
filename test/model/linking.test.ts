import { describe, expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

describe("a dependency's name is followed", () => {
  const files = {
    "tsconfig.json": `{ "extends": "./config/base.json" }`,
    "config/base.json": `{ "compilerOptions": { "paths": { "@lib/*": ["../src/lib/*"] } } }`,
    "src/lib/dao/any-name.ts": ts`@Repository export class Dao {} export default Dao;`,
    "src/lib/dao/index.ts": `export * from "./any-name.js"; export * from "../index.js";`,
    "src/lib/index.ts": `
      export * from "./dao"; export * as daos from "./dao";
      export { Dao as Store, default } from "./dao/any-name";
      import { Dao } from "./dao"; export type Alias = Dao; export { Dao as Local };`,
  };

  test.each([
    [`import { Dao } from "./lib/dao/any-name.js"`, "Dao"],
    [`import { Dao } from "./lib/dao/any-name.ts"`, "Dao"],
    [`import type { Dao as D } from "./lib/dao/any-name"`, "D"],
    [`import D from "./lib/dao/any-name"`, "D"],
    [`import D from "./lib"`, "D"],
    [`import * as lib from "./lib/"`, "lib.Dao"],
    [`import { daos } from "./lib/index.js"`, "daos.Dao"],
    [`import { type Store } from "./lib"`, "Store"],
    [`import { Local } from "./lib"`, "Local"],
    [`import { Alias } from "./lib"`, "Alias"],
    [`import { Dao } from "@lib/dao"`, "Dao"],
    [``, `import("./lib").Dao`],
  ])("through %s as %s", async (statement, type) => {
    const app = ts`${statement}; @Application export class App { constructor(dao: ${type}) {} }`;
    const { wiring, bean } = await planned({ ...files, "src/App.ts": app });
    expect(wiring("app")).toEqual({ dao: ["dao"] });
    expect(bean("dao").type).toMatchObject({ name: "lib.dao.Dao" });
  });

  test("to nowhere, through barrels that name each other", async () => {
    const { messages } = await planned({
      "src/a.ts": `export { Dao } from "./b";`,
      "src/b.ts": `export { Dao } from "./a";`,
      "src/App.ts": ts`
        import { Dao } from "./a";
        @Application export class App { constructor(dao: Dao) {} }`,
    });
    expect(messages).toContain("The import of Dao leads to no declaration.");
  });
});

test("a decorator is known by where it comes from, never by its spelling", async () => {
  const { verdicts, why } = await planned({
    "src/App.ts": ts`@Application export class App {}`,
    "src/di.ts": `export * from "other"; export * from "beanscope"; export { Service as Logic } from "beanscope";`,
    "src/A.ts": `import { Service as S } from "beanscope"; @S export class Renamed {}`,
    "src/B.ts": `import * as di from "beanscope"; @di.Service() export class Namespaced {}`,
    "src/C.ts": `import { Logic, Service } from "./di"; @Logic export class Named {} @Service export class Starred {}`,
    "src/D.ts": `import { Service } from "typedi";\n@Service() export class Foreign {}`,
    "src/E.ts": `const Service = () => (_: unknown) => {}; @Service() export class Homemade {}`,
  });
  expect(verdicts).toEqual({
    App: "registered",
    Renamed: "registered",
    Namespaced: "registered",
    Named: "registered",
    Starred: "registered",
    Foreign: "no-filter-matched",
    Homemade: "no-filter-matched",
  });
  expect(why("Foreign")).toContain("its @Service comes from typedi, not from beanscope");
});

test("every way to declare a class gets a verdict", async () => {
  const { verdicts, beans } = await planned({
    "src/App.ts": ts`@Application export class App {}`,
    "src/mail-sender.ts": ts`@Service export default class {}`,
    "src/kinds.ts": ts`
      @Service class Later {}
      export { Later as Renamed };
      @Service class Hidden {}
      @Service export abstract class Base {}
      export const Expression = @Service class {};
      export namespace Outer { @Service export class Inner {} @Service class Private {} }
      export function make() { @Service class Local {} }`,
  });
  expect(beans).toEqual(["app", "later", "expression", "inner", "mailSender"]);
  expect(verdicts).toMatchObject({
    Hidden: "not-exported",
    Private: "not-exported",
    Local: "not-exported",
    Base: "abstract",
  });
});

describe("an annotation's arguments", () => {
  test("may be constants from any file", async () => {
    const { plan, codes, bean } = await planned(
      {
        "src/names.ts": ts`
        export const ROOT = "shop";
        export enum Area { Web = "web", Admin = Web }
        export enum Rank { First = 3, Second }
        export const more = Object.freeze([\`\${ROOT}.b\`] as const);
        export const settings = { port: process.env.PORT, scan: { lazyInit: true } };`,
        "src/App.ts": ts`
        import * as names from "./names";
        const { length } = "x";
        @Configuration @Order(-names.Rank.Second * 2)
        @ComponentScan({ ...names.settings.scan, basePackages: [names.ROOT + "." + names.Area["Admin"], ...names.more] })
        export class App {}`,
        "src/shop/web/A.ts": ts`@Service export class A {}`,
        "src/shop/b/B.ts": ts`@Service export class B {}`,
      },
      { entries: ["App"] },
    );
    expect(codes).toEqual([]);
    expect(plan.scans[0].packages).toEqual(["shop.web", "shop.b"]);
    expect([bean("a").lazy, bean("app").order]).toEqual([true, -8]);
  });

  test("are pointed at where they are not, and do not turn into the default package", async () => {
    const { messages, beans } = await planned({
      "src/App.ts": ts`
        import { NAME } from "some-package";
        let changing = "a";
        const computed = "a".toUpperCase();
        interface Marker {}
        @Application({ scanBasePackages: [process.env.PACKAGE, changing, computed, NAME], scanBasePackageClasses: Marker })
        export class App {}
        @Service export class Other {}`,
    });
    expect(beans).toEqual(["app"]);
    expect(messages).toMatchInlineSnapshot(`
      "error not-constant: process.env.PACKAGE is not a constant, and annotations are read without running code

        src/App.ts:6
        6 │ @Application({ scanBasePackages: [process.env.PACKAGE, changing, computed, NAME], scanBasePackageClasses: Marker })
          │                                   ^^^^^^^^^^^^^^^^^^^

        Write a literal, a const, an enum member, a class or typeOf<T>(). For text that differs between runs, write a placeholder: "\${some.key}".

      error not-constant: changing is not a constant, and annotations are read without running code

        src/App.ts:6
        6 │ @Application({ scanBasePackages: [process.env.PACKAGE, changing, computed, NAME], scanBasePackageClasses: Marker })
          │                                                        ^^^^^^^^

        Declare it with const and a value (src/App.ts:3).

      error not-constant: computed, which depends on a call (src/App.ts:4), is not a constant, and annotations are read without running code

        src/App.ts:6
        6 │ @Application({ scanBasePackages: [process.env.PACKAGE, changing, computed, NAME], scanBasePackageClasses: Marker })
          │                                                                  ^^^^^^^^

        Write a literal, a const, an enum member, a class or typeOf<T>(). For text that differs between runs, write a placeholder: "\${some.key}".

      error not-constant: NAME, whose value is not in the project's source, is not a constant, and annotations are read without running code

        src/App.ts:6
        6 │ @Application({ scanBasePackages: [process.env.PACKAGE, changing, computed, NAME], scanBasePackageClasses: Marker })
          │                                                                            ^^^^

        Write a literal, a const, an enum member, a class or typeOf<T>(). For text that differs between runs, write a placeholder: "\${some.key}".

      error not-constant: the type Marker is not a constant, and annotations are read without running code

        src/App.ts:6
        6 │ @Application({ scanBasePackages: [process.env.PACKAGE, changing, computed, NAME], scanBasePackageClasses: Marker })
          │                                                                                                           ^^^^^^

        Write typeOf<Marker>()."
    `);
  });

  test("are checked, as is the place of the annotation", async () => {
    const { plan } = await planned({
      "src/App.ts": ts`
        @Application({ scanPackages: "a" }) @Order("1")
        export class App {
          @Autowired #hidden!: App;
          @Autowired static shared: App;
          @Lazy @Autowired self?: Date;
        }`,
    });
    expect(
      plan.problems
        .filter(({ code }) => code === "invalid-annotation")
        .map(({ message }) => message),
    ).toEqual([
      "@Application has no option scanPackages",
      "@Order takes a number",
      "@Autowired cannot stand on #hidden, which the container cannot reach",
      "@Autowired cannot stand on a static field",
      "@Lazy cannot stand on a field",
    ]);
  });
});

test("an anonymous default class does not take the name of another in its file", async () => {
  const { beans } = await planned({
    "src/App.ts": ts`@Application export class App {} @Service export default class {}`,
  });
  expect(beans).toEqual(["app", "appDefault"]);
});

test.each([
  ["@Bean get date(): Date {}", "@Bean cannot stand on a field"],
  ["@PostConstruct init(date: Date) {}", "@PostConstruct cannot stand on a method that needs date"],
  [
    "@EventListener on(event: string, more: Date) {}",
    "@EventListener cannot stand on a method that needs more",
  ],
  [
    "constructor(size: Value<number, typeof KEY>) {}",
    "the second argument of Value<…> has to be a string literal",
  ],
  [
    `@Value("2030-02-31") day!: Date;`,
    `App cannot take the value for day: "2030-02-31" is not a date, written 2030-01-31`,
  ],
])("`%s` is an error, not passed over", async (member, message) => {
  const { plan } = await planned({ "src/App.ts": ts`@Application export class App { ${member} }` });
  expect(plan.problems).toMatchObject([{ severity: "error", message }]);
});
