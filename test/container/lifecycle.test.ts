import { describe, expect, test, vi } from "vitest";
import { prepared, started } from "../support/application.js";
import { withApplication } from "../support/plan.js";

const files = (body: string) => ({ "src/App.ts": withApplication(body) });

test.each(["", "async"])("%s callbacks come in Spring's order", async (modifier) => {
  const method = (name: string) =>
    `${modifier} ${name}() { ${modifier && "await new Promise(setImmediate);"} log("${name}"); }`;
  const { logged, context, events } = await started(
    files(`
    class Base { @PostConstruct ${method("baseInit")} @PreDestroy ${method("baseDestroy")} }
    class Pool extends Base implements InitializingBean, DisposableBean, BeanNameAware, EnvironmentAware, ApplicationEventPublisherAware, ApplicationContextAware {
      constructor() { super(); log("construct"); }
      @Autowired ${method("inject")}
      @PostConstruct ${method("postConstruct")}
      @PreDestroy ${method("preDestroy")}
      ${["setApplicationContext", "setApplicationEventPublisher", "setEnvironment", "setBeanName", "afterPropertiesSet", "open", "destroy", "drain"].map(method).join("\n")}
    }
    @Component export class Processor implements BeanPostProcessor {
      ${modifier} postProcessBeforeInitialization(bean, name) { if (name === "pool") log("before"); return bean; }
      ${modifier} postProcessAfterInitialization(bean, name) { if (name === "pool") log("after"); }
    }
    @Configuration export class Config { @Bean({ initMethod: "open", destroyMethod: "drain" }) ${modifier} pool() { return new Pool(); } }`),
  );
  await context.close();

  expect(logged.join(" ")).toBe(
    "construct inject setBeanName setEnvironment setApplicationEventPublisher setApplicationContext " +
      "before baseInit postConstruct afterPropertiesSet open after preDestroy baseDestroy destroy drain",
  );
  expect(
    events.map((event) => `${event.type} ${"bean" in event ? event.bean : ""}`.trim()),
  ).toEqual([
    ...["processor", "app", "config", "pool"].map((name) => `created ${name}`),
    ...Array(4).fill("initialized pool"),
    ...["refreshed", "ready", "closing", "destroyed pool", "closed"],
  ]);
});

test("a post-processor may replace a bean, and the original is still destroyed", async () => {
  const { context, logged } = await started(
    files(`
    @Service export class Mail { @PreDestroy stop() { log("stop"); } }
    @Service export class User { constructor(readonly mail: Mail) {} }
    @Component @Order(2) export class Outer implements BeanPostProcessor {
      postProcessAfterInitialization(bean, name) { return name === "mail" ? { outer: bean } : bean; }
    }
    @Component @Order(1) export class Inner implements BeanPostProcessor {
      postProcessAfterInitialization(bean, name) { return name === "mail" ? { inner: true } : bean; }
    }`),
  );
  expect(context.getBean("user")).toEqual({ mail: { outer: { inner: true } } });
  await context.close();
  expect(logged).toEqual(["stop"]);
});

test("a bean method's result has its callbacks, though only the running code knows its class", async () => {
  const { logged } = await started(
    files(`
    interface Store {}
    class Memory implements Store { @PostConstruct fill() { log("filled"); } }
    const create = () => new Memory();
    @Configuration export class Config { @Bean store(): Store { return create(); } }`),
  );
  expect(logged).toEqual(["filled"]);
});

test("a factory's name gives its product, made once and on demand, and & the factory", async () => {
  const { context, logged } = await started(
    files(`
    export class Link {}
    @Component export class Links implements FactoryBean<Link> { async getObject() { log("made"); return new Link(); } }`),
  );
  expect(logged).toEqual([]);
  const [one, two] = await Promise.all([
    context.getBeanAsync("links"),
    context.getBeanAsync("links"),
  ]);
  expect([one === two, one === context.getBean("links"), logged]).toEqual([true, true, ["made"]]);
  expect([one, context.getBean("&links")].map((bean) => Object(bean).constructor.name)).toEqual([
    "Link",
    "Links",
  ]);
});

