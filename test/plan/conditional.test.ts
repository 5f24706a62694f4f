import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts, withApplication } from "../support/plan.js";

const app = (body: string, options = {}, files = {}) =>
  planned({ ...files, "src/App.ts": withApplication(body) }, { exec: false, ...options });

/** The last answer of the one condition on a service. */
async function answerTo(condition: string, options = {}, files = {}) {
  const { plan, codes } = await app(`@Service ${condition} export class A {}`, options, files);
  expect(codes).toEqual([]);
  const { outcome, reason } = plan.conditions[0]!.result;
  return `${outcome}: ${reason}`;
}

describe("@ConditionalOnProperty", () => {
  test.each([
    [`"a.on"`, {}, `failed: a.on is not set`],
    [`"a.on"`, { "a.on": "" }, `passed: a.on is "" (-D)`],
    [`"a.on"`, { "a.on": "FALSE" }, `failed: a.on is "FALSE" (-D)`],
    [`"a.on"`, { "a.on": "off " }, `failed: a.on is "off " (-D)`],
    [`"a"`, { a: "${api.key:s3}" }, `passed: a is "\${api.key:******}" (-D), which gives "******"`],
    [`["a", "b"]`, { a: "1" }, `failed: b is not set`],
    [`{ prefix: "a", name: "max-size" }`, { "a.maxSize": "1" }, `passed: a.max-size is "1" (-D)`],
    [`{ prefix: "a.", value: "b", havingValue: "X" }`, { "a.b": "x" }, `passed: a.b is "x" (-D)`],
    [`{ name: "a", havingValue: "true" }`, { a: "yes" }, `passed: a is "yes" (-D)`],
    [`{ name: "a", havingValue: "false" }`, { a: "false" }, `passed: a is "false" (-D)`],
    [
      `{ name: "a", havingValue: "x", matchIfMissing: true }`,
      { a: "y" },
      `failed: a is "y" (-D), not "x"`,
    ],
    [`{ name: "a", matchIfMissing: true }`, {}, `passed: a is not set, and matchIfMissing is true`],
    [`"a"`, { a: "${b:false}" }, `failed: a is "\${b:false}" (-D), which gives "false"`],
    [
      `"a"`,
      { a: "${api.key}", "api.key": "s3" },
      `passed: a is "\${api.key}" (-D), which gives "******"`,
    ],
    [
      `{ name: "api.key", havingValue: "x" }`,
      { "api.key": "y" },
      `failed: api.key is "******" (-D), not "******"`,
    ],
  ])("(%s) with %j", async (argument, properties, expected) => {
    expect(await answerTo(`@ConditionalOnProperty(${argument})`, { properties })).toBe(expected);
  });

  test("works through an annotation of one's own, and yields to a what-if", async () => {
    const body = `export const IfMail = defineAnnotation(ConditionalOnProperty("mail.on"));
@Service @IfMail export class A {}`;
    const { plan, verdicts } = await app(body);
    expect(verdicts.A).toBe("condition-failed");
    const whatIf = { conditions: [{ id: plan.conditions[0]!.id, match: true }] };
    expect((await app(body, { whatIf })).verdicts.A).toBe("registered");
  });
});

test("a condition that asks nothing sensible is an error", async () => {
  const { plan } = await app(`
@Service @ConditionalOnProperty({ prefix: "a" }) export class A {}
@Service @ConditionalOnProperty({ name: "a", value: "b" }) export class B {}
@Service @ConditionalOnMissingBean() export class C {}
@Service @ConditionalOnSingleCandidate({ value: A, type: "A" }) export class D {}
@Service @ConditionalOnPackage("../pg") export class E {}
@Service @ConditionalOnResource([]) export class F {}`);
  expect(plan.problems.map(({ at, message }) => `${at.line}: ${message}`)).toMatchInlineSnapshot(`
    [
      "4: @ConditionalOnProperty needs the name of a property",
      "5: @ConditionalOnProperty takes name or value, not both",
      "8: @ConditionalOnPackage takes the names of npm packages, with no path or version, and "../pg" is not one",
      "9: @ConditionalOnResource needs the location of a file",
      "6: @ConditionalOnMissingBean on a class needs a type or a name to look for",
      "7: @ConditionalOnSingleCandidate takes value or type, not both",
    ]
  `);
});

