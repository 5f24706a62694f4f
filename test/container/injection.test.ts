import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { ts, withApplication } from "../support/plan.js";

const app = (body: string, options = {}, files = {}) =>
  started({ ...files, "src/App.ts": withApplication(body) }, options);

describe.each([
  [false, true],
  [false, false],
  [true, true],
  [true, false],
])(
  "with experimentalDecorators %s and useDefineForClassFields %s",
  (experimentalDecorators, useDefineForClassFields) => {
    test("every kind of point is injected", async () => {
      const compilerOptions = { target: "es2022", experimentalDecorators, useDefineForClassFields };
      const parameters = experimentalDecorators
        ? '@Qualifier("b") readonly picked: Part, @Value("${size:3}") readonly size: number'
        : 'readonly picked: Qualifier<Part, "b">, readonly size: Value<number, "${size:3}">';
      const { context } = await app(
        `
      interface Part {} interface None {}
      @Service @Primary export class A implements Part { id = "a"; }
      @Service() @Order(1) export class B implements Part { id = "b"; }
      abstract class Base { @Autowired inherited!: Part; }
      @Service export class Machine extends Base {
        @Autowired() array!: Part[];
        @Autowired set!: Set<Part>;
        @Autowired map!: Map<string, Part>;
        @Autowired kept?: None = "initial";
        @Autowired nullable!: None | null;
        @Value("\${name:x}") private name = "unset";
        constructor(${parameters}, readonly fallback: None = "default") { super(); }
        @Autowired set viaAccessor(b: B) { this.accessed = b; }
        @Autowired @Qualifier("b") use(part: Part) { this.used = part; }
      }`,
        {},
        { "tsconfig.json": JSON.stringify({ compilerOptions }) },
      );

      const [a, b] = [{ id: "a" }, { id: "b" }];
      const machine = context.getBean<{ picked: object; map: Map<string, object> }>("machine");
      expect(machine).toEqual({
        ...{ picked: b, size: 3, fallback: "default", inherited: a, accessed: b, used: b },
        ...{
          array: [b, a],
          set: new Set([a, b]),
          map: new Map([
            ["a", a],
            ["b", b],
          ]),
        },
        ...{ kept: "initial", nullable: null, name: "x" },
      });
      expect(machine.picked).toBe(context.getBean("b"));
    });
  },
);

test.each([
  ["string", " a ", " a "],
  ["number", " 1.5 ", 1.5],
  ["boolean", "YES", true],
  ["boolean", "off", false],
  ["bigint", "9007199254740993", 9007199254740993n],
  ["number[]", "1, 2", [1, 2]],
  ["string[]", "", []],
  ["Set<string>", "a,a", new Set(["a"])],
  [`"fast" | "safe"`, "safe", "safe"],
  ["Level", "high", 1],
  ["Date", "2030-01-31", new Date("2030-01-31")],
  ["number | undefined", "", undefined],
])("@Value converts to %s from %j", async (type, text, expected) => {
  const { context } = await app(
    `enum Level { Low, High }\n@Service export class A { @Value("\${text}") value!: ${type}; }`,
    { properties: { text } },
  );
  expect(context.getBean<{ value: unknown }>("a").value).toEqual(expected);
});

test("@Value takes a YAML list element by element, and leaves an optional point alone", async () => {
  const { context } = await app(
    '@Service export class A { @Value("${hosts}") hosts!: string[]; @Value("${unset}") port?: number = 80; }',
    {},
    { "application.yml": "hosts:\n  - a,b\n  - c\n" },
  );
  expect(context.getBean("a")).toEqual({ hosts: ["a,b", "c"], port: 80 });
});

test("the context, the environment and the publisher are injectable", async () => {
  const { context } = await app(
    `@Service export class A {
    constructor(readonly context: ApplicationContext, readonly environment: Environment, readonly publisher: ApplicationEventPublisher) {}
  }`,
    { properties: { key: "value" }, profiles: ["dev"] },
  );
  const bean = context.getBean<Record<string, unknown>>("a");
  expect(bean.context).toBe(context);
  expect(bean.publisher).toBe(context);
  expect(bean.environment).toBe(context.getEnvironment());
  expect([
    context.getEnvironment().getProperty("key"),
    context.getEnvironment().getActiveProfiles(),
  ]).toEqual(["value", ["dev"]]);
});

