import { inspect } from "node:util";
import { expect, test } from "vitest";
import { started } from "../support/application.js";
import { withApplication } from "../support/plan.js";
import { served } from "./support.js";

const app = (body: string) => started({ "src/App.ts": withApplication(body) });

const counter = `
  export class Base { inherited() { return "base"; } }
  @Component @RequestScope export class Counter extends Base {
    #count = 0;
    label = "plain";
    Kind = Base;
    constructor() { super(); log("made"); }
    get count() { return this.#count; }
    set count(value) { this.#count = value; }
    add() { this.#count++; return this; }
    async *[Symbol.asyncIterator]() { yield this.#count; }
    async *twice() { yield this.#count; yield this.#count; }
  }
  @Service export class Desk { constructor(readonly counter: Counter) {} }`;

test("outside a request a proxy can be tested, awaited and logged, and makes nothing", async () => {
  const { context, logged, loader } = await app(counter);
  const { Counter, Base } = loader.loaded("src/App.ts");
  const desk = context.getBean("desk");
  const proxy = desk.counter;
  expect([proxy instanceof Counter, proxy instanceof Base, proxy.constructor]).toEqual([
    true,
    true,
    Counter,
  ]);
  expect((await proxy) === proxy && (await context.getBeanAsync(Counter)) === proxy).toBe(true);
  expect(inspect(desk)).toBe("Desk { counter: [a proxy of the request bean counter] }");
  expect(`${proxy}`).toBe("[a proxy of the request bean counter]");
  expect(JSON.stringify(desk)).toBe('{"counter":"[a proxy of the request bean counter]"}');
  expect([{ ...proxy }, "add" in proxy, proxy.add === proxy.add]).toEqual([{}, true, true]);
  expect(() => proxy.add()).toThrow('counter has the scope "request", and no request is under way');
  expect(logged).toEqual([]);
});

test("in a request it is as its instance: private fields, accessors, keys and iteration", async () => {
  const { context, logged, loader } = await app(counter);
  const proxy = context.getBean("counter");
  const { add } = proxy;
  const inRequest = await served(context);
  const use = async () => {
    proxy.count += 10;
    proxy.label += "!";
    proxy.extra = 1;
    delete proxy.extra;
    const yielded = [add().add() === proxy, proxy.Kind === loader.loaded("src/App.ts").Base];
    for await (const each of proxy) yielded.push(each);
    for await (const each of proxy.twice()) yielded.push(each);
    return [yielded, proxy.inherited(), Object.keys(proxy), proxy];
  };
  const expected = [[true, true, 12, 12, 12], "base", ["label", "Kind"], { label: "plain!" }];
  expect([(await inRequest(use)).answer, (await inRequest(use)).answer]).toEqual([
    expected,
    expected,
  ]);
  expect(logged).toEqual(["made", "made"]);
});

test("a bean method's result may be of a class that the project does not have", async () => {
  const { context } = await app(`
    @Configuration export class Config {
      @Bean @RequestScope notes(): Map<string, number> { return new Map(); }
      @Bean holder(): object[] { return [this.notes()]; }
      @Bean @RequestScope text(): string { return "text"; }
    }`);
  const [notes] = context.getBean("holder");
  const inRequest = await served(context);
  const use = () => [notes.set("a", notes.size).size, [...notes], notes instanceof Map];
  await inRequest(use);
  expect((await inRequest(use)).answer).toEqual([1, [["a", 0]], true]);
  expect((await inRequest(() => context.getBean("text").length)).answer.error).toBe(
    "text is a string, and a proxy can only stand for an object: inject a Provider<T>",
  );
});

test("a singleton's bean method may hand a proxy on, under another type", async () => {
  const { context } = await app(`
    export interface Named { name(): string }
    @Component @RequestScope export class User {
      name() { return "ann"; }
      @PostConstruct start() { log("start"); }
      @PreDestroy stop() {}
    }
    @Configuration export class Config { @Bean named(user: User): Named { return user; } }`);
  expect((await (await served(context))(() => context.getBean("named").name())).answer).toBe("ann");
});

test("behind a proxy a prototype is new for each call, and a chain of calls stays on one", async () => {
  const { context, logged } = await app(`
    @Component @Scope({ scopeName: "prototype", proxyMode: "targetClass" }) export class Builder {
      parts = [];
      constructor() { log("made"); }
      add(part) { this.parts.push(part); return this; }
    }
    @Service export class Desk { constructor(readonly builder: Builder) {} }`);
  const { builder } = context.getBean("desk");
  expect(JSON.stringify([builder, `${builder}`])).toContain(
    "a proxy of the prototype bean builder",
  );
  expect(logged).toEqual([]);
  expect([builder.add(1).add(2).parts, builder.add(3).parts]).toEqual([[1, 2], [3]]);
  expect(logged).toEqual(["made", "made"]);
});

test("a target that has to be awaited is, by its async methods and by getBeanAsync", async () => {
  const { context, logged } = await app(`
    @Component @RequestScope export class User {
      name;
      @PostConstruct async load() { log("load"); this.name = await "ann"; }
      async greet() { return "hello " + this.name; }
      promise(): Promise<string> { return Promise.resolve(this.name); }
    }
    @Service export class Desk { constructor(readonly users: Provider<User>) {} }`);
  const user = context.getBean("user");
  const inRequest = await served(context);
  const answers = [];
  for (const use of [
    () => Promise.all([user.greet(), user.promise()]),
    async () => (await context.getBeanAsync("user")).name,
    async () => (await context.getBean("desk").users.getAsync()).name,
    () => user.name,
  ])
    answers.push((await inRequest(use)).answer);
  expect(answers).toMatchInlineSnapshot(`
    [
      [
        "hello ann",
        "ann",
      ],
      "ann",
      "ann",
      {
        "error": "making user has to be awaited: first call one of its async methods, or await getBeanAsync("user")",
      },
    ]
  `);
  expect(logged).toHaveLength(4);
});

test("a proxy breaks a cycle through constructors", async () => {
  const { context, codes } = await app(`
    @Service export class Desk { constructor(readonly visit: Visit) {} }
    @Component @RequestScope export class Visit { constructor(readonly desk: Desk) {} }`);
  const desk = context.getBean("desk");
  expect(codes).toEqual([]);
  expect((await (await served(context))(() => desk.visit.desk === desk)).answer).toBe(true);
});

test("a scoped factory's product is shared within the request, and its proxy stands for that", async () => {
  const { context } = await app(`
    export class Ticket { static count = 0; id = ++Ticket.count; }
    @Component @RequestScope export class Tickets implements FactoryBean<Ticket> {
      getObject() { return new Ticket(); }
    }`);
  const ticket = context.getBean("tickets");
  const inRequest = await served(context);
  const use = () => [ticket.id, ticket.id, ticket.constructor.name];
  expect([(await inRequest(use)).answer, (await inRequest(use)).answer]).toEqual([
    [1, 1, "Ticket"],
    [2, 2, "Ticket"],
  ]);
});

test("a request's listener hears the events that are published in that request", async () => {
  const { context } = await app(`
    @Component @RequestScope export class Diary {
      lines = [];
      @EventListener hear(line: string) { this.lines.push(line); }
    }`);
  const inRequest = await served(context);
  const say = (line) =>
    inRequest(() => context.publishEvent(line).then(() => context.getBean("diary").lines));
  expect([(await say("a")).answer, (await say("b")).answer]).toEqual([["a"], ["b"]]);
});
