import { describe, expect, it } from "vitest";
import { inversify, nest, orders, surveyed } from "./support.js";

describe("what a bean asks for", () => {
  it("is settled, external or unknown", async () => {
    expect((await surveyed(orders)).why("OrdersService")).toMatchInlineSnapshot(`
      "orders.OrdersService
        A bean: ordersService

        ✔ it carries @Injectable from @nestjs/common  src/orders/orders.service.ts:4
        ✔ the survey lists it as ordersService        src/orders/orders.service.ts:5

        src/orders/orders.service.ts:5
        5 │ export class OrdersService {
          │              ^^^^^^^^^^^^^

        ordersService needs
        ✔ stock: Stock ← stock                                           src/orders/orders.service.ts:7
            its class is asked for
        · config: ConfigService ← external                               src/orders/orders.service.ts:8
            it comes from @nestjs/config
        ? rate: number ← unknown                                         src/orders/orders.service.ts:9
            the source does not show what "TAX_RATE" is registered with

        Used by
        · stock.orders  src/orders/stock.ts:5

        ? warning cycle: beans need each other: ordersService → stock → ordersService  src/orders/orders.service.ts:7

        This is a survey of the source, not the resolution of NestJS. Nothing was run."
    `);
  });

  it("takes in inherited constructors and fields, with type arguments", async () => {
    const { wiring } = await surveyed({
      "src/a.ts": nest`
        @Injectable() export class Log {}
        @Injectable() export class QuietLog {}
        @Injectable() export class Users {}
        abstract class Base<T> {
          @Inject() log: Log;
          @Inject() audit: Log;
          unmarked: Log;
          constructor(store: T | undefined) {}
        }
        abstract class Middle<U> extends Base<U> { @Inject() audit: QuietLog; }
        @Injectable() export class Heir extends Middle<Users> {}
        @Injectable() export class Own extends Base<Users> { constructor(first: Log) { super(undefined); } }`,
    });
    expect(wiring("heir")).toEqual({ store: "users", log: "log", audit: "quietLog" });
    expect(wiring("own")).toEqual({ first: "log", log: "log", audit: "log" });
  });

  it("looks through a mixin, and says where a superclass is out of sight", async () => {
    const { wiring, why } = await surveyed({
      "src/a.ts": nest`
        import { AuthGuard } from "@nestjs/passport";
        @Injectable() export class Log {}
        class Base { constructor(first: Log) {} }
        function Logged(Parent: any) {
          class Mixed extends Parent { @Inject() log: Log; constructor(...args: any[]) { super(...args); } }
          return Mixed;
        }
        @Injectable() export class Both extends Logged(Base) {}
        @Injectable() export class Guard extends AuthGuard("jwt") {}`,
    });
    expect(wiring("both")).toEqual({ first: "log", log: "log" });
    expect(why("Guard")).toMatchInlineSnapshot(`
      "Guard
        A bean: guard

        ✔ it carries @Injectable from @nestjs/common  src/a.ts:10
        ✔ the survey lists it as guard                src/a.ts:10
        · its superclass is outside the source, so what it inherits from there is left out  src/a.ts:10

        src/a.ts:10
        10 │ @Injectable() export class Guard extends AuthGuard("jwt") {}
           │                            ^^^^^

        This is a survey of the source, not the resolution of NestJS. Nothing was run."
    `);
  });

  it("leaves a repository, a model and a queue to their packages, unless the project provides one", async () => {
    const { wiring, reasons } = await surveyed({
      "src/a.ts": nest`
        import { InjectRepository, getRepositoryToken } from "@nestjs/typeorm";
        import { InjectModel } from "@nestjs/mongoose";
        import { InjectRedis } from "some-redis";
        import { Repository } from "typeorm";
        export class User {}
        export class Pet {}
        @Injectable() export class Pets {}
        @Injectable() export class A {
          @InjectRedis() redis: Pets;
          constructor(
            @InjectRepository(User) users: Repository<User>,
            @InjectRepository(Pet) pets: Repository<Pet>,
            @InjectModel(User.name) model: Pets,
          ) {}
        }
        export const providers = [{ provide: getRepositoryToken(Pet), useClass: Pets }];`,
    });
    expect(wiring("a")).toEqual({
      users: "external",
      pets: "pets",
      model: "external",
      redis: "external",
    });
    expect(reasons("a").users).toBe("@InjectRepository(User) gets it from @nestjs/typeorm");
  });

  it("says why each unknown one is", async () => {
    const { wiring, reasons, codes } = await surveyed({
      "src/a.ts": nest`
        import { Gone } from "./missing";
        interface Port {}
        export class Plain {}
        @Injectable() export class Adapter implements Port {}
        const Logged = () => (target: object) => {};
        @Injectable() export class A {
          constructor(a: Port, b: Plain, c: Gone, @Inject("d") d: Port, @Logged() e: Port, @Inject("f") f) {}
        }
        export const f = { provide: "f", useFactory: () => process.env.F };`,
    });
    expect(new Set(Object.values(wiring("a")))).toEqual(new Set(["unknown"]));
    expect(reasons("a")).toMatchInlineSnapshot(`
      {
        "a": "it names no token, and Port is no class that the source shows",
        "b": "Plain is no bean: no stereotype",
        "c": "it names no token, and Gone is no class that the source shows",
        "d": "the source does not show what "d" is registered with",
        "e": "@Logged may provide it, which only running can show",
        "f": ""f" is registered at src/a.ts:10 with a value that is made at run time",
      }
    `);
    expect(codes).toEqual([]);
  });

  it("takes a symbol with an interface of its name for that type, if one bean has it", async () => {
    const { wiring } = await surveyed({
      "src/types.ts": `export const Clock = Symbol("Clock"); export interface Clock {}
        export const Store = Symbol("Store"); export interface Store {}`,
      "src/a.ts": inversify`
        import { Clock, Store } from "./types";
        @injectable() export class Wall implements Clock {}
        @injectable() export class Disk implements Store {}
        @injectable() export class Memory implements Store {}
        @injectable() export class A {
          @inject(Clock) clock: Clock;
          @inject(Store) store: Store;
          @multiInject(Store) stores: Store[];
        }`,
    });
    expect(wiring("a")).toEqual({ clock: "wall", store: "unknown", stores: "[disk, memory]" });
  });

  it("goes by the types where nothing is registered, and says so", async () => {
    const { wiring, reasons } = await surveyed({
      "src/a.ts": nest`
        export abstract class Store {}
        @Injectable() export class Disk extends Store {}
        @Injectable() export class A { constructor(store: Store, @Inject("disk") disk: Disk) {} }`,
    });
    expect(wiring("a")).toEqual({ store: "disk", disk: "disk" });
    expect(reasons("a")).toMatchInlineSnapshot(`
      {
        "disk": "it is declared as one, though the source does not show what "disk" is registered with",
        "store": "it is the only bean of the type Store, though the source does not show what Store is registered with",
      }
    `);
  });

  it("tells a class that is not surveyed, a value of a package's type, and a class that is no bean", async () => {
    const { wiring, reasons } = await surveyed({
      "generated/client.ts": "export class Client {}",
      "src/a.ts": nest`
        import { Pool } from "pg";
        import { Client } from "../generated/client";
        export class Settings {}
        @Injectable() export class A { constructor(client: Client, @Inject("db") db: Pool, settings: Settings) {} }
        export const providers = [
          { provide: "db", useFactory: connect },
          { provide: Settings, useValue: new Settings() },
        ];`,
    });
    expect(wiring("a")).toEqual({ client: "unknown", db: "external", settings: "unknown" });
    expect(reasons("a")).toEqual({
      client: "Client is in generated/client.ts, which is not surveyed",
      db: "its type comes from pg",
      settings: "Settings is registered at src/a.ts:8, but Settings is no bean: no stereotype",
    });
  });

  it("can be asked about by its token", async () => {
    expect((await surveyed(orders)).why("TAX_RATE")).toContain("? rate: number ← unknown");
  });

  it.each([
    ["a string", `"mail"`, `"mail"`],
    ["a constant", "NAME", `"mail"`],
    ["an enum", "Names.Mail", "NAME"],
    ["a member", "TYPES.Mail", `TYPES["Mail"]`],
    ["a shared symbol", `Symbol.for("mail")`, "TYPES.shared"],
    ["a class's name", "Mail.name", `"Mail"`],
    ["a sum", `"ma" + "il"`, "NAME"],
    ["a static field", "Keys.mail", "Keys.mail"],
  ])("knows a token that is %s", async (_, registered, asked) => {
    const { wiring } = await surveyed({
      "src/tokens.ts": `export const NAME = "mail";
        export enum Names { Mail = "mail" }
        export class Keys { static mail = Symbol(); static other = Symbol(); }
        export const TYPES = Object.freeze({ Mail: Symbol("a"), Other: Symbol("a"), shared: Symbol.for("mail") });`,
      "src/a.ts": nest`
        import { NAME, Names, Keys, TYPES } from "./tokens";
        @Injectable() export class Mail {}
        @Injectable() export class A {
          constructor(@Inject(${asked}) same: any, @Inject(TYPES.Other) b: any, @Inject(Keys.other) c: any) {}
        }
        export const provider = { provide: ${registered}, useClass: Mail };`,
    });
    expect(wiring("a")).toEqual({ same: "mail", b: "unknown", c: "unknown" });
  });
});

