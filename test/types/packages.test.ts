import path from "node:path";
import { expect, test } from "vitest";
import { makeIndex } from "../../src/application/build/make-index.js";
import { indexedSources, openIndex } from "../../src/application/sites/indexed-project.js";
import { planProject } from "../../src/plan/planner.js";
import { isPackageFile } from "../../src/source/packages/package-file.js";
import { indexText } from "../../src/source/stored/index-text.js";
import { fixesOf } from "../fix/support.js";
import { repository } from "../support/command.js";
import { below, installed, published, settings, ways } from "../support/deployment.js";
import { planned, ts, withApplication } from "../support/plan.js";
import { type Files, link } from "../support/project.js";

const real = Object.fromEntries(
  "pino fastify express zod drizzle-orm @electric-sql typeorm pg @types"
    .split(" ")
    .map((name) => [`node_modules/${name}`, link(path.join(repository, "node_modules", name))]),
);

const imports = `
  import pino, { type BaseLogger, type Logger } from "pino";
  import Fastify, { fastify, type FastifyBaseLogger, type FastifyInstance } from "fastify";
  import express, { type Express } from "express";
  import pg, { type ClientBase, Pool } from "pg";
  import http from "node:http"; import type { Server } from "node:net";
  import type { EventEmitter } from "node:events";
  import { z } from "zod";
  import { PGlite } from "@electric-sql/pglite";
  import { drizzle, type PgliteDatabase, type PgliteQueryResultHKT } from "drizzle-orm/pglite";
  import type { PgDatabase } from "drizzle-orm/pg-core";
  import { DataSource, type EntityManager } from "typeorm";
  import * as schema from "./schema.js"; import * as other from "./other.js";`;

const service = (beans: string, points: string): Files => ({
  ...real,
  "src/schema.ts": `import { z } from "zod"; export const env = z.object({ port: z.number() });`,
  "src/other.ts": `export const env = 1;`,
  "src/App.ts": withApplication(`${imports}
    @Configuration() export class Beans { ${beans} }
    @Service() export class User { constructor(${points}) {} }`),
});

/** Also checks that the index alone gives the same plan. */
async function gets(method: string, point: string) {
  const files = service(`@Bean() ${method}`, `point?: ${point}`);
  const { wiring, codes, project, plan } = await planned(files);
  expect(codes).toEqual([]);
  const sources = indexedSources(openIndex(indexText(makeIndex(project, "application")), "it"));
  const deployed = await planProject({ ...sources, root: "/", read: () => undefined }, {}, {});
  expect(deployed.definitions).toEqual(plan.definitions);
  return wiring("user").point!.length > 0;
}

test.each([
  ["x() { return pino(); }", "Logger"],
  ["x() { return pino({ level: process.env.LEVEL }); }", "pino.Logger"],
  ["x(): Logger {}", "BaseLogger"],
  ["x() { return pino().child({ a: 1 }); }", "BaseLogger"],
  ["x() { return Fastify(); }", "FastifyInstance"],
  ["async x() { const app = fastify({ logger: true }); return app; }", "FastifyInstance"],
  ["x() { return express(); }", "Express"],
  ["x() { return http.createServer(); }", "Server"],
  ["x() { return new pg.Pool(); }", "EventEmitter"],
  ["x() { return new Pool().connect(); }", "ClientBase"],
  ["async x() { return await PGlite.create(); }", "PGlite"],
  ["x(): PgliteDatabase<typeof schema> {}", "PgDatabase<PgliteQueryResultHKT, typeof schema>"],
  ["x() { return new DataSource({}).initialize(); }", "DataSource"],
  ["x() { return new DataSource({}).manager; }", "EntityManager"],
  ["x(): z.infer<typeof schema.env> {}", "z.output<typeof schema.env>"],
])("%s is a %s", async (method, point) => {
  expect(await gets(method, point)).toBe(true);
});

test.each([
  ["x(): BaseLogger {}", "Logger"],
  ["x(): PgliteDatabase<typeof schema> {}", "PgliteDatabase<typeof other>"],
  ["x(): PgliteDatabase<typeof schema> {}", "PgDatabase<any, typeof other>"],
  ["x(): PgliteDatabase {}", "PgliteDatabase<typeof schema>"],
  ["x(): z.infer<typeof schema.env> {}", "z.infer<typeof other.env>"],
])("%s is no %s", async (method, point) => {
  expect(await gets(method, point)).toBe(false);
});

test("a bean that only has the right members is a near miss", async () => {
  const { messages } = await planned(service("@Bean() log(): Logger {}", "a: FastifyBaseLogger"));
  expect(messages).toContain(
    "Beans.log() gives a Logger, which has the right members, but is not declared to be a FastifyBaseLogger",
  );
});

test("a fix writes the type of a call that only the checker can work out", async () => {
  const { best, fixes } = await fixesOf({
    ...real,
    "src/schema.ts": "export {};",
    "src/App.ts": ts`
      import { drizzle } from "drizzle-orm/pglite";
      import * as schema from "./schema.js";
      @Application() export class App {
        @Bean() db() { return drizzle("memory://", { schema }); }
      }`,
  });
  expect(best).toContain("db(): PgliteDatabase<typeof schema> & {");
  expect(fixes[0]!.errorsLeft).toBe(0);
}, 120_000);

test("declarations are not read where names settle every point", async () => {
  const { project, wiring } = await planned(
    service("@Bean() a(): Logger {} @Bean() b() { return new Pool(); }", "x: Logger, y: pg.Pool"),
  );
  expect(wiring("user")).toEqual({ x: ["a"], y: ["b"] });
  expect(project.entries().filter(([file]) => isPackageFile(file))).toEqual([]);
});

