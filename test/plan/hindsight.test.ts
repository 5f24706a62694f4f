import { describe, expect, test } from "vitest";
import { planned, withApplication } from "../support/plan.js";
import type { Files } from "../support/project.js";

const app = (body: string, files: Files = {}) =>
  planned({ "src/App.ts": withApplication(body.trim()), ...files });

describe("a bean method above the one that it looks for", () => {
  const clocks = (second: string) =>
    app(`
export class Clock {}
@Configuration export class Clocks {
  @Bean @ConditionalOnMissingBean frozen(): Clock { return new Clock(); }
  @Bean ${second}: Clock { return new Clock(); }
}`);

  test("is a warning that leads to the condition", async () => {
    const { messages, plan } = await clocks("wall()");
    expect(messages).toMatchInlineSnapshot(`
      "warning order-dependent-condition: @ConditionalOnMissingBean(Clock) on Clocks.frozen() passes only because of the order of the methods

        src/App.ts:5
        5 │   @Bean @ConditionalOnMissingBean frozen(): Clock { return new Clock(); }
          │          ^^^^^^^^^^^^^^^^^^^^^^^^

        wall is registered only later, by the bean method Clocks.wall() (src/App.ts:6).

        Bean methods are registered from the top down. Move this one below what it looks for."
    `);
    expect(plan.problems[0]?.link).toEqual({ kind: "condition", id: plan.conditions[0]?.id });
  });

  test("is no warning where the later one wraps it", async () => {
    expect((await clocks("@Primary logged(inner: Clock)")).codes).toEqual([]);
  });
});

describe("a bean that a condition found", () => {
  const fallback = `
export class Client {}
@Component @ConditionalOnMissingBean(Redis) export class Local {}`;

  test("and that its own condition drops afterwards is a warning", async () => {
    const { messages, why } = await app(`${fallback}
@Component @ConditionalOnBean(Client) export class Redis {}`);
    expect(messages).toMatchInlineSnapshot(`
      "warning order-dependent-condition: @ConditionalOnMissingBean(Redis) on Local fails only because it is asked before redis is dropped

        src/App.ts:4
        4 │ @Component @ConditionalOnMissingBean(Redis) export class Local {}
          │             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

        redis is dropped afterwards: condition @ConditionalOnBean(Client) failed: found no bean of type Client (src/App.ts:5).

        A scanned class is registered before its bean conditions are asked. Move what is conditional to an @AutoConfiguration, which comes after every scanned class."
    `);
    expect(why("Local")).toContain("redis is dropped afterwards: condition @ConditionalOnBean");
  });

  test("and that a post-processor removes is a warning", async () => {
    const { plan } = await app(`@Component export class Redis {}${fallback}
@Component export class Trim implements BeanFactoryPostProcessor {
  postProcessBeanFactory(registry: BeanDefinitionRegistry) { registry.removeBeanDefinition("redis"); }
}`);
    expect(plan.problems.map(({ notes }) => notes[0]?.reason)).toEqual([
      "redis is dropped afterwards: the post-processor Trim removes redis",
    ]);
  });

  test("and that another of its type replaces is only noted", async () => {
    const { codes, why } = await app(`${fallback}
@Component export class Redis {}
@Configuration export class Tuned { @Bean redis(): Redis { return new Redis(); } }`);
    expect(codes).toEqual(["warning overridden-bean"]);
    expect(why("Local")).toContain("redis is replaced afterwards, by Tuned.redis()");
  });
});

describe("the scan of a class with a bean condition", () => {
  const audited = (condition: string, store = "@Bean") =>
    planned({
      "package.json": `{ "beanscope": { "autoConfiguration": ["app.Stores", "app.Audit"] } }`,
      "src/app/App.ts": withApplication(`export class Store {}
@AutoConfiguration export class Stores { ${store} store(): Store { return new Store(); } }
@AutoConfiguration({ after: [Stores] }) @${condition}(Store) @ComponentScan("audit") export class Audit {}`),
      "src/audit/Auditor.ts": `import { Service } from "beanscope";\n@Service export class Auditor {}`,
    });

  test("is a warning where it is skipped, and the condition holds later", async () => {
    const { messages, why } = await audited("ConditionalOnBean");
    expect(messages).toMatchInlineSnapshot(`
      "warning early-scan-condition: the scan of audit by Audit is skipped, though @ConditionalOnBean(Store) holds later

        src/app/App.ts:5
        5 │ @AutoConfiguration({ after: [Stores] }) @ConditionalOnBean(Store) @ComponentScan("audit") export class Audit {}
          │                                          ^^^^^^^^^^^^^^^^^^^^^^^^

        A scan is decided before any bean method is registered (src/app/App.ts:5).
        store is registered only later, by the bean method Stores.store() (src/app/App.ts:4).

        Name the classes in an @Import in place of the scan. An import follows its importer."
    `);
    expect(why("Auditor")).toContain("store is registered only later");
  });

  test("is a warning where it runs, and the condition fails later", async () => {
    const { plan } = await audited("ConditionalOnMissingBean");
    expect(plan.problems.map(({ message }) => message)).toEqual([
      "the scan of audit by Audit runs, though @ConditionalOnMissingBean(Store) fails later",
    ]);
  });

  test("is no warning where the answer stays", async () => {
    expect((await audited("ConditionalOnBean", `@Bean @Profile("x")`)).codes).toEqual([]);
  });
});