describe("constants without end", () => {
  it("leave a token unknown", async () => {
    const doubling = (name: string, twice: (inner: string) => string) =>
      Array.from({ length: 60 }, (_, n) => `const ${name}${n + 1} = ${twice(name + n)};`).join(
        "\n",
      );
    const { wiring } = await surveyed({
      "src/a.ts": nest`
        const s0 = "a", l0 = [];
        ${doubling("s", (inner) => `${inner} + ${inner}`)}
        ${doubling("l", (inner) => `[...${inner}, ...${inner}]`)}
        @Module({ providers: l60 }) export class A { @Inject(s60) a: unknown; }`,
    });
    expect(wiring("a")).toEqual({ a: "unknown" });
  });
});

describe("cycles", () => {
  it("are warnings, one for each group of beans", async () => {
    const { messages } = await surveyed({
      "src/a.ts": nest`
        @Injectable() export class Outside { constructor(c: C) {} }
        @Injectable() export class A { constructor(b: B, self: Self) {} }
        @Injectable() export class B { constructor(c: C, a: A) {} }
        @Injectable() export class C { constructor(a: A) {} }
        @Injectable() export class Self { @Inject() self: Self; }`,
    });
    expect(messages).toMatchInlineSnapshot(`
      "warning cycle: beans need each other: self → self

        src/a.ts:6
        6 │ @Injectable() export class Self { @Inject() self: Self; }
          │                                             ^^^^

        self.self asks for self (src/a.ts:6).

        This is a survey of the source. The framework may well resolve the cycle.

      warning cycle: beans need each other: a → b → a

        src/a.ts:3
        3 │ @Injectable() export class A { constructor(b: B, self: Self) {} }
          │                                            ^

        a.b asks for b (src/a.ts:3).
        b.a asks for a (src/a.ts:4).
        further cycles tie 1 more bean to these: c.

        This is a survey of the source. The framework may well resolve the cycle."
    `);
  });

  it("are found at the end of a long chain", async () => {
    const link = (n: number) => `@Injectable() export class C${n} { constructor(a: C${n + 1}) {} }`;
    const chain = Array.from({ length: 5000 }, (_, n) => link(n)).join("\n");
    const { plan } = await surveyed({
      "src/a.ts": nest`${chain} @Injectable() export class C5000 { constructor(a: C4999) {} }`,
    });
    expect(plan.problems.map(({ message }) => message)).toEqual([
      "beans need each other: c4999 → c5000 → c4999",
    ]);
  });
});
