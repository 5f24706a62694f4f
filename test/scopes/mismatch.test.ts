import { describe, expect, test } from "vitest";
import { Container } from "../../src/container/container.js";
import { canStart } from "../../src/plan/plan.js";
import { fixesOf, withFix } from "../fix/support.js";
import { started } from "../support/application.js";
import { planned, withApplication } from "../support/plan.js";
import { seeded } from "../support/random.js";
import { served } from "./support.js";

const files = (body: string) => ({ "src/App.ts": withApplication(body) });
const visit = `@Component @Scope("request") export class Visit {}\n`;
const desk = `@Service export class Desk { constructor(readonly visit: Visit) {} }\n`;
const jobs = `@Component @DefinesScope("job") export class Jobs implements CustomScope { currentKey() { return 1; } }\n`;

test("a singleton that holds a request bean through a prototype is an error with the chain", async () => {
  const { messages } = await planned(
    files(`${visit}@Component @Scope("prototype") export class Form { @Autowired visits!: Visit[]; }
@Service export class Desk { constructor(form: Form) {} }`),
  );
  expect(messages).toMatchInlineSnapshot(`
    "error scope-mismatch: the singleton desk holds the request bean visit without a proxy: desk → form → visit

      src/App.ts:5
      5 │ @Service export class Desk { constructor(form: Form) {} }
        │                                                ^^^^

      desk takes form as the parameter form (src/App.ts:5).
      The prototype form has visit injected into visits (src/App.ts:4).
      visit has the scope "request" (src/App.ts:3).
      Start-up makes desk outside any request, so it cannot make visit.

      Give visit a proxy, or inject a Provider<T> and ask it at each use."
  `);
});

test("a session bean that holds a request bean is a warning", async () => {
  const { messages } = await planned(
    files(`${visit}@Component @SessionScope export class Cart { constructor(visit: Visit) {} }`),
  );
  expect(messages).toMatchInlineSnapshot(`
    "warning scope-mismatch: the session bean cart holds the request bean visit without a proxy

      src/App.ts:4
      4 │ @Component @SessionScope export class Cart { constructor(visit: Visit) {} }
        │                                                                 ^^^^^

      visit has the scope "request" (src/App.ts:3).
      cart keeps the first visit that it gets, also for later requests and after it is destroyed.

      Give visit a proxy, or inject a Provider<T> and ask it at each use."
  `);
});

test.each([
  [desk, "error: the singleton desk holds the request bean visit without a proxy"],
  [`@Lazy ${desk}`, "warning: the singleton desk holds the request bean visit without a proxy"],
  [
    `@Lazy ${desk} @Service export class Hall { constructor(desk: Desk) {} }`,
    "error: the singleton desk holds the request bean visit without a proxy",
  ],
  [
    `@Service @DependsOn("visit") export class Desk {}`,
    "error: the singleton desk needs the request bean visit without a proxy",
  ],
  [`@Service @Lazy @DependsOn("visit") export class Desk {}`],
  [`@Service export class Desk { constructor(visit: Provider<Visit>, all: Provider<Visit>[]) {} }`],
  [`@Scope("prototype") ${desk}`],
  [`@RequestScope ${desk} @Service export class Hall { constructor(desk: Desk) {} }`],
  [
    `@Component @Scope("session") export class Cart {}
     @Component @RequestScope export class Page { constructor(cart: Cart, visit: Visit) {} }`,
  ],
  [
    `@Configuration @RequestScope export class Config { @Bean clock(): Date { return new Date(); } }`,
    "error: the singleton clock needs the request bean config without a proxy",
  ],
  [
    `@Component @RequestScope export class Job implements CommandLineRunner { run() {} }`,
    "error: start-up asks for the request bean job to call run(), outside any request",
  ],
  [
    `@Component @Scope("prototype") export class Job implements CommandLineRunner { constructor(visit: Visit) {} run() {} }`,
    "error: the prototype job holds the request bean visit without a proxy",
  ],
  [
    `@Component export class Job { @EventListener on(event: ContextRefreshedEvent) { event.context.getBean("visit"); } }`,
    "error: start-up asks for the request bean visit in job.on(), outside any request",
  ],
  [
    `${jobs} @Component @Scope("job") export class Step {} @Service export class Desk { constructor(step: Step) {} }`,
    "warning: the singleton desk holds the job bean step without a proxy",
  ],
])("the plan says whether it starts: %s", async (body, expected?) => {
  const { plan, loader } = await planned(files(visit + body));
  expect(plan.problems.map(({ severity, message }) => `${severity}: ${message}`)).toEqual(
    expected ? [expected] : [],
  );
  const container = new Container(plan, loader);
  const didStart = await container.start().then(
    () => true,
    () => false,
  );
  await container.close();
  expect(didStart).toBe(canStart(plan));
});

