import { describe, expect, test, vi } from "vitest";
import { beanscope, bin, startNode } from "../support/command.js";
import { ts, withApplication } from "../support/plan.js";
import { tempProject } from "../support/project.js";

const pay = {
  "src/pay/PayApp.ts": ts`
    import { Card } from "./Card";
    @Configuration
    @ComponentScan({ excludeFilters: { type: "assignable", classes: Card } })
    export class PayApp {}`,
  "src/pay/Gateway.ts": "export interface Gateway {}",
  "src/pay/Card.ts": ts`
    import type { Gateway } from "./Gateway";
    @Service export class Card implements Gateway {}`,
  "src/pay/Wallet.ts": ts`
    import type { Gateway } from "./Gateway";
    @Service @Profile("!offline") export class Wallet implements Gateway {}`,
  "src/pay/Checkout.ts": ts`
    import type { Gateway } from "./Gateway";
    @Service export class Checkout { constructor(gateway: Gateway) {} }`,
  "src/pay/Checkout.test.ts": ts`@Service export class FakeGateway {}`,
};
const onPay = (...args: string[]) => beanscope(tempProject(pay), ...args, "--entry", "PayApp");
const app = (body: string) => tempProject({ "src/App.ts": withApplication(body) });

describe("report", () => {
  test("is what the bare command prints without a terminal", async () => {
    const { stdout, status } = await onPay();
    expect(status).toBe(0);
    expect(stdout).toMatchInlineSnapshot(`
      "pay.PayApp

      Scans
        PayApp scans pay                             src/pay/PayApp.ts:4
          exclude filter 1: Card          dropped 1  src/pay/PayApp.ts:4
          the default filter: @Component  took 2     src/pay/PayApp.ts:4

      Conditions
        ✔ @Profile("!offline") on Wallet  no profile is active, so "default" is

      Beans
        payApp    pay.PayApp
        checkout  pay.Checkout  ← wallet
        wallet    pay.Wallet

      Not beans
        pay.Card  excluded: Card  src/pay/PayApp.ts:4

      3 beans · 4 classes · no problems
      "
    `);
  });

  test("as JSON holds the beans, classes and problems, and exits with 0 despite errors", async () => {
    const { stdout, status } = await onPay("report", "--json", "--profile", "offline");
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      beans: [
        { name: "payApp" },
        {
          name: "checkout",
          aliases: [],
          type: "pay.Checkout",
          scope: "singleton",
          lazy: false,
          file: "src/pay/Checkout.ts",
          line: 3,
          dependencies: [{ point: "gateway", beans: [] }],
        },
      ],
      classes: [
        {
          name: "pay.Card",
          file: "src/pay/Card.ts",
          line: 3,
          verdict: "excluded",
          decisions: [
            {},
            {
              reason: expect.stringContaining("exclude filter 1"),
              file: "src/pay/PayApp.ts",
              line: 4,
            },
          ],
        },
        { verdict: "registered" },
        { verdict: "registered" },
        { verdict: "condition-failed" },
      ],
      problems: [
        {
          code: "missing-bean",
          severity: "error",
          file: "src/pay/Checkout.ts",
          line: 3,
          fixes: expect.arrayContaining([expect.objectContaining({ gained: ["card"], lost: [] })]),
        },
      ],
    });
  });

  test("stays JSON, and ends, when a condition prints and leaves a timer", async () => {
    const dir = app(`
      export class Chatty { matches() { console.log("hello"); setInterval(() => {}, 1000); return true; } }
      @Service @Conditional(Chatty) export class A {}`);
    const { stdout, stderr } = await beanscope(dir, "report", "--json");
    expect(JSON.parse(stdout).beans).toHaveLength(2);
    expect(stderr).toContain("hello");
  });

  test.each([
    ["exits", "process.exit(0);", "it called process.exit(0)"],
    [
      "never finishes loading",
      "await new Promise(() => {});",
      "it awaits something that can never happen",
    ],
  ])("says so when a condition's module %s", async (_, statement, message) => {
    const dir = app(
      `${statement}\nexport class Odd { matches() { return true; } }\n@Service @Conditional(Odd) export class A {}`,
    );
    const { stdout, status } = await beanscope(dir, "report", "--json");
    expect([status, JSON.parse(stdout).problems]).toMatchObject([
      0,
      [{ code: "extension-failed", message: `the condition Odd failed: ${message}` }],
    ]);
  });

  test("shows escape sequences as text", async () => {
    const dir = app(`@Service("a\x1b[2Jb") export class A { constructor(missing: Date) {} }`);
    const { stdout } = await beanscope(dir, "report");
    expect(stdout).toContain("a\\x1b[2Jb");
    expect(stdout).not.toContain("\x1b");
  });
});