test("a provider makes nothing until asked, and a new prototype each time", async () => {
  const { context, logged } = await app(`
    @Service @Scope("prototype") export class Cart { constructor() { log("cart"); } }
    @Service export class Shop { constructor(readonly carts: Provider<Cart>) {} }`);
  const { carts } = context.getBean<{ carts: { get(): object; getAsync(): Promise<object> } }>(
    "shop",
  );
  expect(logged).toEqual([]);
  expect(carts.get()).not.toBe(await carts.getAsync());
  expect(logged).toEqual(["cart", "cart"]);
});

describe("a call from one bean method to another", () => {
  const methods = `{ @Bean holder(): object[] { return [this.shared()]; } @Bean shared(): Date { return new Date(); } }`;

  test.each([
    ["@Configuration", true],
    ["@Configuration({ proxyBeanMethods: false })", false],
    ["@Component", false],
  ])("in a %s gives the singleton: %s", async (stereotype, isShared) => {
    const { context } = await app(`${stereotype} export class Config ${methods}`);
    expect(context.getBean<object[]>("holder")[0] === context.getBean("shared")).toBe(isShared);
  });

  test.each([
    "async open() { await null; this.isOpen = true; }",
    "open() { return Promise.resolve().then(() => { this.isOpen = true; }); }",
  ])("gives an initialised bean, even with `%s`", async (open) => {
    const { logged } = await app(`
      class Db { isOpen = false; ${open} }
      @Configuration export class Config {
        @Bean plain(): Date { log(this.db().isOpen); return new Date(); }
        @Bean async awaiting(): Promise<Date> { await null; log(await this.later() === await this.later()); return new Date(); }
        @Bean({ initMethod: "open" }) db(): Db { return new Db(); }
        @Bean async later(): Promise<Db> { return new Db(); }
      }`);
    expect(logged).toEqual([true, true]);
  });
});

test("the module of a rejected class is never loaded", async () => {
  const { logged } = await app(
    `
    import type { Excluded } from "./Excluded";
    @Service export class User { constructor(excluded?: Excluded) {} }`,
    {},
    {
      "src/Excluded.ts": ts`log("excluded"); @Service @Profile("never") export class Excluded {}`,
      "src/Plain.ts": `log("plain"); export class Plain {}`,
      "src/Taken.ts": ts`log("taken"); @Service export class Taken {}`,
    },
  );
  expect(logged).toEqual(["taken"]);
});

test("a rest parameter gets every bean, an array of providers one for each, and a bound stands in", async () => {
  const { context } = await app(`
    export abstract class Part {}
    @Service @Primary export class A extends Part { id = "a"; }
    @Service export class B extends Part { id = "b"; }
    @Service export class Machine<T extends Part> {
      constructor(readonly bound: T, readonly later: Provider<Part>[], ...parts: Part[]) { this.parts = parts; }
    }`);
  const machine = context.getBean<{ later: { get(): object }[] }>("machine");
  const parts = [{ id: "a" }, { id: "b" }];
  expect(machine).toMatchObject({ bound: parts[0], parts });
  expect(machine.later.map((each) => each.get())).toEqual(parts);
});

test("what a class inherits through a mixin is injected and called", async () => {
  const { logged } = await app(`
    class Base { @Autowired app!: App; @PostConstruct init() { log(this.app.constructor.name); } }
    const Loud = (base) => class extends base { shout() { log("shout"); } };
    const Mixed = Loud(Loud(Base));
    class Held extends Mixed {}
    @Service export class Direct extends Loud(Base) {}
    @Configuration export class Config { @Bean({ initMethod: "shout" }) held() { return new Held(); } }`);
  expect(logged).toEqual(["App", "App", "shout"]);
});

describe("a bean method that declares only an interface", () => {
  const config = (method: string) => `
    interface Store {}
    export class Memory implements Store { @Autowired app!: App; }
    const create = () => new Memory();
    @Configuration export class Config { ${method} }`;

  test.each([
    "@Bean store(): Store { const made = new Memory(); return made; }",
    "@Bean memory(): Memory { return create(); } @Bean store(memory: Memory): Store { return memory; }",
  ])("is injected in `%s`", async (method) => {
    const { context } = await app(config(method));
    expect(context.getBean("store")).toEqual({ app: context.getBean("app") });
  });

  test("fails where the source hides a class that needs injecting", async () => {
    await expect(app(config("@Bean store(): Store { return create(); }"))).rejects.toThrow(
      "the source does not show that its class is Memory, so app would be left unwired. Declare the return type as Memory",
    );
  });
});
