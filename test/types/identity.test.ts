import { expect, test } from "vitest";
import { installed, ways } from "../support/deployment.js";
import { planned, ts, withApplication } from "../support/plan.js";

const twins = `
  export function create() { return {}; }
  export const key = Symbol();
  export interface Row {}
  export enum Kind { One }`;
const declared = {
  "src/db.ts": twins,
  "src/mail.ts": twins,
  "src/barrel.ts": `export { create as open, type Row as Record } from "./db"; export interface Box<T> {}`,
};

/** Whether a bean, written in terms of db.ts, goes to a point in a file that imports mail.ts. */
async function matches(bean: string, point: string) {
  const { wiring } = await planned({
    ...declared,
    "src/App.ts": withApplication(`
      import { create, key, Row, Kind } from "./db"; import { Box } from "./barrel";
      @Configuration() export class Beans { @Bean() bean(): ${bean} { throw 0; } }`),
    "src/User.ts": ts`
      import { create, key, Row, Kind } from "./mail"; import * as db from "./db";
      import { Box, open, Record } from "./barrel";
      @Service() export class User { constructor(point?: ${point}) {} }`,
  });
  return wiring("user").point!.length > 0;
}

test.each([
  ["ReturnType<typeof create>", "ReturnType<typeof db.create>"],
  ["Awaited<ReturnType<typeof create>>", "Awaited<ReturnType<typeof open>>"],
  ["Box<typeof create>", `Box<typeof import("./db").create>`],
  [`Box<Row["id"]>`, `Box<Record['id']>`],
  ["Box<keyof Row>", `Box<keyof import("./db").Row>`],
  ["Box<Kind.One>", "Box<db.Kind.One>"],
  ["(row: Row) => void", "(other: db.Row,) => void"],
  ["<T>(row: Row, t: T) => T", "<U>(row: Record, u: U) => U"],
  ["new (row: Row) => object", "new (row: Record) => object"],
  ["{ a: Row; b(): void }", "{ b(): void, /* first */ a: Record, }"],
  ["{ [key]: 1 }", "{ [db.key]: 1 }"],
  ["{ [K in keyof Row]: K }", "{ [P in keyof Record]: P }"],
  ["[Row, ...Row[]]", "[Record, ...Array<Record>]"],
  ["Box<`a${Kind}`>", "Box<`a${db.Kind}`>"],
  ["Row extends Box<infer T> ? T : 0", "Record extends Box<infer U> ? U : 0"],
])("%s goes by what it names, and not by how it reads", async (bean, same) => {
  expect([await matches(bean, bean), await matches(bean, same)]).toEqual([false, true]);
});

test("what is readonly does not go where it could be changed", async () => {
  expect(await matches("Box<readonly string[]>", "Box<string[]>")).toBe(false);
  expect(await matches("readonly [Date]", "[Date]")).toBe(false);
  expect(await matches("[Date]", "readonly [Date]")).toBe(true);
  expect(await matches("ReadonlyMap<number, string>", "Map<number, string>")).toBe(false);
  expect(await matches("Map<number, string>", "ReadonlyMap<number, string>")).toBe(true);
});

test("type parameters and `this` are filled in inside any type", async () => {
  const { wiring, messages } = await planned({
    "src/App.ts": withApplication(`
      export class A {} export class B {} interface Box<T> {}
      class Base<T> { @Autowired() make!: () => T[]; @Autowired() box?: Box<this>; }
      @Service() export class OfA extends Base<A> {}
      @Service() export class OfB extends Base<B> {}
      @Configuration() export class Beans {
        @Bean() as(): () => A[] { throw 0; }
        @Bean() boxed(): Box<OfA> { throw 0; }
      }`),
  });
  expect(wiring("ofA")).toEqual({ make: ["as"], box: ["boxed"] });
  expect(wiring("ofB")).toEqual({ make: [], box: [] });
  expect(messages).toContain("OfB needs a () => B[], and there is no such bean");
});

test("the typeof a parameter is not that of a constant with its name", async () => {
  const { codes } = await planned({
    "src/App.ts": withApplication(`
      const size = "large"; interface Box<T> {}
      @Configuration() export class Beans { @Bean() box(size = 1): Box<typeof size> { throw 0; } }
      @Service() export class User { constructor(box: Box<typeof size>) {} }`),
  });
  expect(codes).toEqual(["error missing-bean"]);
  const other = await planned({
    "src/App.ts": withApplication(`
      const size = "large"; interface Box<T> {}
      @Configuration() export class Beans { @Bean() box({ a }: App): Box<typeof size> { throw 0; } }
      @Service() export class User { constructor(box: Box<typeof size>) {} }`),
  });
  expect(other.codes).toEqual([]);
});

test("typeOf<T>() finds what a point of that type would", async () => {
  const dir = installed({
    "src/main.ts": `import { run } from "beanscope"; import { App } from "./App"; await run(App);`,
    ...declared,
    "src/App.ts": withApplication(`
      import * as db from "./db"; import * as mail from "./mail"; import { open } from "./barrel";
      @Configuration() export class Beans { @Bean() rows(): ReturnType<typeof open> { return {}; } }
      @Service() export class User {
        constructor(context: ApplicationContext) {
          console.log(context.getBeanNamesForType(typeOf<ReturnType<typeof db.create>>()));
          console.log(context.getBeanNamesForType(typeOf<ReturnType<typeof mail.create>>()));
        }
      }`),
  });
  expect(await ways.beanscope(dir)).toMatchObject({ stdout: "[ 'rows' ]\n[]\n" });
});

test("messages and advice use the names that the user wrote", async () => {
  const { messages } = await planned({
    ...declared,
    "src/App.ts": withApplication(`
      import * as db from "./db"; import * as mail from "./mail";
      type Db = ReturnType<typeof db.create>; type Clock = () => Date;
      import { create } from "./mail"; type Mailer = ReturnType<typeof create>;
      @Configuration() export class Beans {
        @Bean() one(): db.Row { throw 0; }
        @Bean() two(): db.Row { throw 0; }
      }
      @Service() export class User { constructor(a: Db, b: db.Row, c: mail.Row, d: Clock) {} }`),
  });
  expect(messages).toContain("User needs a Db, and");
  expect(messages).toContain(`Qualifier<db.Row, "one">`);
  expect(messages).toContain("one has the type Row too, but from another declaration");
  expect(messages).toContain("Clock is not a class of the project, so only a @Bean method");
});