describe("closing", () => {
  test.each([
    ["@Bean", "close shutdown", ["close"]],
    ["@Bean", "shutdown", ["shutdown"]],
    [`@Bean({ destroyMethod: "" })`, "close [Symbol.dispose]", []],
    ["@Bean", "close [Symbol.dispose]", ["[Symbol.dispose]"]],
    ["@Bean", "[Symbol.dispose] [Symbol.asyncDispose]", ["[Symbol.asyncDispose]"]],
    [`@Bean @Scope("prototype")`, "close", []],
  ])("a %s with %s calls %j", async (mark, names, expected) => {
    const methods = names.split(" ").map((name) => `${name}() { log("${name}"); }`);
    const { context, logged } = await started(
      files(`
      class Pool { ${methods.join(" ")} }
      @Configuration export class Config { ${mark} pool(): Pool { return new Pool(); } }`),
    );
    context.getBean("pool");
    await context.close();
    expect(logged).toEqual(expected);
  });

  test("a scanned class calls its Symbol.dispose, but infers no close", async () => {
    const { context, logged } = await started(
      files(`
      @Service export class A { [Symbol.dispose]() { log("disposed"); } }
      @Service export class B { close() { log("closed"); } destroy() { log("destroyed"); } }`),
    );
    await context[Symbol.asyncDispose]();
    expect(logged).toEqual(["disposed"]);
  });

  test("destroys dependants first, once, and goes on past a failure", async () => {
    const { context, logged, events } = await started(
      files(`
      class Noisy { @PreDestroy async stop() { log(this.constructor.name); if (this instanceof Middle) throw new Error("stuck"); } }
      @Service export class Top extends Noisy { @Autowired late!: Provider<Late>; @Autowired middle!: Middle; }
      @Service @DependsOn("bottom") export class Middle extends Noisy {}
      @Service export class Bottom extends Noisy {}
      @Service @Lazy export class Late extends Noisy {}`),
    );
    context.getBean<{ late: { get(): unknown } }>("top").late.get();
    await Promise.all([context.close(), context.close()]);
    expect(logged).toEqual(["Top", "Late", "Middle", "Bottom"]);
    expect(events.filter(({ type }) => type === "destroy-failed")).toMatchObject([
      { bean: "middle", method: "stop", message: "stuck" },
    ]);
    expect(() => context.getBean("top")).toThrow("the context is closed");
  });

  test("during start-up lets the bean under way finish, destroys it, and makes no more", async () => {
    const { container, logged } = await prepared(
      files(`
      @Service export class Slow {
        @PostConstruct open() { return new Promise((resolve) => log(resolve)); }
        @PreDestroy stop() { log("stop"); }
      }
      @Service export class Next { constructor() { log("next"); } }`),
    );
    const starting = container.start();
    await vi.waitUntil(() => logged.length > 0, 60_000);
    const closing = container.close();
    (logged.pop() as () => void)();
    await Promise.all([starting, closing]);
    expect(logged).toEqual(["stop"]);
  });

  test("can be awaited by a runner, and by a bean that is being destroyed", async () => {
    const { logged, events } = await started(
      files(`
      @Service export class Job implements CommandLineRunner {
        constructor(private context: ApplicationContext) {}
        async run() { await this.context.close(); log("closed"); }
        @PreDestroy async stop() { await this.context.close(); log("stop"); }
      }`),
    );
    expect(logged).toEqual(["stop", "closed"]);
    expect(events.at(-1)?.type).toBe("closed");
  });
});

test("a failed start destroys what it made, and names the bean, the chain and the error", async () => {
  const { container, logged } = await prepared(
    files(`
    @Service export class Made {
      @EventListener failed(event: ApplicationFailedEvent) { log(event.error.cause.message); }
      @PreDestroy stop() { log("stop"); }
    }
    @Service export class Shop { constructor(orders: Orders) {} }
    @Service export class Orders { @Autowired db!: Db; @PreDestroy stop() { log("never made"); } }
    @Service export class Db { @PostConstruct async open() { throw new RangeError("refused"); } }`),
  );
  await expect(container.start()).rejects.toMatchObject({
    message: "the bean db failed in open(): refused (needed through shop → orders → db)",
    bean: "db",
    chain: ["shop", "orders", "db"],
    cause: expect.any(RangeError),
  });
  expect(logged).toEqual(["refused", "stop"]);
});

describe("a bean that has to be awaited", () => {
  test("is refused by getBean, and made only once", async () => {
    const { context, logged } = await started(
      files(
        `@Service @Lazy export class Db { @PostConstruct async open() { await null; log("open"); } }`,
      ),
    );
    expect(() => context.getBean("db")).toThrow("making db has to be awaited: use getBeanAsync");
    expect(await context.getBeanAsync("db")).toBe(context.getBean("db"));
    expect(logged).toEqual(["open"]);
  });

  test("is tried again after a failure", async () => {
    const { context } = await started(
      files(`
      let tries = 0;
      @Service @Lazy export class Db { @PostConstruct async open() { if (++tries === 1) throw new Error("busy"); this.tries = tries; } }`),
    );
    await expect(context.getBeanAsync("db")).rejects.toThrow("busy");
    expect(await context.getBeanAsync("db")).toEqual({ tries: 2 });
  });

  test("in a cycle that is entered from both ends at once does not wait for itself", async () => {
    const { context } = await started(
      files(`
      @Service @Scope("prototype") export class Slow { @PostConstruct async open() {} }
      @Service @Lazy export class A { @Autowired slow!: Slow; @Autowired other!: B; }
      @Service @Lazy export class B { @Autowired slow!: Slow; @Autowired other!: A; }`),
    );
    const [a, b] = await Promise.all(
      ["a", "b"].map((name) => context.getBeanAsync<{ other: object }>(name)),
    );
    expect([a.other === b, b.other === a]).toEqual([true, true]);
  });

  test("and asks for itself after an await fails, where it would otherwise hang", async () => {
    const { container } = await prepared(
      files(`
      @Configuration export class Config {
        @Bean async loop(context: ApplicationContext): Promise<Date> { await null; return context.getBeanAsync("loop"); }
      }`),
    );
    await expect(container.start()).rejects.toThrow(
      "loop needs itself before it can exist: loop → loop",
    );
  });
});

test("a chain of 5,000 dependencies starts and closes, and its cycle is reported whole", async () => {
  const chain = (last: string) => ({
    "tsconfig.json": `{ "compilerOptions": { "experimentalDecorators": true } }`,
    ...files(
      Array.from(
        { length: 5000 },
        (_, n) =>
          `@Service export class C${n} { constructor(${n < 4999 ? `next: C${n + 1}` : last}) {} @PreDestroy stop() { log(${n}); } }`,
      ).join("\n"),
    ),
  });
  const { context, logged } = await started(chain(""));
  await context.close();
  expect(logged).toEqual([...Array(5000).keys()]);

  const path = [...Array(5000).keys(), 0].map((n) => `c${n}`).join(" → ");
  await expect(prepared(chain("first: C0"))).rejects.toThrow(path);
});
