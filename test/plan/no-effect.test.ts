import { describe, expect, test } from "vitest";
import { planned, withApplication } from "../support/plan.js";

const app = (body: string, files = {}) =>
  planned({ ...files, "src/app/App.ts": withApplication(body) });

async function said(body: string, files = {}) {
  const { plan } = await app(body, files);
  return plan.problems.map(({ severity, code, message }) =>
    severity === "warning" ? `${code}: ${message}` : `ERROR ${code}: ${message}`,
  );
}

/** Each body gives that one warning, and each of the correct ones gives none. */
function warns(wrong: [body: string, warning: string][], correct: string[], files = {}) {
  test.each(wrong)("%s", async (body, warning) => {
    expect(await said(body, files)).toEqual([warning]);
  });
  test.each(correct)("not for %s", async (body) => {
    expect(await said(body, files)).toEqual([]);
  });
}

describe("@Order", () => {
  const unsorted =
    "orders nothing: no array is injected with it, and it is no runner, ApplicationListener or post-processor";
  const step = "interface Step {} @Service @Order(1) export class A implements Step {}";
  warns(
    [
      [step, `unused-order: @Order on A ${unsorted}`],
      [
        `${step} @Service export class B { constructor(all: Set<Step>) {} }`,
        `unused-order: @Order on A ${unsorted}`,
      ],
      [
        "@Configuration @Order(1) export class A { @Bean now(): Date {} }",
        `unused-order: @Order on A ${unsorted}`,
      ],
      [
        "@Configuration export class A { @Bean @Order(1) now(): Date {} }",
        `unused-order: @Order on A.now() ${unsorted}`,
      ],
      [
        "@Service export class A { @PostConstruct @Order(1) init() {} }",
        "unused-order: @Order on init() orders nothing: it is neither a bean method nor a listener",
      ],
    ],
    [
      `${step} @Service export class B { constructor(all: readonly Step[]) {} }`,
      `${step} @Service export class B { constructor(...all: Step[]) {} }`,
      `${step} @Service export class B { @Autowired all?: Provider<Array<Step>> }`,
      `${step} @Service @Profile("other") export class B { constructor(all: Step[]) {} }`,
      `${step} abstract class Base<T> { @Autowired all!: T[] } @Service export class B extends Base<Step> {}`,
      "@Service @Order(1) export class A implements CommandLineRunner { run() {} }",
      "@Service export class A { @EventListener @Order(1) on(event: string) {} }",
    ],
  );

  test("on a class with listener methods says where it goes", async () => {
    const { plan } = await app("@Service @Order(1) export class A { @EventListener on() {} }");
    expect(plan.problems).toMatchObject([{ advice: "Put it on the @EventListener method." }]);
  });
});

describe("the order of auto-configurations", () => {
  const files = {
    "package.json": JSON.stringify({ beanscope: { autoConfiguration: ["app.Cache", "app.Mail"] } }),
  };
  const cache = "export class Pool {} @AutoConfiguration @Import(Pool) export class Cache {}";
  const both = `${cache} @AutoConfiguration export class Mail {}`;
  warns(
    [
      [
        `${cache} @AutoConfiguration({ before: Pool }) export class Mail {}`,
        "unused-order: Mail is not put before Pool: that is not a listed auto-configuration",
      ],
      [
        `${cache} @AutoConfiguration @AutoConfigureAfter({ name: "app.Cahce" }) export class Mail {}`,
        "unused-order: Mail is not put after app.Cahce: there is no such class",
      ],
      [
        `${both} @Configuration @AutoConfigureAfter(Cache) export class Mine {}`,
        "unused-order: @AutoConfigureAfter on Mine orders nothing: no package.json lists it as an auto-configuration",
      ],
      [
        `${both} @Configuration @AutoConfigureOrder(1) export class Mine {}`,
        "unused-order: @AutoConfigureOrder on Mine orders nothing: no package.json lists it as an auto-configuration",
      ],
    ],
    [
      `${cache} @AutoConfiguration({ before: Cache, afterName: "other.library.Redis" }) export class Mail {}`,
      `${cache} @AutoConfigureAfter(Cache) export class Between {} @AutoConfiguration({ after: Between }) export class Mail {}`,
    ],
    files,
  );

  test("names the auto-configuration that imports the class", async () => {
    const body = `${cache} @AutoConfiguration({ before: Pool }) export class Mail {}`;
    expect((await app(body, files)).plan.problems[0].advice).toBe("Name Cache, which imports it.");
  });
});

