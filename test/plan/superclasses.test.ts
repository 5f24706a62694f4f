import { expect, test } from "vitest";
import { planned, withApplication } from "../support/plan.js";

const app = (first: string, second = "") =>
  planned({
    "src/app/App.ts": withApplication(`class Cloud {}
      export class Extra {} export class Registered {}
      export class Registrar implements ImportBeanDefinitionRegistrar {
        registerBeanDefinitions(_, registry) {
          registry.registerBeanDefinition("registered", { beanClass: Registered });
        }
      }
      @Import([Extra, Registrar]) export abstract class Base { @Bean metrics(): Date {} }
      @Configuration ${first} export class First extends Base {}
      @Configuration ${second} export class Second extends Base {}
      @Configuration ${second} export class Third extends Base {}`),
  });
const skipped = "@ConditionalOnBean(Cloud)";

test.each([
  ["the first configuration that extends it", "", "first"],
  ["the next, if the first is skipped", skipped, "second"],
])("a superclass contributes once, through %s", async (_, condition, owner) => {
  const { bean, beans, codes } = await app(condition);
  expect(bean("metrics").maker).toEqual({ kind: "method", bean: owner, method: "metrics" });
  expect(beans).toEqual(expect.arrayContaining(["app.Extra", "registered"]));
  expect(codes).toEqual([]);
});

test("a superclass contributes nothing if all that extend it are skipped", async () => {
  expect((await app(skipped, skipped)).beans).toEqual(["app"]);
});
