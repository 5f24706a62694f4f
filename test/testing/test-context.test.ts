// beanscope/testing lives inside the user's test runner, so a user's tests are run here, by each runner.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { vitestConfig } from "../../src/cli/init/starter.js";
import { shell } from "../support/command.js";
import { installInto } from "../support/install.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

const shop = {
  "tsconfig.json": '{ "compilerOptions": { "target": "es2023", "module": "nodenext" } }',
  "vitest.config.mjs": vitestConfig,
  "src/shop/Shop.ts": ts`@Application() export class Shop {}`,
  "src/shop/pay/pay.ts": ts`
    export interface Gateway { charge(): string }
    export class Bank {}
    @Service() export class Card implements Gateway {
      constructor(readonly bank: Bank) {}
      charge() { return "card"; }
      @PostConstruct() open() { throw new Error("the real one was opened"); }
    }`,
  "src/shop/orders/orders.ts": ts`
    import type { Gateway } from "../pay/pay.js";
    export const closed: string[] = [];
    @Service() export class Checkout {
      @Value("\${currency:EUR}") currency!: string;
      constructor(readonly gateway: Gateway) {}
      @PreDestroy() close() { closed.push("checkout"); }
    }
    @Service() @Profile("sale") export class Discount {}`,
  "src/shop/misc/misc.ts": ts`
    export interface Rule {}
    @Service() export class Tax implements Rule {}
    @Service() export class Tip implements Rule {}
    export class Pool {}
    @Service() export class Pools implements FactoryBean<Pool> { getObject(): Pool { throw new Error("real"); } }
    @Configuration() export class Settings { @Bean(["port", "door"]) port(): number { return 80; } }`,
  "src/shop/Shared.ts": `import { TestComponent } from "beanscope/testing";
    @TestComponent() export class Shared {}`,
  "test/fakes.ts": ts`
    import type { Gateway } from "../src/shop/pay/pay.js";
    export class FakeGateway implements Gateway { charge() { return "helper"; } }
    @TestConfiguration() export class Fakes { @Bean() card(): Gateway { return new FakeGateway(); } }`,
};

