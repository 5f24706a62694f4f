import { describe, expect, test } from "vitest";
import { planned, withApplication } from "../support/plan.js";

const app = (body: string, files = {}) =>
  planned({ ...files, "src/app/App.ts": withApplication(body) });
const upTo = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n + 1)).join("\n");

describe("one wrong step among 1,000 layers", () => {
  const log = "@Service export class Log { constructor(oops: S1000) {} }";
  const layers = `@Service export class S0 {}
${upTo(1000, (n) => `@Service export class S${n} { constructor(below: S${n - 1}, log: Log) {} }`)}`;

  test("is one problem, which points at that step", async () => {
    expect((await app(`${log}\n${layers}`)).messages).toMatchInlineSnapshot(`
      "error cycle: log needs itself before it can exist: log → s1000 → log

        src/app/App.ts:3
        3 │ @Service export class Log { constructor(oops: S1000) {} }
          │                                               ^^^^^

        log takes s1000 as the parameter oops (src/app/App.ts:3).
        s1000 takes log as the parameter log (src/app/App.ts:1004).
        Further cycles tie 999 more beans to these: s999, s998, s997, s996, s995 and 994 more.
        The likeliest mistake is that log needs s1000: 1000 beans need log, and without that step none of these beans is on a cycle.

        Inject a Provider<T> at one step, or make every step an @Autowired field of a singleton."
    `);
  });

  test("is found when start-up enters the tangle elsewhere", async () => {
    const { plan } = await app(`${layers}\n${log}`);
    expect(plan.problems).toMatchObject([
      { message: "log needs itself before it can exist: log → s1000 → log", at: { line: 1004 } },
    ]);
  });
});

describe("a tangle", () => {
  test("is reported apart from another, and is a warning if start-up does not enter it", async () => {
    const { codes } = await app(`
      @Service export class A { constructor(b: B) {} } @Service export class B { constructor(a: A) {} }
      @Service @Lazy export class C { constructor(a: A, d: D) {} }
      @Service @Lazy export class D { constructor(c: C) {} }`);
    expect(codes).toEqual(["error cycle", "warning cycle"]);
  });

  test("is not shown by a shorter cycle that resolves", async () => {
    const { plan } = await app(`
      @Service export class A { @Autowired b!: B }
      @Service export class B { constructor(a: A, c: C) {} }
      @Service export class C { constructor(d: D) {} }
      @Service export class D { constructor(b: B) {} }`);
    expect(plan.problems.map(({ message }) => message)).toEqual([
      "b needs itself before it can exist: b → c → d → b",
    ]);
  });

  test("that is a plain ring blames no step", async () => {
    const { plan } = await app(
      upTo(20, (n) => `@Service export class S${n} { constructor(next: S${(n % 20) + 1}) {} }`),
    );
    expect(plan.problems).toMatchObject([{ message: expect.stringContaining("s19 → s20 → s1") }]);
    expect(plan.problems[0].notes.map(({ at }) => at?.line)).toEqual(
      Array.from({ length: 20 }, (_, n) => n + 3),
    );
  });

  test("through the configuration of a bean method advises a static method", async () => {
    const { messages } = await app(`class Hasher {}
@Service export class Accounts { constructor(hasher: Hasher) {} }
@Configuration export class Security {
  constructor(accounts: Accounts) {}
  @Bean hasher(): Hasher { return new Hasher(); }
}`);
    expect(messages).toMatchInlineSnapshot(`
      "error cycle: accounts needs itself before it can exist: accounts → hasher → security → accounts

        src/app/App.ts:4
        4 │ @Service export class Accounts { constructor(hasher: Hasher) {} }
          │                                                      ^^^^^^

        accounts takes hasher as the parameter hasher (src/app/App.ts:4).
        hasher is made by a method of security (src/app/App.ts:7).
        security takes accounts as the parameter accounts (src/app/App.ts:6).

        Make hasher() static, so that it can be called before security exists, or move it to another configuration."
    `);
  });

  test("of imports is reported by its shortest circle", async () => {
    const { plan } = await app(`@Configuration @Import(C30) export class Base {} export class C0 {}
${upTo(30, (n) => `@Import([C${n - 1}, Base]) export class C${n} {}`)}`);
    expect(plan.problems).toMatchObject([
      { notes: [{ reason: "Base imports C30" }, { reason: "C30 imports Base" }] },
    ]);
  });

  test("of auto-configurations is reported by its shortest cycle", async () => {
    const autoConfiguration = ["app.Base", ...upTo(30, (n) => `app.C${n}`).split("\n")];
    const { plan } = await app(
      `@AutoConfiguration({ after: C30 }) export class Base {}
${upTo(30, (n) => `@AutoConfiguration({ after: [${n > 1 ? `C${n - 1}, ` : ""}Base] }) export class C${n} {}`)}`,
      { "package.json": JSON.stringify({ beanscope: { autoConfiguration } }) },
    );
    expect(plan.problems).toMatchObject([
      { notes: [{ reason: "Base comes after C30" }, { reason: "C30 comes after Base" }] },
    ]);
  });
});

test("a variable that is no constant is one problem, however many annotations use it", async () => {
  const { plan } = await app(`const stage = process.env.STAGE;
${upTo(30, (n) => `@Service @Qualifier(stage) export class S${n} {}`)}`);
  expect(plan.problems).toMatchObject([{ code: "not-constant", stopsStart: true }]);
  expect(plan.problems[0].alike).toHaveLength(29);
});
