import { expect, test } from "vitest";
import { conditionsTree } from "../../components/trees/conditions.js";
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

test("rivals, the types of conditions and what they guard are told apart", async () => {
  const config = (name: string) => ts`
    import { Store } from "../a/Store";
    @Configuration("${name}Config") export class Config {
      @Bean @ConditionalOnBean(Store) ${name}(): Date { return new Date(); }
    }`;
  const { plan, messages } = await planned({
    "src/app/App.ts": ts`@Application export class App { constructor(day: Date) {} }`,
    "src/app/a/Config.ts": config("first"),
    "src/app/a/Store.ts": ts`@Service export class Store {}`,
    "src/app/b/Config.ts": config("second"),
    "src/app/b/Store.ts": `export class Store {}`,
  });
  expect(messages).toContain("first is app.a.Config.first()");
  expect(messages).toContain("second is app.b.Config.second()");
  expect(conditionsTree(plan).map(({ label }) => label)).toEqual([
    "@ConditionalOnBean(app.a.Store) on app.a.Config.first()",
    "@ConditionalOnBean(app.a.Store) on app.b.Config.second()",
  ]);
  expect(plan.conditions.map(({ guards }) => guards)).toEqual([
    "Config.first()",
    "Config.second()",
  ]);
});