test.each([
  [`"classpath:mail.json"`, "passed: there is resources/mail.json"],
  [`{ resources: ["mail.json", "\${name:post}.json"] }`, "failed: there is no file post.json"],
  [`"\${name}"`, "failed: the location cannot be resolved: name is not set"],
])("@ConditionalOnResource(%s)", async (argument, expected) => {
  const files = { "resources/mail.json": "{}" };
  expect(await answerTo(`@ConditionalOnResource(${argument})`, {}, files)).toBe(expected);
});

describe("packages", () => {
  const installed = {
    "package.json": `{ "name": "shop" }`,
    "node_modules/@acme/queue/package.json": `{ "version": "1.2.3" }`,
  };
  const found = "@acme/queue 1.2.3 is installed (node_modules/@acme/queue/package.json)";

  test.each([
    [`OnPackage("@acme/queue")`, `passed: ${found}`],
    [`OnPackage(["@acme/queue", "absent-one"])`, "failed: absent-one is not installed for shop"],
    [`OnPackage("node:fs")`, "passed: node:fs is part of Node"],
    [`OnMissingPackage(["absent-one", "@acme/queue"])`, `failed: ${found}`],
    [`OnMissingPackage("absent-one")`, "passed: absent-one is not installed for shop"],
  ])("@Conditional%s", async (condition, expected) => {
    expect(await answerTo(`@Conditional${condition}`, {}, installed)).toBe(expected);
  });

  test("are looked for from the declaring module and from the application", async () => {
    const guarded = (name: string) =>
      `@Bean @ConditionalOnPackage("${name}") ${name}(): Date { return new Date(); }`;
    const { beans } = await planned({
      "package.json": `{ "workspaces": ["app", "lib", "other"] }`,
      "app/package.json": `{ "name": "app", "dependencies": { "lib": "*" } }`,
      "app/src/App.ts": ts`@Application export class App {}`,
      "lib/package.json": `{ "name": "lib", "beanscope": { "autoConfiguration": ["lib.Setup"] } }`,
      "lib/src/Setup.ts": ts`${`@AutoConfiguration export class Setup { ${["a", "b", "c", "d"].map(guarded).join("\n")} }`}`,
      "other/package.json": `{ "name": "other" }`,
      "app/node_modules/a/package.json": "{}",
      "lib/node_modules/b/package.json": "{}",
      "node_modules/c/package.json": "{}",
      "other/node_modules/d/package.json": "{}",
    });
    expect(beans).toEqual(["app", "lib.Setup", "a", "b", "c"]);
  });

  test("that are missing keep the class's module from loading, even for a condition in it", async () => {
    const { context, codes } = await started({
      "src/App.ts": withApplication(""),
      "src/Queue.ts": ts`
        import { Client } from "absent-one";
        export class Ready implements Condition { matches() { return Client.ready; } }
        @Configuration @Conditional(Ready) @ConditionalOnPackage("absent-one")
        export class Queue { @Bean client(): Client { return new Client(); } }`,
    });
    expect([context.getBeanDefinitionNames(), codes]).toEqual([["app"], []]);
  });
});

