import { expect, test } from "vitest";
import { explainProblem } from "../../src/explain/explain-problem.js";
import { problemJson } from "../../src/explain/report-json.js";
import { showType } from "../../src/model/type.js";
import { compilerErrors, fixesOf, withFix } from "../fix/support.js";
import { planned, ts, withApplication } from "../support/plan.js";

const factories = `
  export interface Db { open(): Promise<this>; table<T = Row>(): Box<T>; readonly row: Row }
  export interface Row {} export interface Box<T> {}
  export function createDb(): Db { throw 0; }
  export async function connect(): Promise<Db> { throw 0; }
  export const arrow = (): Db => createDb();
  export const typed: () => Db = createDb;
  export const shared = createDb();
  export class Maker { static create(): Db { throw 0; } make(): Row { throw 0; } }
  export function over(): Db; export function over(a: string): Row; export function over(a: number): Box<1>;
  export function over(a?: unknown): unknown { throw 0; }
  export function vague(a: Db): Db; export function vague(a: Row): Row; export function vague(a: any): any {}
  export function box<T>(value: T): Box<T> { throw 0; }
  export function configured<T = Row>(options: { name?: string; sample?: T }): Box<T> { throw 0; }
  export function silent() { return createDb(); }
  export class Entity { static of<T = Entity>(this: new () => T): T { return new this(); } }
  export class Book extends Entity {}
  export class Fake {} export class Real implements Db {} export class Crate<T> {}
  export const loop = back(), back = loop();`;

async function typeOfBean(method: string) {
  const { plan, bean } = await planned({
    "src/f.ts": factories,
    "src/App.ts": withApplication(`
      import * as f from "./f"; import { createDb, Db } from "./f";
      @Configuration() export class Beans { @Bean() ${method} own(): f.Row { throw 0; } }`),
  });
  const untyped = plan.problems.find(({ code }) => code === "untyped-bean-method");
  return untyped?.notes[0]?.reason ?? showType(bean("x").type, ({ name }) => name);
}

test.each([
  ["x() { return createDb(); }", "Db"],
  ["x() { return f.connect(); }", "Db"],
  ["async x() { return await f.connect(); }", "Db"],
  ["async x() { const db = await f.connect(); db.row; return db; }", "Db"],
  ["x() { return f.arrow(); }", "Db"],
  ["x() { return f.typed(); }", "Db"],
  ["x() { return f.shared.open(); }", "Db"],
  ["x() { return f.Maker.create(); }", "Db"],
  ["x() { return new f.Maker().make(); }", "Row"],
  ["x() { return this.own(); }", "Row"],
  ["x(db?: Db) { return db ? createDb() : f.arrow(); }", "Db"],
  ["x(db: Db) { return db.row; }", "Row"],
  ["x(db: Db) { return db.table(); }", "Box<Row>"],
  ["x(db: Db) { return db.table<Db>(); }", "Box<Db>"],
  ["x() { return f.over(); }", "Db"],
  ["x() { return f.over('a'); }", "Row"],
  ["x() { return f.box(createDb()); }", "Box<Db>"],
  ["x() { return f.configured({ name: any() }); }", "Box<Row>"],
  ["x() { return f.configured({ sample: createDb() }); }", "Box<Db>"],
  ["x() { return new f.Fake() as unknown as Db; }", "Db & Fake"],
  ["x() { const db: Db = new f.Fake(); return db; }", "Db & Fake"],
  ["async x() { const db = new f.Fake() as Db; return db; }", "Db & Fake"],
  ["x() { return new f.Fake() as any; }", "Fake"],
  ["x() { return new f.Real() as Db; }", "Real"],
  ["x() { return new f.Entity() as f.Book; }", "Book"],
  ["x() { return new f.Crate() as f.Crate<Db>; }", "Crate<Db>"],
  ["async x() { return new Promise(any) as Promise<Db>; }", "Db"],
])("%s gives a %s", async (method, type) => {
  expect(await typeOfBean(method)).toBe(type);
});

test.each([
  ["x() { return f.silent(); }", "f.silent() does not declare what it returns"],
  ["x() { return f.vague(any()); }", "which overload of f.vague() is meant"],
  ["x() { return f.box(1); }", "what T is in this call of f.box()"],
  ["x() { return f.configured({ ...any() }); }", "what T is in this call"],
  ["x() { if (any()) return createDb(); return f.over(''); }", "values of several types"],
  ["x() { const createDb = any; return createDb(); }", "no declaration of any can be read"],
  ["x() { function createDb() {} return createDb(); }", "only the type checker"],
  ["x() { return f.loop; }", "only the type checker"],
  ["x() { return f.Book.of(); }", "what this call of f.Book.of() returns"],
])("%s is not guessed at", async (method, why) => {
  expect(await typeOfBean(method)).toContain(why);
});