const usersTests = (runner: string) => `import { test } from "${runner}";
import assert from "node:assert/strict";
import fs from "node:fs";
import { Bean, Service, typeOf } from "beanscope";
import { createTestContext, replace, TestComponent, TestConfiguration } from "beanscope/testing";
import { Fakes, FakeGateway } from "../../test/fakes.js";
import { Pool, type Rule, Tax } from "./misc/misc.js";
import { Checkout, closed, Discount } from "./orders/orders.js";
import { Card, type Gateway } from "./pay/pay.js";
import { Shared } from "./Shared.js";
import { Shop } from "./Shop.js";

const fake = { charge: () => "fake", [Symbol.dispose]: () => assert.fail("the fake was destroyed") };
const replacements = replace(Card, fake);
const failure = (options) => createTestContext(Shop, options).then(() => "started", (error) => error.message);

@Service() export class Bystander {}
@TestConfiguration() class AtTheTop { @Bean() card(): Gateway { return { charge: () => "top" }; } }

test("by class, interface and name, with nothing of the real bean", async () => {
  for (const each of [replacements, replace(typeOf<Gateway>(), fake), replace("card", fake)]) {
    await using context = await createTestContext(Shop, { replacements: each });
    assert.ok(context.getBean(Checkout) instanceof Checkout);
    assert.equal(context.getBean(Checkout).gateway, fake);
    assert.equal(context.getBean(Card), fake);
    assert.equal(context.getBean(typeOf<Gateway>()), fake);
    assert.deepEqual(["shared", "bystander", "atTheTop"].filter((name) => context.containsBean(name)), []);
  }
  assert.deepEqual(closed, ["checkout", "checkout", "checkout"]);
});

test("a product, a number by its alias, and contexts side by side", async () => {
  const pool = {};
  const start = (port) => createTestContext(Shop, { replacements: [replacements, replace(Pool, pool), replace("door", port)] });
  const [a, b] = await Promise.all([start(1), start(2)]);
  assert.deepEqual([a.getBean("port"), b.getBean("door")], [1, 2]);
  assert.equal(a.getBean(Pool), pool);
  await Promise.all([a.close(), b.close()]);
});

test("some packages, a profile, a property, and a bean that is added", async () => {
  await using context = await createTestContext(Shop, {
    packages: "./orders",
    profiles: "sale",
    properties: { currency: "CHF" },
    replacements: [replace(typeOf<Gateway>(), fake), replace(Tax, {})],
  });
  assert.deepEqual(context.getBeanDefinitionNames(), ["shop", "checkout", "discount", "shop.pay.Gateway", "tax"]);
  assert.ok(context.getBean(Discount) instanceof Discount);
  assert.equal(context.getBean(Checkout).currency, "CHF");
});

test("packages with no application", async () => {
  await using context = await createTestContext({ packages: "shop.orders" }, { imports: Fakes });
  assert.ok(context.getBean(Checkout).gateway instanceof FakeGateway);
});

test("imports from the sources, a helper, and the test's file", async () => {
  await using helped = await createTestContext(Shop, { imports: [Fakes, Shared] });
  assert.ok(helped.getBean(Checkout).gateway instanceof FakeGateway);
  assert.ok(helped.getBean(Shared) instanceof Shared);
  await using own = await createTestContext(Shop, { imports: AtTheTop });
  assert.equal(own.getBean(Checkout).gateway.charge(), "top");
});

test("a class inside the test", async () => {
  @TestComponent("card") class Local implements Gateway { charge() { return "first"; } }
  await using context = await createTestContext(Shop, { imports: Local });
  assert.ok(context.getBean(Checkout).gateway instanceof Local);
});

test("another of that name", async () => {
  @TestComponent() class Local { constructor(readonly checkout: Checkout) {} }
  await using context = await createTestContext(Shop, { imports: Local, replacements });
  assert.equal(context.getBean(Local).checkout, context.getBean(Checkout));
});

test("a changed, a new and a deleted file are seen", async () => {
  const has = async (name) => {
    await using context = await createTestContext(Shop, { replacements });
    return context.containsBean(name);
  };
  const save = (name) => fs.writeFileSync("src/shop/Late.ts", 'import { Service } from "beanscope"; @Service("' + name + '") export class Late {}');
  save("one");
  assert.ok(await has("one"));
  save("two");
  assert.ok(await has("two"));
  fs.rmSync("src/shop/Late.ts");
  assert.ok(!(await has("two")));
});

test("mistakes", async () => {
  const messages = [
    await failure({ replacements: [replacements, replace("chekout", {})] }),
    await failure({ replacements: [replacements, replace(typeOf<Rule>(), {})] }),
    await failure({ replacements: [replacements, replace("card", {})] }),
    await failure({ packages: "shop.orders" }),
    await failure({ packages: "shop.ordres" }),
    await failure({ replacements: replace(Map, {}) }),
    await failure({ replacements: [[Card, fake]] }),
    await failure({ imports: Map }),
    await failure({ replacement: replacements }),
    await failure({ mocks: replacements }),
  ];
  fs.writeFileSync("messages.txt", messages.join("\\n~~~\\n").replaceAll(process.cwd(), "<dir>"));
});
`;

test.for([
  { runner: "vitest", type: "module", command: "vitest run", summary: /Tests +9 passed \(9\)/ },
  { runner: "node:test", type: "module", command: "tsx --test", summary: /pass 9/ },
  { runner: "node:test", type: "commonjs", command: "tsx --test", summary: /pass 9/ },
])("under $runner, in a $type project", async ({ runner, type, command, summary }) => {
  const file = "src/shop/shop.test.ts";
  const dir = tempProject({
    ...shop,
    "package.json": JSON.stringify({ type }),
    [file]: usersTests(runner),
  });
  installInto(dir);
  const { stdout, stderr, status } = await shell(dir, `node_modules/.bin/${command} ${file}`);
  expect(stdout + stderr).toMatch(summary);
  expect(status).toBe(0);
  const messages = fs.readFileSync(path.join(dir, "messages.txt"), "utf8");
  await expect(`${messages}\n`).toMatchFileSnapshot("mistakes.txt");
});
