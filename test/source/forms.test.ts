import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts } from "../support/plan.js";

/** An application that logs what `dao.find()` gives. `head` imports the type. */
const using = (head: string, type = "Dao") => ts`
  ${head}
  @Application export class App { constructor(dao: ${type}) { log(dao.find()); } }`;
const body = `{ find() { return "found"; } }`;
const dao = `@Repository class Dao ${body}`;

describe("a bean is wired and started from", () => {
  test.each([
    [
      "a .tsx file",
      "dao.tsx",
      `${dao} export { Dao }; const view = () => <b>{1}</b>;`,
      `import { Dao } from "./dao.js"`,
    ],
    ["an .mts file", "dao.mts", `${dao} export { Dao };`, `import { Dao } from "./dao.mjs"`],
    ["a .cts file", "dao.cts", `${dao} export { Dao };`, `import { Dao } from "./dao.cjs"`],
    [
      "a default export",
      "dao.ts",
      `@Repository export default class Dao ${body}`,
      `import Dao from "./dao"`,
    ],
    [
      "an anonymous default export",
      "dao.ts",
      `@Repository export default class ${body}`,
      `import Dao from "./dao"`,
    ],
    [
      "a default export with an assertion",
      "dao.ts",
      `${dao} export default (Dao as typeof Dao);`,
      `import Dao from "./dao"`,
    ],
    [
      "a renamed export",
      "dao.ts",
      `${dao} export { Dao as Store };`,
      `import { Store as Dao } from "./dao"`,
    ],
    [
      "an export named by a string",
      "dao.ts",
      `${dao} export { Dao as "the dao" };`,
      `import { "the dao" as Dao } from "./dao"`,
    ],
    ["export =", "dao.cts", `${dao} export = Dao;`, `import Dao = require("./dao.cjs")`],
    [
      "export =, imported as the default",
      "dao.ts",
      `${dao} export = Dao;`,
      `import Dao from "./dao"`,
    ],
    [
      "export = of a class expression",
      "dao.cts",
      `export = ${dao};`,
      `import Dao from "./dao.cjs"`,
    ],
    [
      "export = of an object",
      "dao.cts",
      `${dao} export = { Store: Dao };`,
      `import { Store as Dao } from "./dao.cjs"`,
    ],
    [
      "export = of a namespace",
      "dao.cts",
      `namespace db { @Repository export class Dao ${body} } export = db;`,
      `import { Dao } from "./dao.cjs"`,
    ],
    [
      "a dotted namespace",
      "dao.ts",
      `export namespace a.b { @Repository export class Dao ${body} }`,
      `import { a } from "./dao"; import Dao = a.b.Dao`,
    ],
    [
      "a class expression",
      "dao.ts",
      `export const Dao = @Repository class ${body};`,
      `import { Dao } from "./dao"`,
    ],
    [
      "a class expression in a let",
      "dao.ts",
      `export let Dao = @Repository class ${body};`,
      `import { Dao } from "./dao"`,
    ],
  ])("%s", async (_, file, source, head) => {
    const { codes, logged } = await started({
      [`src/${file}`]: ts`${source}`,
      "src/App.ts": using(`${head};`),
    });
    expect({ codes, logged }).toEqual({ codes: [], logged: ["found"] });
  });

  test("a CommonJS file that requires beanscope", async () => {
    const { logged } = await started({
      "src/dao.cts": `const { Repository } = require("beanscope"); ${dao} export = { Dao };`,
      "src/App.ts": using(`import db = require("./dao.cjs");`, "db.Dao"),
    });
    expect(logged).toEqual(["found"]);
  });

  test("a file that takes the annotation out of a namespace import", async () => {
    const { logged } = await started({
      "src/dao.ts": `import * as di from "beanscope"; const { Repository } = di; ${dao} export { Dao };`,
      "src/App.ts": using(`import { Dao } from "./dao";`),
    });
    expect(logged).toEqual(["found"]);
  });

  test("barrels that export each other, and files that import each other", async () => {
    const { logged } = await started({
      "src/a/index.ts": `export * from "../b"; export * from "./Pool";`,
      "src/b/index.ts": `export * from "../a"; export * from "./Dao";`,
      "src/a/Pool.ts": ts`import { Dao } from "../b"; @Service export class Pool { @Autowired dao!: Dao; of = () => Dao; }`,
      "src/b/Dao.ts": ts`
        import { Pool } from "../a";
        @Repository export class Dao {
          @Autowired pool!: Pool;
          find() { return this.pool instanceof Pool && this.pool.of() === Dao; }
        }`,
      "src/App.ts": using(`import { Dao } from "./a";`),
    });
    expect(logged).toEqual([true]);
  });
});

test("a filter may be given by export =", async () => {
  const { verdicts } = await planned({
    "src/filter.cts": ts`export = class Old implements TypeFilter { match(m: ClassMetadata) { return m.simpleName === "Fax"; } };`,
    "src/App.ts": ts`
      import Old = require("./filter.cjs");
      @Application @ComponentScan({ excludeFilters: { type: FilterType.CUSTOM, classes: Old } })
      export class App {}
      @Service export class Fax {}`,
  });
  expect(verdicts).toMatchObject({ Fax: "excluded" });
});

test("a class that is exported only as a type cannot be loaded", async () => {
  const { verdicts } = await planned({
    "src/App.ts": ts`
      @Application export class App {}
      @Service class A {} @Service class B {} @Service class C {}
      export type { A }; export { type B, type C as CType, C as Real };`,
  });
  expect(verdicts).toMatchObject({ A: "not-exported", B: "not-exported", C: "registered" });
});

test("an anonymous class with an annotation gets a verdict wherever it stands", async () => {
  const { verdicts } = await planned({
    "src/App.ts": ts`
      @Application export class App { static Inner = @Service class {}; }
      export const all = [@Service class {}];`,
  });
  expect(verdicts).toEqual({ App: "registered", Inner: "not-exported", all: "not-exported" });
});

test("of overloads, the signature with the body counts", async () => {
  const { logged, beans } = await started({
    "src/App.ts": ts`
      @Repository export class Dao {}
      @Application export class App {
        constructor();
        constructor(dao: Dao);
        constructor(dao?: Dao) { log(dao instanceof Dao); }
        day(): Date;
        day(dao: Dao): Date;
        @Bean day(dao?: Dao): Date { log(dao instanceof Dao); return new Date(); }
      }`,
  });
  expect({ logged, beans }).toEqual({ logged: [true, true], beans: ["app", "dao", "day"] });
});

test("merged declarations count as one", async () => {
  const { wiring, beans } = await started({
    "src/App.ts": ts`
      export interface Reads {} export interface Writes {}
      export interface Store extends Reads {}
      export interface Store extends Writes {}
      enum Names { first = "a" }
      enum Names { second = "store" }
      export interface Dao extends Store {}
      @Repository(Names.second) export class Dao {}
      export namespace Dao { @Service export class Cache {} }
      @Application export class App { constructor(reads: Reads, writes: Writes, cache: Dao.Cache) {} }`,
  });
  expect(beans).toEqual(["app", "store", "cache"]);
  expect(wiring("app")).toEqual({ reads: ["store"], writes: ["store"], cache: ["cache"] });
});

test("names that stand for each other lead nowhere", async () => {
  const { codes } = await planned({
    "src/App.ts": ts`
      import A = B.x; import B = A.y;
      const C = D, D = C;
      function Loop(base) { return Loop(base); }
      @Service export class One extends C {}
      @Service export class Two extends Loop(One) {}
      @Application export class App { constructor(a: A) {} }`,
  });
  expect(codes).toEqual(["error missing-bean"]);
});