describe("bean conditions", () => {
  const types = `export interface Mailer {}
export interface Holder<T> {}
export const Audited = defineAnnotation();
export class Smtp implements Mailer {}
export class Fax implements Mailer {}`;
  const smtp = `@Bean(["smtp", "post"]) smtp(): Smtp { return new Smtp(); }`;
  const fax = `@Bean fax(): Fax { return new Fax(); }`;
  const held = `@Bean held(): Holder<Mailer> { return {}; }`;
  const made = `@Bean made(): FactoryBean<Fax> { return { getObject: () => new Fax() }; }`;

  test.each([
    ["OnMissingBean", [], "passed: found no bean of type Mailer"],
    ["OnMissingBean()", [smtp], "failed: found a bean of type Mailer, smtp"],
    ["OnMissingBean", [made], "failed: found a bean of type Mailer, made"],
    ["OnMissingBean([Fax, Smtp])", [smtp], "failed: found a bean of type Smtp, smtp"],
    ["OnMissingBean({ ignored: Smtp })", [smtp], "passed: found no bean of type Mailer"],
    [
      `OnMissingBean({ ignoredType: "Fax" })`,
      [smtp, fax],
      "failed: found a bean of type Mailer, smtp",
    ],
    [`OnMissingBean({ name: "post" })`, [smtp], "failed: found a bean named post, smtp"],
    ["OnMissingBean", [held], "passed: found no bean of type Mailer"],
    [
      "OnMissingBean({ parameterizedContainer: typeOf<Holder<unknown>>() })",
      [held],
      "failed: found a bean of type Mailer, held",
    ],
    ["OnBean([Fax, Smtp])", [smtp], "failed: found no bean of type Fax"],
    [
      `OnBean({ type: "Mailer" })`,
      [smtp, fax],
      "passed: found 2 beans of type Mailer, smtp and fax",
    ],
    [
      "OnBean({ annotation: Audited })",
      [smtp, `@Audited ${fax}`],
      "passed: found a bean that carries @Audited, fax",
    ],
    ["OnSingleCandidate(typeOf<Mailer>())", [], "failed: found no bean of type Mailer"],
    ["OnSingleCandidate(Smtp)", [smtp, fax], "passed: found a bean of type Smtp, smtp"],
    [
      "OnSingleCandidate",
      [smtp, fax],
      "failed: found 2 beans of type Mailer, smtp and fax, and none is primary",
    ],
    [
      "OnSingleCandidate",
      [smtp, `@Primary ${fax}`],
      "passed: found 2 beans of type Mailer, smtp and fax, and fax is primary",
    ],
    [
      "OnSingleCandidate",
      [`@Primary ${smtp}`, `@Primary ${fax}`],
      "failed: found 2 beans of type Mailer, smtp and fax, and smtp and fax are primary",
    ],
  ])("@Conditional%s, case %#", async (condition, methods, expected) => {
    const { plan, codes } = await app(`${types}
@Configuration export class Setup {
  ${methods.join("\n")}
  @Bean @Conditional${condition} async mailer(): Promise<Mailer> { return {}; }
}`);
    const { outcome, reason } = plan.conditions[0]!.result;
    expect([`${outcome}: ${reason}`, codes]).toEqual([expected, []]);
  });

  test.each([false, true])(
    "are valid decorators, with experimentalDecorators %s",
    async (experimentalDecorators) => {
      const { context } = await started({
        "tsconfig.json": JSON.stringify({ compilerOptions: { experimentalDecorators } }),
        "src/App.ts": withApplication(`${types}
@Configuration @ConditionalOnBean(App) export class Setup {
  @Bean @ConditionalOnMissingBean smtp(): Smtp { return new Smtp(); }
  @Bean @ConditionalOnBean(Smtp) fax(): Fax { return new Fax(); }
}`),
      });
      expect(context.getBeanDefinitionNames()).toEqual(["app", "setup", "smtp", "fax"]);
    },
  );

  test("on a class wait until every scan is done, also on the entry", async () => {
    const { beans, codes } = await planned(
      {
        "src/App.ts": ts`
        @Service @ConditionalOnBean({ name: "z" }) export class A {}
        @Service export class Z {}
        @Configuration @ConditionalOnBean(Z) export class Entry {}
        @Application export class App {}`,
      },
      { entries: ["Entry", "App"] },
    );
    expect([beans, codes]).toEqual([["entry", "app", "a", "z"], []]);
  });

  test("on a class are asked before its scan runs", async () => {
    const { verdicts } = await planned({
      "src/app/App.ts": withApplication(
        `@Configuration @ComponentScan("lib") @ConditionalOnBean({ name: "x" }) export class Setup {}`,
      ),
      "src/lib/A.ts": ts`@Service export class A {}`,
    });
    expect(verdicts).toMatchObject({ Setup: "condition-failed", A: "not-scanned" });
  });

  describe("and the order", () => {
    const fallback = `@Configuration export class Defaults { @Bean @ConditionalOnMissingBean fallback(): Mailer { return {}; } }`;
    const own = `@Configuration export class Own { ${smtp} }`;

    test("of a scan is a warning, whichever way it falls", async () => {
      expect((await app([types, fallback, own].join("\n"))).messages).toMatchInlineSnapshot(`
        "warning order-dependent-condition: @ConditionalOnMissingBean(Mailer) on Defaults.fallback() passes only because of scan order

          src/App.ts:8
          8 │ @Configuration export class Defaults { @Bean @ConditionalOnMissingBean fallback(): Mailer { return {}; } }
            │                                               ^^^^^^^^^^^^^^^^^^^^^^^^

          smtp is registered only later, by the bean method Own.smtp() (src/App.ts:9).

          Renaming a file can change that order. Move what is conditional to an @AutoConfiguration, which comes after every scanned class."
      `);
      expect((await app([types, own, fallback].join("\n"))).messages).toMatchInlineSnapshot(`
        "warning order-dependent-condition: @ConditionalOnMissingBean(Mailer) on Defaults.fallback() fails only because of scan order

          src/App.ts:9
          9 │ @Configuration export class Defaults { @Bean @ConditionalOnMissingBean fallback(): Mailer { return {}; } }
            │                                               ^^^^^^^^^^^^^^^^^^^^^^^^

          smtp is registered earlier, by the bean method Own.smtp() (src/App.ts:8).

          Renaming a file can change that order. Move what is conditional to an @AutoConfiguration, which comes after every scanned class."
      `);
    });

    test.each([
      [
        "a scanned class decides",
        [fallback, own, "@Service export class Web implements Mailer {}"],
      ],
      ["an import states it", [own.replace("@Configuration ", ""), `@Import(Own) ${fallback}`]],
      [
        "an import list states it",
        [
          ...[fallback, own].map((each) => each.replace("@Configuration ", "")),
          "@Configuration @Import([Defaults, Own]) export class Both {}",
        ],
      ],
    ])("is no warning where %s", async (_, classes) => {
      expect((await app([types, ...classes].join("\n"))).codes).toEqual([]);
    });

    test("is a warning where a scanned class finds itself", async () => {
      const { messages } = await app(
        `${types}\n@Service @ConditionalOnMissingBean(typeOf<Mailer>()) export class Web implements Mailer {}`,
      );
      expect(messages).toMatchInlineSnapshot(`
        "warning order-dependent-condition: @ConditionalOnMissingBean(Mailer) on Web fails only because it finds the class itself

          src/App.ts:8
          8 │ @Service @ConditionalOnMissingBean(typeOf<Mailer>()) export class Web implements Mailer {}
            │           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

          web is registered before the condition is asked, by a scan by App (src/App.ts:8).

          Make the bean in a bean method of an @AutoConfiguration, and put the condition there."
      `);
    });

    test("of auto-configurations is a warning where their names make a bean be missed", async () => {
      const listed = { "package.json": `{ "beanscope": { "autoConfiguration": ["A", "B"] } }` };
      const both = (options: string) =>
        app(
          `${types}
@AutoConfiguration(${options}) @ConditionalOnBean(Smtp) export class A {}
@AutoConfiguration export class B { ${smtp} }`,
          {},
          listed,
        );
      const { messages, why } = await both("");
      expect(`${messages}\n\n${why("A")}`).toMatchInlineSnapshot(`
        "warning order-dependent-condition: @ConditionalOnBean(Smtp) on A fails only because of the alphabetical order of auto-configurations

          src/App.ts:8
          8 │ @AutoConfiguration() @ConditionalOnBean(Smtp) export class A {}
            │                       ^^^^^^^^^^^^^^^^^^^^^^^

          smtp is registered only later, by the bean method B.smtp() (src/App.ts:9).

          Say which comes first, with after or before in @AutoConfiguration.

        A
          Not a bean: condition failed, @ConditionalOnBean(Smtp)

          ✔ in the scan of all packages, the default for App              src/App.ts:2
          ✘ dropped by standard filter 2, AutoConfigurationExcludeFilter  src/App.ts:2
              the class is listed as an auto-configuration                package.json:1
          ✔ listed as an auto-configuration                               package.json:1
              App carries @EnableAutoConfiguration through @Application   src/App.ts:2
          · number 1 of 2 in the order of auto-configurations             src/App.ts:8
          ✘ condition @ConditionalOnBean(Smtp) failed: found no bean of type Smtp  src/App.ts:8
              smtp is registered only later, by the bean method B.smtp()  src/App.ts:9

          src/App.ts:8
          8 │ @AutoConfiguration() @ConditionalOnBean(Smtp) export class A {}
            │                       ^^^^^^^^^^^^^^^^^^^^^^^"
      `);
      const mended = await both(`{ afterName: "B" }`);
      expect([mended.verdicts.A, mended.codes]).toEqual(["registered", []]);
    });
  });
});