test("a bean of the very type goes first, unless another is primary or has the point's name", async () => {
  const beans = "@Bean() base(): BaseLogger {} @Bean() full(): Logger {}";
  const points = "x: BaseLogger, full: BaseLogger, all: BaseLogger[]";
  expect((await planned(service(beans, points))).wiring("user")).toEqual({
    x: ["base"],
    full: ["full"],
    all: ["base", "full"],
  });
  const primary = await planned(service(beans.replace("full", "@Primary() full"), points));
  expect(primary.wiring("user").x).toEqual(["full"]);
});

test("declarations that are broken or go in circles leave a type unknown, and nothing worse", async () => {
  const { plan } = await planned({
    "node_modules/odd/package.json": `{ "types": "index.d.ts", "exports": 7 }`,
    "node_modules/odd/index.d.ts": `
      export * from "./index"; export { lost } from "./lost";
      export interface A extends B {} export interface B extends Pick<A, "a"> {}
      export type Loop<T> = Loop<T[]> & A;
      export declare function loop(): Loop<1>; export declare function broken(: ;`,
    "src/App.ts": withApplication(`
      import { B, broken, loop, lost } from "odd";
      @Configuration() export class Beans {
        @Bean() a() { return loop(); } @Bean() b() { return broken(); } @Bean() c() { return lost(); }
      }
      @Service() export class User { constructor(b: B) {} }`),
  });
  expect(plan.problems.map(({ notes }) => notes[0]?.reason)).toEqual([
    "Its type is not plain to see: broken() does not declare what it returns",
    "Its type is not plain to see: no declaration of lost can be read",
  ]);
});

const kit = below("node_modules/kit", {
  "package.json": JSON.stringify({
    name: "kit",
    type: "module",
    exports: { ".": { types: "./types/main.d.ts", default: "./a.js" }, "./*": "./*.js" },
  }),
  "types/main.d.ts": `export * from "../a.js"; export interface Unused { neverAskedFor: 1 }`,
  "a.d.ts": `
    export interface Named { name: string }
    export declare class Client<T = string> implements Named { name: string; copy(): this }
    export declare function connect(options: { secure: true }): Named;
    export declare function connect<T = string>(options?: { url?: string; sample?: T }): Client<T>;`,
  "a.js": `export class Client { name = "a"; copy() { return this; } } export const connect = () => new Client();`,
  "b.d.ts": `export declare class Client { name: string }`,
  "b.js": `export class Client { name = "b"; }`,
});

const kitUser = ts`
  import { connect, type Named } from "kit";
  import { Client } from "kit/a";
  import { Client as Other } from "kit/b";
  @Application() export class App {
    @Bean() @Profile("!never") first() { return connect({ url: "x" }).copy(); }
    @Bean() second(): Other { return new Other(); }
  }
  @Service() export class User {
    constructor(a: Named, b: Client, c: Other, context: ApplicationContext) {
      const asked = [context.getBean(typeOf<Named>()), context.getBean(Client), context.getBean(Other)];
      console.log([a, b, c, ...asked].map(({ name }) => name).join(""));
    }
  }`;

test.each(["beanscope", "tsc", "esbuild"] as const)(
  "under %s, one type with two specifiers is one, and two types with one name are two",
  async (way) => {
    const dir = installed({
      ...kit,
      ...settings({ name: "app" }),
      "src/App.ts": kitUser,
      "src/main.ts": `import { run } from "beanscope"; import { App } from "./App.js"; await run(App);`,
      // With a condition to ask, it plans as it starts.
      "src/Late.ts": ts`
        export class Always implements Condition { matches() { return true; } }
        @Service() @Conditional(Always) export class Late {}`,
    });
    expect(await ways[way](dir)).toMatchObject({ stdout: "aabaab\n", stderr: "" });
  },
  120_000,
);

test("an index holds no more of a package than planning can ask for", async () => {
  const { project } = await planned({ ...kit, "src/App.ts": kitUser });
  const text = indexText(makeIndex(project, "application"));
  expect(text).toContain(`"name":"Named"`);
  expect(text).not.toContain("neverAskedFor");
  expect(text).not.toContain(project.root);
});

test("the types that an old library's index holds as text are linked too", async () => {
  const library = await published({
    ...settings({ name: "lib", exports: "./dist/index.js", beanscope: {} }),
    "src/index.ts": ts`
      export function create() { return {}; }
      @Configuration() export class Lib {
        @Bean() made(): ReturnType<typeof create> { return create(); }
        @Bean() rows(): Promise<WeakRef<string[]>> { throw 0; }
        @Bean() clock(): () => Date { return () => new Date(); }
      }`,
  });
  const index = "dist/beanscope.index.json";
  const laterKeys = /^(forms?|signatures?|holds|returnsValues)$/;
  const old = JSON.stringify(JSON.parse(String(library[index])), (key, value) =>
    laterKeys.test(key) ? undefined : value,
  );
  const { wiring } = await planned({
    ...below("node_modules/lib", { ...library, [index]: old }),
    "package.json": `{ "dependencies": { "lib": "1" } }`,
    "src/App.ts": ts`
      import * as lib from "lib";
      function create() {}
      @Application() @Import(lib.Lib) export class App {
        constructor(a: () => Date, b: ReturnType<typeof lib.create>, c?: ReturnType<typeof create>, d?: WeakRef<readonly string[]>) {}
      }`,
  });
  expect(wiring("app")).toEqual({ a: ["clock"], b: ["made"], c: [], d: ["rows"] });
});