describe("a bean that is made for a post-processor", () => {
  const ledger = "@Service export class Ledger {}";
  const both = `${ledger} @Service export class Tracing implements BeanPostProcessor {}`;
  const metering = (parameter: string) =>
    `@Service export class Metering implements BeanPostProcessor { constructor(${parameter}) {} }`;
  const setup = (modifier: string, parameter: string) =>
    `class Metering implements BeanPostProcessor {}
     @Configuration export class Setup { constructor(${parameter}) {} @Bean ${modifier} metering(): Metering {} }`;
  warns(
    [
      [
        `${both} @Service export class Books { @Autowired ledger!: Ledger } ${metering("books: Books")}`,
        "unprocessed-bean: books and ledger are made early for the post-processor metering, so tracing will never see them",
      ],
    ],
    [
      `${both} ${metering("ledger: Provider<Ledger>")}`,
      `${ledger} ${metering("ledger: Ledger")}`,
      `${both} ${setup("", "")}`,
      `${both} ${setup("static", "ledger: Ledger")}`,
    ],
  );

  test("through its configuration", async () => {
    expect((await app(`${both}\n${setup("", "ledger: Ledger")}`)).messages).toMatchInlineSnapshot(`
      "warning unprocessed-bean: ledger is made early for the post-processor metering, so tracing will never see it

        src/app/App.ts:5
        5 │      @Configuration export class Setup { constructor(ledger: Ledger) {} @Bean  metering(): Metering {} }
          │                                                                                ^^^^^^^^

        metering is made by a method of setup (src/app/App.ts:5).
        setup takes ledger as the parameter ledger (src/app/App.ts:5).
        No post-processor starts its work until all of them are made.

        Make metering() static, or move it to a configuration that needs nothing."
    `);
  });
});

describe("a listener", () => {
  const on = (type: string) =>
    `interface Placed { id: number } @Service export class A { @EventListener on(event: ${type}) {} }`;
  const never = "is never called: no class of the project is or implements";
  warns(
    [
      [on("Placed"), `unreachable-listener: A.on() ${never} Placed`],
      [on("{ id: number }"), `unreachable-listener: A.on() ${never} { id: number }`],
      [on('"up" | "down"'), `unreachable-listener: A.on() ${never} "up" | "down"`],
      [
        "interface Placed {} @Service export class A implements ApplicationListener<Placed> { onApplicationEvent() {} }",
        `unreachable-listener: A.onApplicationEvent() ${never} Placed`,
      ],
    ],
    [
      `${on("Placed")} class Paid implements Placed { id = 1 }`,
      `${on("Sale")} abstract class Sale {}`,
      ...["Placed | Error", "string", "boolean", "object", "unknown", "ContextClosedEvent"].map(on),
    ],
  );
});

describe("an injected field", () => {
  const rates = "@Service export class Rates { perKm = 2 }";
  const fares = (members = "", mark = "@Service") =>
    `${rates} ${mark} export class Fares { @Autowired rates!: Rates; ${members} }`;
  const byHand =
    "uninjected-field: this Fares is made with new, so nothing injects its field rates";
  const early = (name: string) =>
    `uninjected-field: rates is read while ${name} is being constructed, and is injected only afterwards`;
  const made = (members: string) => `${fares("", "")} @Configuration export class A { ${members} }`;
  const beanMethod = "@Bean fares(): Fares { return new Fares(); }";
  warns(
    [
      [`${fares()} export const quote = () => new Fares().of(3);`, byHand],
      [`${fares()} @Service export class A { fares = new Fares(); }`, byHand],
      [made(`${beanMethod} @Bean held(): Set<Fares> { return new Holder(new Fares()); }`), byHand],
      [made(`${beanMethod} print() { console.log(new Fares().of(3)); }`), byHand],
      [fares("price = this.rates.perKm;"), early("Fares")],
      [fares("constructor() { console.log(this.rates); }"), early("Fares")],
      [fares("constructor() { this.warm(); } warm() { this.rates.load(); }"), early("Fares")],
      [
        `${fares("", "")} @Service export class Night extends Fares { price = this.rates.perKm; }`,
        early("Night"),
      ],
    ],
    [
      made(beanMethod),
      made('@Bean @Profile("other") fares() { return new Fares(); }'),
      `${made("@Bean fares(): Fares { return make(); }")} function make() { return new Fares(); }`,
      `${fares()} const fares = new Fares(); fares.rates = new Rates();`,
      `${fares()} Object.assign(new Fares(), { rates: new Rates() });`,
      `${fares("use(rates: Rates) { this.rates = rates; }")} new Fares().use(new Rates());`,
      `${fares()} export const make = (Fares) => new Fares();`,
      '@Service export class Mail { @Value("${port:25}") port = 25 } new Mail();',
      fares("price = () => this.rates.perKm; @PostConstruct warm() { this.rates.load(); }"),
      fares(
        "constructor() { this.warm(); } warm() { if (!this.rates) return; this.rates.load(); }",
      ),
      fares("constructor() { this.warm(); } async warm() { await 0; this.rates.load(); }"),
    ],
  );

  test("is one problem however often its class is made, and none in a test file", async () => {
    const using = 'import { Fares } from "./App"; new Fares(); new Fares();';
    const { plan } = await app(fares(), { "src/app/use.ts": using, "src/app/a.test.ts": using });
    expect(plan.problems).toMatchObject([{ at: { file: "src/app/use.ts" }, alike: [{}] }]);
  });
});

