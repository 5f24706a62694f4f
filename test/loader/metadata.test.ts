import path from "node:path";
import { expect, test } from "vitest";
import { beanscope } from "../support/command.js";
import { writeFiles } from "../support/project.js";
import { typedProject } from "./like-tsc.js";

const metadata = { experimentalDecorators: true, emitDecoratorMetadata: true };

const mark = `import "reflect-metadata";
  export const result: Record<string, unknown> = {};
  const nameOf = (type: any): unknown => Array.isArray(type) ? type.map(nameOf).join() : String(type?.name);
  export function Mark(target: any, key?: any, _?: any): void {
    for (const each of Reflect.getOwnMetadataKeys(target, key))
      result[[target.name ?? target.constructor.name, key, each].join(" ")] = nameOf(Reflect.getMetadata(each, target, key));
  }`;

const model = {
  "src/mark.ts": mark,
  "src/model/index.ts": `export * from "./kinds.js"; export { default as Cart } from "./cart.js";
    export * as all from "./kinds.js"; export type { User as Customer } from "./kinds.js";`,
  "src/model/cart.ts": `export default class Cart<T = string> { items: T[] = []; }`,
  "src/model/only-types.ts": `export interface Ghost {} throw new Error("only types come from here");`,
  "src/model/kinds.ts": `
    export class User { id!: number; role!: Role; }
    export abstract class Base {}
    export interface Shape { name: string }
    export interface Callable { (): void }
    export enum Role { Admin = "admin", Guest = "guest" }
    export enum Level { Low, High }
    export enum Mixed { A = 1, B = "b" }
    export const enum Inlined { A = "a" }
    export type Id = string;
    export type Ids = Id[];
    export type Size = "s" | "m";
    export type Maybe<T> = T | null;
    export type Handler = () => void;
    export type Person = User;
    export type Branded = number & { brand: "x" };
    export const colours = ["red", "blue"] as const;
    export type Colour = (typeof colours)[number];
    export const Status = { On: 1, Off: 2 } as const;
    export type Status = (typeof Status)[keyof typeof Status];
    export type UserRole = User["role"];
    export namespace Deep { export type Flag = boolean; export class Inner {} }`,
  "src/globals.d.ts": `type Uuid = string;`,
};

const types =
  `string; number; bigint; symbol; unknown; Date; Buffer; Map<string, User>; string[]; Array<User>
  ReadonlyArray<User>; Promise<User>; Record<string, number>; Partial<User>; () => void; User; Base; Shape; Callable
  Role; Role.Admin; Level; Mixed; Inlined; Id; Ids; Size; Maybe<Id>; Handler; Person; Branded; Colour; Status; UserRole
  Deep.Flag; Deep.Inner; all.Role; all.User; kinds.Level; kinds.User; Cart; Customer; TypeOnly; TypeOnlyRole; Ghost; Uuid
  User | null; Role | null; string | undefined; Role | Size; User | Cart; User[]; Local; Exclude<Size, "s">
  Relation<User>; Relation<User[]>; Relation<Id>; Repository<User>; ObjectLiteral; ColumnType
  Value<string, "\${a}">; Value<number, "\${b}">; Value<string[], "\${c}">; Qualifier<User, "d">; ApplicationContext; Environment`
    .split(/[;\n]/)
    .map((each) => each.trim());

const everyKind = `import { Mark } from "./mark.js";
  import { all, Base, Branded, Callable, Cart, Colour, Customer, Deep, Handler, Id, Ids, Inlined, Level, Maybe,
    Mixed, Person, Role, Shape, Size, Status, User, UserRole } from "./model/index.js";
  import * as kinds from "./model/kinds.js";
  import type { User as TypeOnly, Role as TypeOnlyRole } from "./model/kinds.js";
  import { Ghost } from "./model/only-types.js";
  import { ColumnType, ObjectLiteral, Relation, Repository } from "typeorm";
  import { ApplicationContext, Environment, Qualifier, Value } from "beanscope";
  export { result } from "./mark.js";
  type Local = Level;
  @Mark
  export class Entity {
    constructor(a: User, b: Shape, readonly c: Role, ...rest: Id[]) {}
    ${types.map((type) => `@Mark ${JSON.stringify(type)}!: ${type};`).join("\n")}
    @Mark async method(a: Cart, b?: Level) {}
    @Mark static make(): Size { return "s"; }
    @Mark get size() { return "s"; }
    set size(value: Size) {}
  }`;

