import { expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

const application = ts`@Application export class App {}`;

test("a class that replaces its namesake is told from it", async () => {
  const { plan } = await planned({
    "src/app/Billing.ts": ts`@Application export class Billing {}`,
    "src/app/core/Billing.ts": ts`@Service export class Billing {}`,
  });
  expect(plan.problems.map(({ message }) => message)).toEqual([
    "app.Billing replaces app.core.Billing as the bean billing",
  ]);
});

test("two of one package go by their files, which why takes too", async () => {
  const { plan, why } = await planned({
    "src/app/App.ts": application,
    "src/app/new.ts": ts`@Service export class Billing {}`,
    "src/app/old.ts": ts`@Service export class Billing {}`,
  });
  expect(plan.problems.map(({ message }) => message)).toEqual([
    "src/app/new.ts#Billing and src/app/old.ts#Billing would both be the bean billing",
  ]);
  expect(why("src/app/old.ts#Billing")).toMatch(/^src\/app\/old.ts#Billing\n {2}Not a bean/);
});