describe("check", () => {
  test("prints each problem with its cause, and exits with 1", async () => {
    const { stdout, status } = await onPay("check", "--profile", "offline");
    expect(status).toBe(1);
    expect(stdout).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Gateway, and there is no such bean

        src/pay/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(gateway: Gateway) {} }
          │                                                       ^^^^^^^

        pay.Card would fit, but it is dropped by exclude filter 1, assignable (src/pay/PayApp.ts:4).
        The class is that very type (src/pay/Card.ts:3).
        pay.Wallet would fit, but condition @Profile("!offline") failed: profile offline is active (--profile), at src/pay/Wallet.ts:3.

        choice: remove exclude filter 1, Card, from PayApp.
          Yours to decide: it turns on Card, which is excluded.
          It would turn on card, rewire checkout.gateway from wallet to no bean with the profile default, and leave no error.
        choice: add @Import(Card) to PayApp.
          Yours to decide: it turns on Card, which is excluded.
          It would turn on pay.Card, rewire checkout.gateway from wallet to no bean with the profile default, and leave no error.

      2 beans · 4 classes · 1 error
      "
    `);
  });

  test("fails on a warning only with --strict", async () => {
    const dir = app(`@Configuration @ComponentScan("nowhere") export class More {}`);
    expect((await beanscope(dir, "check")).status).toBe(0);
    const { status, stdout } = await beanscope(".", "check", dir, "--strict", "--json");
    expect([status, JSON.parse(stdout).problems[0].code]).toEqual([1, "empty-scan"]);
  });
});

describe("why", () => {
  test("explains each class that implements an interface", async () => {
    const { stdout } = await onPay("why", "Gateway", "--json");
    expect(JSON.parse(stdout)).toMatchObject({
      classes: [{ name: "pay.Card" }, { name: "pay.Wallet" }],
      beans: [{ name: "wallet", registered: true }],
    });
  });

  test("knows of a class in a file that is never scanned", async () => {
    expect((await onPay("why", "FakeGateway")).stdout).toContain(
      "✘ its file is never scanned: it is a test file  src/pay/Checkout.test.ts:2",
    );
  });

  test("suggests a near spelling", async () => {
    expect(await onPay("why", "Walet")).toEqual({
      status: 1,
      stdout: "",
      stderr: "The project has no class or bean Walet. Did you mean Wallet?\n",
    });
  });
});

describe("run", () => {
  const server = `
    @Service export class Server implements CommandLineRunner {
      run(...args) { console.log("up", args.join()); process.stdout.write("\\x1b[1mraw\\n"); }
      @PreDestroy async stop() { console.log("stopping"); await new Promise((done) => process.stdin.once("data", done)); console.log("down"); }
    }`;

  test("passes the application's output and arguments through", async () => {
    const { child, ended } = startNode(app(server), [
      bin,
      "run",
      "--once",
      "--events",
      "--",
      "--port=1",
      "x",
    ]);
    child.stdin.write("go");
    const { stdout, stderr, status } = await ended;
    expect([status, stdout]).toEqual([0, "up --port=1,x\n\x1b[1mraw\nstopping\ndown\n"]);
    expect(stderr.match(/(?<=ms {2})\S+/g)).toEqual([
      "created",
      "created",
      "refreshed",
      "ready",
      "closing",
      "destroyed",
      "closed",
    ]);
  });

  test.each([
    ["SIGINT", "SIGTERM"],
    ["SIGTERM", "SIGINT"],
  ] as const)("closes once on %s and %s", async (first, second) => {
    const { child, output, ended } = startNode(app(server), [bin, "run"]);
    await vi.waitUntil(() => output.stdout.includes("raw"), 60_000);
    child.kill(first);
    child.kill(second);
    await vi.waitUntil(() => output.stdout.includes("stopping"), 60_000);
    child.stdin.write("go");
    expect(await ended).toMatchObject({ status: 0, stdout: "up \n\x1b[1mraw\nstopping\ndown\n" });
  });

  test("points at the line that threw, and exits with 1", async () => {
    const { stderr, status } = await beanscope(
      app(`@Service export class Shop { constructor(db: Db) {} }
@Service export class Db {
  @PostConstruct async open() { throw new Error("connection refused"); }
}`),
      "run",
    );
    expect(status).toBe(1);
    expect(stderr).toMatchInlineSnapshot(`
      "error start-failed: the bean db failed in open(): connection refused (needed through shop → db)

        src/App.ts:5
        5 │   @PostConstruct async open() { throw new Error("connection refused"); }
          │                                       ^

        db comes from a scan by App (src/App.ts:4).
      "
    `);
  });

  test("names an init that can never finish", async () => {
    const { stderr, status } = await beanscope(
      app(`@Service export class Db { @PostConstruct open() { return new Promise(() => {}); } }`),
      "run",
      "--once",
    );
    expect([status, stderr.split("\n")[0]]).toEqual([
      1,
      "error start-failed: the bean db failed in open(): it awaits something that has not happened",
    ]);
  });

  test("masks a secret that an error quotes", async () => {
    const dir = app(
      '@Service export class Db { constructor(pin: Value<string, "${db.password}">) { throw new Error("bad " + pin); } }',
    );
    const { stderr } = await beanscope(dir, "run", "--events", "-D", "db.password=hunter2");
    expect(stderr.match(/constructor: bad .*/g)).toEqual(Array(2).fill("constructor: bad ******"));
  });

  test("names a runner that can never finish", async () => {
    const dir = app(
      `@Service export class Job implements CommandLineRunner { run() { return new Promise(() => {}); } }`,
    );
    expect(await beanscope(dir, "run")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("the bean job failed in run()"),
    });
  });

  test("closes after an uncaught exception, and points at it", async () => {
    const dir = app(`@Service export class Job {
  @PostConstruct start() { setTimeout(() => { throw new Error("late"); }); }
  @PreDestroy stop() { console.log("stopped"); }
}`);
    const { status, stdout, stderr } = await beanscope(dir, "run");
    expect([status, stdout]).toEqual([1, "stopped\n"]);
    expect(stderr).toContain("error application-crashed: late\n\n  src/App.ts:4");
  });

  test("explains files that name each other's classes", async () => {
    const dir = tempProject({
      "src/a/A.ts": ts`import { B } from "../b/B"; @Application({ scanBasePackageClasses: B }) export class A {}`,
      "src/b/B.ts": ts`import { A } from "../a/A"; @Configuration @ComponentScan({ basePackageClasses: A }) export class B {}`,
    });
    expect((await beanscope(dir, "run")).stderr).toMatch(
      /src\/b\/B.ts:2[^]*write typeOf<TheClass>\(\)/,
    );
  });

  test("starts nothing when the plan has an error, or with --no-run", async () => {
    const noisy = `@Service export class A { constructor(date: Value<Date, "\${when}">) { console.log("made"); } }`;
    expect(await beanscope(app(noisy), "run")).toMatchObject({ status: 1, stdout: "" });
    expect(await beanscope(app(noisy), "run", "--no-run", "-D", "when=2030-01-31")).toMatchObject({
      status: 0,
      stdout: "",
    });
  });
});

test.each([
  [["reprot"], "error: reprot is neither a command nor a folder. Did you mean report?"],
  [["wyh", "Cart", "--json"], "error: wyh is neither a command nor a folder. Did you mean why?"],
  [["-D", "a=b", "inti"], "error: inti is neither a command nor a folder. Did you mean init?"],
  [["help", "chek"], "error: chek is not a command. Did you mean check?"],
  [["nowhere"], "nowhere is neither a command nor a folder. beanscope --help lists the commands."],
  [["check", "package.json/x"], "error: package.json/x is not a folder."],
  [["report", "--jsno"], "(Did you mean --json?)"],
  [["report", "-D", "key"], "Write -D key=value."],
  [["why"], "missing required argument 'name'"],
  [
    ["check", "--entry", "Ap"],
    "the entry Ap is neither a class of the project nor a file with one",
  ],
])("wrong usage, as in %j, exits with 2", async (args, message) => {
  expect(await beanscope(app(""), ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