test.each([
  ["module", true],
  ["commonjs", false],
])("metadata is what tsc emits, in a package of type %s with strict %s", async (type, strict) => {
  const files = { ...model, "src/main.ts": everyKind };
  const { byLoader, byTsc } = typedProject(files, { ...metadata, strict }, type);
  const ours = await byLoader();
  expect(ours).toEqual(await byTsc());
  expect(ours).toMatchObject({
    "Entity  design:paramtypes": "User,Object,String,String",
    "Entity Role design:type": "String",
    "Entity Cart design:type": "Cart",
  });
});

test.each([
  [{ target: "es2017" }],
  [{ verbatimModuleSyntax: true }],
  [{ isolatedModules: true, jsx: "react", jsxFactory: "h" }],
])("metadata is what tsc emits for types from far away, with %j", async (options) => {
  const files = {
    "src/mark.ts": mark,
    "src/virtual.d.ts": `declare module "virtual" { export interface Plugin { name: string } }`,
    "src/kinds.ts": `import { z } from "zod"; export const order = z.object({ id: z.string() });
      export type Order = z.infer<typeof order>; export type Id = import("./id.js").Id;`,
    "src/id.ts": `export type Id = number;`,
    "src/main.ts": `import { Mark } from "./mark.js"; export { result } from "./mark.js";
      import type { FastifyInstance, FastifyRequest } from "fastify"; import type { Logger, Level } from "pino";
      import type { Request, NextFunction } from "express"; import type { Pool } from "pg";
      import { EventEmitter } from "node:events"; import type { Plugin } from "virtual";
      import type { Id, Order } from "./kinds.js"; import type { Id as Aliased } from "@/id.js";
      @Mark export default class Routes {
        static self = Routes;
        constructor(a: FastifyInstance, b: Logger, c: Pool, d: EventEmitter, e: Routes) {}
        @Mark handle(a: FastifyRequest, b: Request, c: NextFunction, d: Order, e: Id, f: Level, g: Plugin, h: Aliased): void {}
      }`,
  };
  const { byLoader, byTsc } = typedProject(files, {
    ...metadata,
    paths: { "@/*": ["./src/*"] },
    ...options,
  });
  expect(await byLoader()).toEqual(await byTsc());
});

const entities = (typeOf: (name: string) => string) => ({
  "src/mark.ts": mark,
  "src/main.ts": `import "./user.js"; export { result } from "./mark.js";`,
  ...Object.fromEntries(
    [
      ["User", "Photo"],
      ["Photo", "User"],
    ].map(([own = "", other = ""]) => [
      `src/${own.toLowerCase()}.ts`,
      `import { Relation } from "typeorm"; import { Mark } from "./mark.js";
       import { ${other} } from "./${other.toLowerCase()}.js";
       @Mark export class ${own} { static other = () => ${other}; @Mark other!: ${typeOf(other)}; }`,
    ]),
  ),
});

test.each([
  ["commonjs", (name: string) => name, "undefined"],
  ["module", (name: string) => `Relation<${name}>`, "Object"],
])("entities may import each other in a package of type %s", async (type, typeOf, early) => {
  const { byLoader, byTsc } = typedProject(entities(typeOf), metadata, type);
  const ours = await byLoader();
  expect(ours).toEqual(await byTsc());
  expect(ours).toMatchObject({ "Photo other design:type": early });
});

