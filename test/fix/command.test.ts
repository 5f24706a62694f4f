import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { beanscope } from "../support/command.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

vi.setConfig({ testTimeout: 90_000 });

/** A package that no scan reaches, two classes of one name, and two beans of one type. */
const files = {
  "src/shop/app/App.ts": ts`
    @Application
    export class App {
      @Bean opens(): Date { return new Date(0); }
      @Bean closes(): Date { return new Date(1); }
    }`,
  "src/shop/app/Checkout.ts": ts`
    import type { Tax } from "../billing/Tax.js";
    @Service export class Checkout { constructor(tax: Tax, when: Date) {} }`,
  "src/shop/app/admin/Users.ts": ts`@Service export class Users {}`,
  "src/shop/app/web/Users.ts": ts`@Service export class Users {}`,
  "src/shop/billing/Tax.ts": ts`@Service export class Tax {}`,
};

test("fix shows each fix on top of the last, and writes nothing", async () => {
  const dir = tempProject(files);
  const { stdout, status } = await beanscope(dir, "fix");
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "error name-conflict: shop.app.admin.Users and shop.app.web.Users would both be the bean users (src/shop/app/web/Users.ts:2)
      fix: name shop.app.web.Users "webUsers". Verified: adds webUsers, and leaves 2 other errors.

    --- a/src/shop/app/web/Users.ts
    +++ b/src/shop/app/web/Users.ts
    @@ -1,2 +1,2 @@
     import { Service } from "beanscope";
    -@Service export class Users {}
    +@Service("webUsers") export class Users {}

    error missing-bean: Checkout needs a Tax, and there is no such bean (src/shop/app/Checkout.ts:3)
      fix: scan shop.billing too. Verified: adds tax, and leaves 1 other error.
       or: add @Import(Tax) to App.

    --- a/src/shop/app/App.ts
    +++ b/src/shop/app/App.ts
    @@ -1,5 +1,5 @@
     import { Bean, Application } from "beanscope";
    -@Application
    +@Application({ scanBasePackages: ["shop.app", "shop.billing"] })
     export class App {
       @Bean opens(): Date { return new Date(0); }
       @Bean closes(): Date { return new Date(1); }

    error ambiguous-bean: Checkout needs a Date, and 2 beans fit: opens and closes (src/shop/app/Checkout.ts:3)
      choice 1: mark opens with @Primary.
        Yours to decide: the source does not favour opens over closes.
        It would leave no error.
      choice 2: mark closes with @Primary.
        Yours to decide: the source does not favour closes over opens.
        It would leave no error.
      choice 3: qualify when with "opens".
        Yours to decide: the source does not favour opens over closes.
        It would leave no error.
      choice 4: qualify when with "closes".
        Yours to decide: the source does not favour closes over opens.
        It would leave no error.

    To apply a choice, run this command with --write --choose <n>.
    beanscope fix --write would apply 2 fixes · 1 error left
    "
  `);
  for (const [file, text] of Object.entries(files))
    expect(fs.readFileSync(path.join(dir, file), "utf8")).toBe(text);
});

test("fix --write applies the safe fixes, and a choice keeps its number", async () => {
  const dir = tempProject(files);
  const listed = (await beanscope(dir, "fix")).stdout.match(/choice \d.*/g);
  const { stdout, status } = await beanscope(dir, "fix", "--write");
  expect([status, stdout.split("\n").at(-2)]).toEqual([1, "Applied 2 fixes · 1 error left"]);
  expect(stdout.match(/choice \d.*/g)).toEqual(listed);
  expect(fs.readFileSync(path.join(dir, "src/shop/app/App.ts"), "utf8")).not.toContain("Primary");

  const chosen = await beanscope(dir, "fix", "--write", "--choose", "2");
  expect(chosen.stdout).toContain(listed![1]);
  expect(chosen.stdout).toContain("+  @Bean @Primary closes()");
  expect([chosen.status, chosen.stdout.split("\n").at(-2)]).toEqual([
    0,
    "Applied choice 2 · no problems left",
  ]);
  expect(await beanscope(dir, "run", "--once")).toMatchObject({ status: 0, stderr: "" });
});

test("--choose applies the safe fixes too, and exits with 1 if an error is left", async () => {
  const clock = ts`@Service export class Clock { constructor(zone: URL) {} }`;
  const dir = tempProject({ ...files, "src/shop/app/Clock.ts": clock });
  const { stdout, status } = await beanscope(dir, "fix", "--write", "--choose", "1");
  expect([status, stdout.split("\n").at(-2)]).toEqual([
    1,
    "Applied 2 fixes and choice 1 · 1 error left",
  ]);
  expect((await beanscope(dir, "fix")).stdout).toContain(
    "(src/shop/app/Clock.ts:2)\n  No verified fix.\n\nNothing to apply · 1 error",
  );
});

test.each([
  ["--write --choose 5", "there is no choice 5: beanscope fix lists 4 choices"],
  ["--write --choose 0", "there is no choice 0"],
  ["--write --choose one", "Write a whole number"],
  ["--choose 1", "--choose needs --write"],
])("fix %s is a usage error, and writes nothing", async (flags, message) => {
  const dir = tempProject(files);
  const { stderr, status } = await beanscope(dir, "fix", ...flags.split(" "));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  for (const [file, text] of Object.entries(files))
    expect(fs.readFileSync(path.join(dir, file), "utf8")).toBe(text);
});

test("a problem that the main file's options might mend has no safe fix", async () => {
  const dir = tempProject({
    "src/app/App.ts": ts`
      @Application export class App { constructor(rates: Rates) {} }
      export class Rates {}
      @Service @Profile("eu") export class EuRates extends Rates {}`,
    "src/main.ts": `import { run } from "beanscope";
import { App } from "./app/App.js";
await run(App, { profiles: process.env.STAGE });`,
  });
  const { problems } = JSON.parse((await beanscope(dir, "check", "--json")).stdout);
  expect(problems[0]).toMatchObject({ code: "missing-bean", severity: "warning" });
  expect(new Set(problems[0].fixes.map(({ safe }: { safe: boolean }) => safe))).toEqual(
    new Set([false]),
  );
});

test("why shows the best fix for a class that is no bean", async () => {
  const { stdout } = await beanscope(tempProject(files), "why", "Tax");
  expect(stdout).toMatch(
    /\n\n {2}fix: scan shop.billing too. Verified: adds tax, and leaves 2 other errors.\n$/,
  );
});

test("check --json has each fix with its diff", async () => {
  const { problems } = JSON.parse((await beanscope(tempProject(files), "check", "--json")).stdout);
  expect(problems[0].fixes).toMatchObject([
    {
      title: 'name shop.app.web.Users "webUsers"',
      edits: [
        {
          file: "src/shop/app/web/Users.ts",
          diff: expect.stringContaining('+@Service("webUsers")'),
        },
      ],
      gained: ["webUsers"],
      lost: [],
      safe: true,
      rewired: [],
    },
  ]);
  expect(problems[2].fixes[0]).toMatchObject({ title: "mark opens with @Primary", safe: false });
});
