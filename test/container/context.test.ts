import { EventEmitter } from "node:events";
import { expect, test } from "vitest";
import { Service } from "../../src/index.js";
import { mapStackTraces } from "../../src/loader/stack-traces.js";
import { started } from "../support/application.js";
import { ts } from "../support/plan.js";

async function shop() {
  const application = await started({
    "src/App.ts": ts`
      import { Readable } from "node:stream";
      export const Audited = defineAnnotation(Service());
      export interface Repo<T> {}
      export abstract class Pay {}
      export class Unused {}
      export class Receipt {}
      @Audited export class Card extends Pay implements Repo<string> {}
      @Component @Primary export class Wallet implements Pay, Repo<number> {}
      @Component export class Receipts implements FactoryBean<Receipt> { getObject() { return new Receipt(); } isSingleton() { return false; } }
      @Application export class App {
        @Bean(["input", "stdin"]) make(): Readable { return new Readable(); }
        @Bean @Scope("prototype") now(): Date { return new Date(); }
        @Bean start(): Date { return new Date(); }
      }
      export const refs = { strings: typeOf<Repo<string>>(), numbers: typeOf<Repo<number>>(), all: typeOf<Repo<any>>() };`,
  });
  return { ...application, exports: await application.loader.load("src/App.ts") };
}

test("a bean is found by name, alias, class and abstract class", async () => {
  const { context, exports } = await shop();
  expect(context.getBean(exports.Card)).toBe(context.getBean("card"));
  expect(context.getBean(exports.Pay)).toBe(context.getBean("wallet"));
  expect(context.getBean("stdin")).toBe(context.getBean("input"));
  expect(context.getBean(exports.Receipt)).toBeInstanceOf(exports.Receipt);
  expect(context.getBean(exports.Receipts)).toBe(context.getBean("&receipts"));
});

test("a bean is found by a class from a package, or one that this extends", async () => {
  const { context } = await shop();
  expect(context.getBeanNamesForType(Date)).toEqual(["now", "start"]);
  expect(context.getBean(EventEmitter)).toBe(context.getBean("input"));
});

test("a bean is found by typeOf, with its type arguments", async ({ onTestFinished }) => {
  const { prepareStackTrace } = Error;
  onTestFinished(() => void (Error.prepareStackTrace = prepareStackTrace));
  const { context, exports, loader } = await shop();
  mapStackTraces(loader);
  expect(context.getBean(exports.refs.strings)).toBe(context.getBean("card"));
  expect(context.getBean(exports.refs.numbers)).toBe(context.getBean("wallet"));
  expect([...context.getBeansOfType(exports.refs.all).keys()]).toEqual(["card", "wallet"]);
});

test("the context describes its beans", async () => {
  const { context, exports } = await shop();
  expect(context.getBeanDefinitionNames()).toEqual([
    "app",
    "card",
    "wallet",
    "receipts",
    "input",
    "now",
    "start",
  ]);
  expect(
    ["stdin", "&receipts", "&card", "constructor"].map((name) => context.containsBean(name)),
  ).toEqual([true, true, false, false]);
  expect(["card", "now", "receipts", "&receipts"].map((name) => context.isSingleton(name))).toEqual(
    [true, false, false, true],
  );
  expect([context.getAliases("input"), context.getAliases("stdin")]).toEqual([
    ["stdin"],
    ["input"],
  ]);
  expect(context.getBeanNamesForType(exports.Receipts)).toEqual(["&receipts"]);
  for (const annotation of [exports.Audited, Service, "Audited"]) {
    expect(context.getBeansWithAnnotation(annotation)).toEqual(
      new Map([["card", context.getBean("card")]]),
    );
  }
});

test("a look-up that fails says what to do", async () => {
  const { context, exports } = await shop();
  expect(() => context.getBean("walet")).toThrow(
    "there is no bean named walet. Did you mean wallet?",
  );
  expect(() => context.getBean(exports.Unused)).toThrow(
    "there is no bean of the type Unused. Ask: beanscope why Unused",
  );
  expect(() => context.getBean(Date)).toThrow("2 beans have the type Date: now and start.");
  expect(() => context.getBean("&card")).toThrow("card is not a FactoryBean");
  expect(() => context.getBean(class Card {})).toThrow("there is no bean of the type Card");
});