const small = {
  "src/mark.ts": mark,
  "src/kinds.ts": `export type Id = string; export class User { greet() { return 1; } }`,
  "src/main.ts": `import { Mark } from "./mark.js"; import { Id, User } from "./kinds.js";
    export { result } from "./mark.js";
    class A { @Mark id!: Id; @Mark user!: User; }`,
};

test("a file is transformed again when a type that it names changes, and not for a method's body", async () => {
  const { root, transformer, byLoader } = typedProject(small, metadata);
  const [main, kinds] = [path.join(root, "src/main.ts"), path.join(root, "src/kinds.ts")];
  const hashOfMain = () => new Map(transformer.entries()).get(main)?.hash;
  expect(await byLoader()).toMatchObject({ "A id design:type": "String" });
  expect(transformer.readersOf(new Set([kinds]))).toEqual([main]);
  const first = hashOfMain();

  writeFiles(root, { "src/kinds.ts": small["src/kinds.ts"].replace("1", "2") });
  await byLoader();
  expect(hashOfMain()).toBe(first);

  writeFiles(root, { "src/kinds.ts": small["src/kinds.ts"].replace("string", "number") });
  expect(await byLoader()).toMatchObject({ "A id design:type": "Number" });
});

test("without the option there is no metadata, and no other file is read", async () => {
  const { transformer, byLoader } = typedProject(small, { experimentalDecorators: true });
  expect(await byLoader()).toEqual({});
  expect(transformer.entries().flatMap(([, { reads }]) => reads ?? [])).toEqual([]);
});

test.each([
  ["an error that is thrown", `class A {\n  @Mark id!: string;\n}\n  throw new Error("no");`, 5, 9],
  ["a syntax error", `class A {\n  @Mark id!: string;\n}\nconst = 1;`, 5, 7],
  ["an import that is missing", `class A { @Mark id!: string; }\n\nimport "./gone.js";`, 4, 8],
])("%s has its place in a file with metadata", async (_, text, line, column) => {
  const main = `import { Mark } from "./mark.js";\n${text}`;
  const loader = typedProject({ "src/mark.ts": mark, "src/main.ts": main }, metadata).newLoader();
  const error = await loader.load("src/main.ts").catch((thrown: unknown) => thrown);
  expect(loader.positionOf(error)).toMatchObject({ file: "src/main.ts", line, column });
});

test("TypeORM, class-transformer and typeOf work together under beanscope run", async () => {
  const { root } = typedProject(
    {
      "src/shop/kinds.ts": `export enum Role { Admin = "admin" } export type Cents = number;`,
      "src/shop/User.ts": `import { Column, Entity, PrimaryColumn } from "typeorm"; import { Expose } from "class-transformer";
        import { Cents, Role } from "./kinds.js";
        @Entity() export class User { @PrimaryColumn() role!: Role; @Expose() @Column() owes!: Cents; }`,
      "src/shop/App.ts": `import "reflect-metadata";
        import { Application, ApplicationContext, Bean, typeOf } from "beanscope";
        import { plainToInstance } from "class-transformer"; import { getMetadataArgsStorage } from "typeorm";
        import { User } from "./User.js";
        interface Clock { hour: number }
        @Application() export class App {
          constructor(private readonly context: ApplicationContext) {}
          @Bean() static clock(): Clock { return { hour: 9 }; }
          show(): void {
            console.log(this.context.getBean(typeOf<Clock>()), this.context.getBean(typeOf<App>()) === this);
            console.log(getMetadataArgsStorage().columns.map(({ options }) => options.type));
            console.log(plainToInstance(User, { owes: "2" }, { enableImplicitConversion: true }).owes === 2);
          }
        }`,
      "src/main.ts": `import { run } from "beanscope"; import { App } from "./shop/App.js";
        (await run(App)).getBean(App).show();`,
    },
    metadata,
  );
  expect(await beanscope(root, "run")).toEqual({
    status: 0,
    stdout: "{ hour: 9 } true\n[ [Function: String], [Function: Number] ]\ntrue\n",
    stderr: "",
  });
});
