import path from "node:path";
import { expect, test } from "vitest";
import { beanscope } from "../support/command.js";
import { tempRepository } from "../support/git.js";
import { ts, withApplication } from "../support/plan.js";

test("annotations hold the whole cause, with paths from the root of the repository", async () => {
  const dir = tempRepository({
    "apps/pay/src/app/App.ts": ts`
      import type { Tax } from "../billing/Tax";
      @Application export class App { constructor(tax: Tax) {} }
      @Service export class Till { constructor(tax: Tax) {} }`,
    "apps/pay/src/billing/Tax.ts": ts`@Service export class Tax {}`,
  });
  const { stdout, status } = await beanscope(
    path.join(dir, "apps/pay"),
    "check",
    "--format=github",
  );
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "::error file=apps/pay/src/app/App.ts,line=3,col=50,title=beanscope missing-bean::App needs a Tax, and there is no such bean%0Abilling.Tax would fit, but no scan reaches billing.%0AApp scans app only, its own package (apps/pay/src/app/App.ts:3).
    ::error file=apps/pay/src/app/App.ts,line=4,col=47,title=beanscope missing-bean::Till needs a Tax, and there is no such bean%0Abilling.Tax would fit, but no scan reaches billing.%0AApp scans app only, its own package (apps/pay/src/app/App.ts:3).
    2 beans · 3 classes · 1 error
    "
  `);
});

test("no name can start a command or end a property", async () => {
  const dir = tempRepository({
    "src/a,b%0A.ts": withApplication(
      '@Component @DependsOn("x\\r\\n::stop-commands::t %0A") export class A {}',
    ),
  });
  expect((await beanscope(dir, "check", "--format=github")).stdout).toMatchInlineSnapshot(`
    "::error file=src/a%2Cb%250A.ts,line=3,col=23,title=beanscope missing-bean::A depends on x\\x0d\\n::stop-commands::t %250A, and there is no bean of that name
    2 beans · 2 classes · 1 error
    "
  `);
});

test("a warning fails the check only with --strict", async () => {
  const dir = tempRepository({
    "src/App.ts": withApplication('@Configuration @ComponentScan("nowhere") export class More {}'),
  });
  const lenient = await beanscope(dir, "check", "--format=github");
  const strict = await beanscope(dir, "check", "--format=github", "--strict");
  expect([lenient.status, strict.status]).toEqual([0, 1]);
  expect(lenient.stdout).toMatch(/^::warning file=src\/App.ts,line=3,/);
});

test("--json is short for --format json, and goes with no other format", async () => {
  const dir = tempRepository({ "src/App.ts": withApplication("") });
  expect(await beanscope(dir, "check", "--format=json")).toEqual(
    await beanscope(dir, "check", "--json"),
  );
  expect((await beanscope(dir, "check", "--format=github", "--json")).status).toBe(2);
});
