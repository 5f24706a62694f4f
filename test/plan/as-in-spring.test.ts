// Each result here is that of a Java twin on Spring.
import { expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

const withJob = (listenerBody: string) => ({
  "src/app/Main.ts": ts`
    export interface Sender {}
    @Application() export class Main implements ApplicationListener<ContextRefreshedEvent> {
      onApplicationEvent({ context }: ContextRefreshedEvent): void {
        ${listenerBody}
      }
    }
    @Component() @Lazy() export class Job {
      constructor(sender: Sender) {}
    }`,
});

test("a fault in a lazy bean is an error when a start-up listener asks for the bean", async () => {
  const { codes } = await planned(withJob(`console.log(context.getBean("job"));`));
  expect(codes).toEqual(["error missing-bean"]);
});

test.each([
  `if (Math.random() > 1) context.getBean("job");`,
  `try { context.getBean("job"); } catch {}`,
  `setTimeout(() => context.getBean("job"));`,
])("it stays a warning when start-up may survive: %s", async (body) => {
  const { codes } = await planned(withJob(body));
  expect(codes).toEqual(["warning missing-bean"]);
});

test("a prototype cannot be made again once the bean that it depends on holds one", async () => {
  const { codes, plan } = await planned({
    "src/app/Main.ts": ts`
      @Application() export class Main {}
      @Component() export class Pool {
        @Autowired() worker!: Worker;
      }
      @Component() @Scope("prototype") @DependsOn("pool") export class Worker {}
      @Component() export class Shift {
        constructor(first: Worker, second: Worker) {}
      }`,
  });
  expect(codes).toEqual(["error cycle"]);
  expect(plan.problems[0]?.message).toContain("pool → worker → pool");
});

test("a class that is scanned while its own import is being followed is registered once", async () => {
  const { beans } = await planned(
    {
      "src/app/Main.ts": ts`
        import { Outer } from "../lib/Outer.js";
        @Configuration() @Import(Outer) export class Main {}`,
      "src/lib/Outer.ts": ts`
        import { Inner } from "../ext/Inner.js";
        @Configuration() @Import(Inner) export class Outer {}`,
      "src/ext/Inner.ts": ts`@Configuration() @ComponentScan("lib") export class Inner {}`,
    },
    { entries: ["app.Main"] },
  );
  expect(beans).toEqual(["main", "outer", "ext.Inner"]);
});
