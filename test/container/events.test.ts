import { expect, test } from "vitest";
import { prepared, started } from "../support/application.js";
import { withApplication } from "../support/plan.js";

const files = (body: string) => ({ "src/App.ts": withApplication(body) });

test("the container's events surround the runners, which go by @Order", async () => {
  const { logged, context } = await started(
    files(`
    @Component export class Watcher implements ApplicationListener<ApplicationContextEvent> {
      onApplicationEvent(event) { log(event.constructor.name); }
      @PreDestroy stop() { log("destroyed"); }
    }
    @Component export class Last implements ApplicationRunner { run(args) { log([[...args.options], args.nonOptionArgs]); } }
    @Component @Order(1) export class First implements CommandLineRunner { async run(...args) { await null; log(args); } }`),
    { args: ["--tag=a", "file", "--tag=b", "--dry"] },
  );
  await context.close();
  expect(logged).toEqual([
    "ContextRefreshedEvent",
    ["--tag=a", "file", "--tag=b", "--dry"],
    [
      [
        ["tag", ["a", "b"]],
        ["dry", []],
      ],
      ["file"],
    ],
    "ApplicationReadyEvent",
    "ContextClosedEvent",
    "destroyed",
  ]);
});

test("the user's events reach the listeners whose type they fit, in order", async () => {
  const { logged } = await started(
    files(`
    export interface Audited {}
    export class Placed implements Audited {}
    class Rushed extends Placed {}
    export class Paid {}
    @Component export class Listeners {
      @EventListener placed(event: Placed) { log("placed"); }
      @EventListener @Order(1) async audited(event: Audited) { await new Promise(setImmediate); log("audited"); }
      @EventListener either(event: Paid | string) { log("either"); }
      @EventListener error(event: Error) { log("error"); }
    }
    @Component @Lazy export class Late implements ApplicationListener<Paid> { onApplicationEvent() { log("late"); } }
    @Component export class Job implements CommandLineRunner {
      constructor(private events: ApplicationEventPublisher) {}
      async run() {
        for (const event of [new Rushed(), new Paid(), "text", new TypeError(), {}]) { await this.events.publishEvent(event); log("|"); }
      }
    }`),
  );
  expect(logged.join(" ")).toBe("audited placed | late either | either | error | |");
});

test("synchronous listeners have run when publishEvent returns, and a failure reaches the publisher", async () => {
  const { context, logged } = await started(
    files(`
    @Component export class Listener {
      @EventListener text(event: string) { log(event); }
      @EventListener number(event: number) { throw new Error("no numbers"); }
    }`),
  );
  void context.publishEvent("now");
  expect(logged).toEqual(["now"]);
  await expect(context.publishEvent(1)).rejects.toThrow("no numbers");
});

test("an event from an init callback waits until its listeners exist", async () => {
  const { logged } = await started(
    files(`
    @Component export class Source {
      constructor(private events: ApplicationEventPublisher) {}
      @PostConstruct async init() { await this.events.publishEvent("early"); }
    }
    @Component export class Listener { constructor(source: Source) {} @EventListener on(event: string) { log(event); } }`),
  );
  expect(logged).toEqual(["early"]);
});

test("a runner that throws fails the start", async () => {
  const { container, logged } = await prepared(
    files(`
    @Component export class Job implements CommandLineRunner {
      run() { throw new Error("no input"); }
      @EventListener on(event: ApplicationFailedEvent | ApplicationReadyEvent) { log(event.constructor.name); }
    }`),
  );
  await expect(container.start()).rejects.toThrow("the bean job failed in run(): no input");
  expect(logged).toEqual(["ApplicationFailedEvent"]);
});

test("an event's type arguments choose its listeners", async () => {
  const { logged } = await started(
    files(`
    export class Created<T> {}
    export class UserCreated extends Created<"user"> {}
    @Component export class Job implements CommandLineRunner {
      constructor(private events: ApplicationEventPublisher) {}
      run() { return this.events.publishEvent(new UserCreated()); }
      @EventListener user(event: Created<"user">) { log("user"); }
      @EventListener sale(event: Created<"sale">) { log("sale"); }
    }`),
  );
  expect(logged).toEqual(["user"]);
});

test("a listener that has been destroyed hears no more", async () => {
  const { logged, context } = await started(
    files(`
    class Hears { @EventListener on(event: string) { log(this.constructor.name); } @PreDestroy stop() {} }
    @Component export class Earlier extends Hears {}
    @Component export class Source {
      constructor(private events: ApplicationEventPublisher) {}
      @PreDestroy stop() { return this.events.publishEvent("bye"); }
    }
    @Component export class Later extends Hears {}`),
  );
  await context.close();
  expect(logged).toEqual(["Earlier"]);
});