test("in random applications, the plan predicts the start and every bean of a request", async () => {
  const marks = [
    "",
    "",
    "@Lazy",
    "@RequestScope",
    "@SessionScope",
    `@Scope("request")`,
    `@Scope("session")`,
    `@Scope("prototype")`,
    `@Scope("job")`,
    `@Scope({ scopeName: "job", proxyMode: "interfaces" })`,
  ];
  const outcomes = { clean: 0, refused: 0 };
  for (let seed = 1; seed <= 80; seed++) {
    const { int, pick, chance } = seeded(seed);
    const classes = [0, 1, 2, 3, 4].map((n) => {
      const other = () => `C${n > 0 && chance(0.85) ? int(n) : int(5)}`;
      const type = () => pick([other(), other(), `Provider<${other()}>`]);
      return `@Component ${pick(marks)} export class C${n} {
        ${chance(0.3) ? `@Autowired field!: ${type()};` : ""}
        constructor(${n > 0 && chance(0.6) ? `given: ${type()}` : ""}) {}
        @PostConstruct ${chance(0.3) ? "async" : ""} init() { log(this); }
        @PreDestroy stop() { this.stops++; }
        stops = 0;
      }`;
    });
    const made = [];
    Object.assign(globalThis, { log: (bean) => made.push(bean) });
    const { plan, loader, beans } = await planned(files(jobs + classes.join("\n")));
    const container = new Container(plan, loader);
    const didStart = await container.start().then(
      () => true,
      () => false,
    );
    expect(didStart, `seed ${seed}`).toBe(canStart(plan));
    if (!didStart) outcomes.refused++;
    else if (!plan.problems.some(({ code }) => code === "cycle")) {
      outcomes.clean++;
      const { context } = container;
      const { answer } = await (
        await served(context)
      )(async () => {
        for (const name of beans) await context.getBeanAsync(name);
      });
      expect(answer, `seed ${seed}`).toBeNull();
    }
    await container.close();
    for (const { constructor, stops } of made) {
      const { scope } = plan.definitions.find(
        ({ name }) => name === constructor.name.toLowerCase(),
      );
      expect(stops, `seed ${seed}`).toBe(scope === "prototype" ? 0 : 1);
    }
  }
  expect(Math.min(outcomes.clean, outcomes.refused)).toBeGreaterThan(15);
});

describe("fixes", () => {
  async function fixed(body: string) {
    const { fixes, best } = await fixesOf(files(body));
    expect((await started(withFix(files(body), fixes[0]))).codes).toEqual([]);
    return best;
  }

  test("a request bean gets @RequestScope, which mends all its holders", async () => {
    expect(await fixed(visit + desk + desk.replace("Desk", "Hall"))).toMatchInlineSnapshot(`
      "fix: give visit a proxy, with @RequestScope. Verified: leaves no error.
      -import { Scope, Component, Service, Application } from "beanscope";
      +import { Component, Service, Application, RequestScope } from "beanscope";
      -@Component @Scope("request") export class Visit {}
      +@Component @RequestScope export class Visit {}"
    `);
  });

  test("a proxy that was turned off is turned on", async () => {
    const off = `@Component @SessionScope({ proxyMode: "no" }) export class Visit {}\n`;
    expect(await fixed(off + desk)).toMatchInlineSnapshot(`
      "choice: give visit a proxy.
        Yours to decide: its proxyMode says that it has none.
        It would leave no error.
      -@Component @SessionScope({ proxyMode: "no" }) export class Visit {}
      +@Component @SessionScope() export class Visit {}"
    `);
  });

  test("a custom scope gets a proxyMode, also inside an annotation of one's own", async () => {
    const own = `export const PerJob = defineAnnotation(Component(), Scope("job"));\n`;
    expect(await fixed(`${jobs}${own}@PerJob export class Visit {}\n${desk}`))
      .toMatchInlineSnapshot(`
      "fix: give every @PerJob bean a proxy. Verified: leaves no error.
      -export const PerJob = defineAnnotation(Component(), Scope("job"));
      +export const PerJob = defineAnnotation(Component(), Scope({ scopeName: "job", proxyMode: "targetClass" }));"
    `);
  });

  test("a misspelt scope is corrected, with the proxy that it then needs", async () => {
    expect(await fixed(visit.replace("request", "reqest") + desk)).toMatchInlineSnapshot(`
      "fix: change the scope "reqest" to "request", and give visit a proxy, with @RequestScope. Verified: leaves no error.
      -import { Scope, Component, Service, Application } from "beanscope";
      +import { Component, Service, Application, RequestScope } from "beanscope";
      -@Component @Scope("reqest") export class Visit {}
      +@Component @RequestScope export class Visit {}"
    `);
  });

  test("no proxy is offered where it would only undo a @DependsOn", async () => {
    const { best } = await fixesOf(
      files(`${visit}@Service @DependsOn("visit") export class Desk {}`),
    );
    expect(best).toBe("no fix");
  });
});