test("a class that a bean method declares is that class, and no other of its name", async () => {
  const { plan, wiring } = await planned({
    "src/App.ts": withApplication(`
      export interface Store {} export class Mailer {}
      @Configuration() export class Beans {
        @Bean() local() { class Mailer implements Store {} return new Mailer(); }
      }
      @Service() export class User { constructor(store: Store, mailer?: Mailer) {} }`),
  });
  expect(plan.problems).toEqual([]);
  expect(wiring("user")).toEqual({ store: ["local"], mailer: [] });
});

test("the ReturnType of a function is what it declares", async () => {
  const { wiring } = await planned({
    "src/f.ts": factories,
    "src/App.ts": withApplication(`
      import { connect, createDb } from "./f";
      @Configuration() export class Beans { @Bean() db() { return connect(); } }
      @Service() export class User {
        constructor(a: Awaited<ReturnType<typeof connect>>, b: ReturnType<typeof createDb>) {}
      }`),
  });
  expect(wiring("user")).toEqual({ a: ["db"], b: ["db"] });
});

const untyped = (factory: string, point: string) => ({
  "src/db.ts": `${factory}\nexport type Db = ${point};`,
  "src/App.ts": ts`
    import { open } from "./db";
    @Application() export class App {}
    @Configuration() export class Beans {
      @Bean() db() { return open(); }
    }`,
  "src/Users.ts": ts`
    import type { Db } from "./db";
    @Service() export class Users { constructor(readonly db: Db) {} }`,
  "tsconfig.json": `{ "compilerOptions": { "verbatimModuleSyntax": true, "module": "preserve" } }`,
});

test("the beans that are missing for want of a type are listed under that error", async () => {
  const { plan, messages } = await planned(
    untyped("export const open = () => ({});", "ReturnType<typeof open>"),
  );
  expect(messages).toMatchInlineSnapshot(`
    "error untyped-bean-method: Beans.db() does not say what it returns, so its bean has no type

      src/App.ts:5
      5 │   @Bean() db() { return open(); }
        │           ^^

      Its type is not plain to see: open() does not declare what it returns.

      1 more problem may only follow from this:
        missing-bean: Users needs a Db, and there is no such bean (src/Users.ts:3).

      Declare its return type."
  `);
  const [problem] = plan.problems;
  const message = "Users needs a Db, and there is no such bean";
  expect(problemJson(problem!).consequences).toEqual([
    { code: "missing-bean", message, file: "src/Users.ts", line: 3 },
  ]);
  expect(explainProblem(problem!).sections.flat()).toContainEqual(
    expect.objectContaining({ text: `missing-bean: ${message}` }),
  );
});

test("a bean that is missing because its class is at fault is listed under that fault", async () => {
  const { plan } = await planned({
    "src/App.ts": withApplication(`
      export class Db {}
      @Configuration() class Hidden { @Bean() db(): Db { return new Db(); } }
      @Configuration() @Import(Hidden) @ImportResource("beans.xml") export class Importing {}
      @Service() export class Users { constructor(db: Db, other: Date) {} }
      export class Holder { constructor(held: object) {} }`),
    "resources/beans.xml": `<beans xmlns="http://www.springframework.org/schema/beans">
      <bean id="gone" class="Nope"/>
      <bean class="Holder"><constructor-arg ref="gone"/></bean>
    </beans>`,
  });
  const shown = plan.problems.map(({ code, consequences }) => [code, consequences?.[0]?.message]);
  expect(shown).toEqual([
    ["unusable-class", "Users needs a Db, and there is no such bean"],
    ["unknown-class", "Holder refers to gone, and there is no bean of that name"],
    ["missing-bean", undefined],
  ]);
});

test("a fix writes what only the checker knows, with its imports, and that compiles", async () => {
  const cases = {
    "db(): Pool {": untyped(
      "export class Pool { size = 1; } export function open() { return new Pool(); }",
      "Pool",
    ),
    "db(): Promise<Db> {": untyped(
      "export async function open() { return { query: () => 1 }; }",
      "Awaited<ReturnType<typeof open>>",
    ),
  };
  const fixed = new Map();
  for (const [written, files] of Object.entries(cases)) {
    const { fixes, best } = await fixesOf(files);
    expect(best).toContain(written);
    expect(fixes[0]!.errorsLeft).toBe(0);
    fixed.set(String(fixed.size), withFix(files, fixes[0]!));
  }
  expect(compilerErrors(fixed)).toEqual([]);
}, 120_000);