describe("an annotation", () => {
  const unused = (rows: [string, string][]) =>
    rows.map(([body, message]): [string, string] => [body, `unused-annotation: ${message}`]);
  const service = (members: string, marks = "") =>
    `@Service ${marks} export class A { ${members} }`;
  const result = (marks: string, members = "") =>
    `${marks} export class Pool { ${members} } @Configuration export class A { @Bean pool(): Pool {} }`;
  warns(
    unused([
      [
        "function Guard() {} const Admin = defineAnnotation(Service(), Guard); @Admin export class A {}",
        "@Admin never runs Guard: defineAnnotation carries annotations, and applies no decorator",
      ],
      [
        `const retry = (times) => () => {}; const Safe = defineAnnotation(retry(3)); ${service("@Safe m() {}")}`,
        "@Safe never runs retry: defineAnnotation carries annotations, and applies no decorator",
      ],
      [service("", '@Profile("a", "b")'), "@Profile reads only its first argument"],
      [service("", '@Profile(...["a", "b"])'), "@Profile reads only its first argument"],
      [
        'const Mine = defineAnnotation(Service(), Profile("a", "b")); @Mine export class A {}',
        "@Profile reads only its first argument",
      ],
      [
        service("", '@Scope("prototype") @RequestScope'),
        "this @RequestScope has no effect, since only the @Scope before it is read",
      ],
      [
        '@Service("a") @Component("b") export class A {}',
        'the name "b" has no effect, since an earlier annotation names the bean',
      ],
      [
        service("", '@Scope({ value: "prototype", scopeName: "request" })'),
        'scopeName has no effect, since value sets the scope to "prototype"',
      ],
      [
        service("", '@Scope({ proxyMode: "targetClass" })'),
        "proxyMode has no effect: a is a singleton, which never has a proxy",
      ],
      [service("@Primary now(): Date {}"), "@Primary has no effect: now() has no @Bean"],
      [
        service('@EventListener @Profile("dev") on() {}'),
        "@Profile has no effect: on() has no @Bean",
      ],
      [
        service('set(@Value("${a}") a: string) {}'),
        "@Value has no effect: set() has neither @Autowired nor @Bean",
      ],
      [service('@Bean @Value("1") now(): Date {}'), "@Value has no effect: now() is a bean method"],
      [
        service("@Autowired set(...all: App[]) {}"),
        "nothing is injected into the rest parameter all of set()",
      ],
      [service('@Qualifier("app") app!: App'), "@Qualifier has no effect: app is not injected"],
      [service('port!: Value<number, "1">'), "Value<…> has no effect: port is not injected"],
      [
        `const Inject = defineAnnotation(Autowired()); ${service("@Inject static app: App")}`,
        "@Autowired, which @Inject carries, has no effect on a static field",
      ],
      [
        service("@PreDestroy stop() {}", '@Scope("prototype")'),
        "@PreDestroy has no effect: the container never destroys the prototype a",
      ],
      [
        service('@Bean({ destroyMethod: "end" }) @Scope("prototype") now(): Date {}'),
        "destroyMethod has no effect: the container never destroys the prototype now",
      ],
      [
        "@Service @Lazy export class A implements BeanPostProcessor {}",
        "@Lazy has no effect: a is a post-processor, and those are made first",
      ],
      [
        "@Configuration @Primary export class A { @Bean now(): Date {} }",
        "@Primary on A has no effect on the beans that its methods make",
      ],
      [
        '@Profile("dev") abstract class Base {} @Service export class A extends Base {}',
        "@Profile on Base has no effect on A: annotations on a class are not inherited",
      ],
      [result("@Primary"), "@Primary has no effect: Pool is only the result of A.pool()"],
      [
        result("", "@Bean now(): Date {}"),
        "@Bean has no effect: Pool is only the result of A.pool()",
      ],
      [
        "export class A { @EventListener on() {} }",
        "@EventListener has no effect: A has no stereotype, and nothing imports it",
      ],
    ]),
    [
      `function Guard() {} ${service("", "@Guard")}`,
      service("", '@Profile("a") @Profile("b") @Qualifier("x") @Qualifier("y")'),
      service('constructor(readonly port: Value<number, "1">) {}'),
      service(
        'port: Value<number, "1">; constructor(given: Value<number, "1">) { this.port = given; }',
      ),
      service('@Autowired @Qualifier("app") set(app: App) {}'),
      service("@PreDestroy stop() {}", "@RequestScope"),
      "@Lazy abstract class Base {} @Service @Lazy export class A extends Base {}",
      "@Service @Primary export class Base {} @Service export class A extends Base {}",
      result('@Service("other") @Profile("other")'),
      result("", "@EventListener on() {}"),
      'export class A { @Bean now(): Date {} } @Configuration @Profile("other") @Import(A) export class B {}',
    ],
  );

  test("on a method that XML calls is read", async () => {
    const body = `@ImportResource("beans.xml") @Configuration export class Xml {}
      export class Clocks { static at(@Value("0") time: number): Date {} }`;
    const xml = '<beans><bean id="now" class="app.Clocks" factory-method="at" /></beans>';
    expect(await said(body, { "resources/beans.xml": xml })).toEqual([]);
  });
});
