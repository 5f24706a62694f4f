import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts } from "../support/plan.js";

const manifest = (name: string, autoConfiguration: string[], more = {}) =>
  JSON.stringify({ name, ...more, beanscope: { autoConfiguration } }, null, 2);

/** An application in the package `app`, and auto-configurations in `auto`, which it does not scan. */
const files = (auto: string, listed: string[], app = "@Application export class App {}") => ({
  "package.json": manifest("shop", listed),
  "src/app/App.ts": ts`${app}`,
  "src/auto/all.ts": ts`${auto}`,
});

const mail = `export class Mailer {}
@AutoConfiguration export class Mail {
  @Bean @ConditionalOnMissingBean mailer(): Mailer { return new Mailer(); }
}`;

test("a listed class comes after the application's own beans, and runs no code to plan", async () => {
  const app = `@Application export class App { @Bean clock(): Date { return new Date(); } }`;
  const { beans, codes, why } = await planned(files(mail, ["auto.Mail"], app), { exec: false });
  expect(beans).toEqual(["app", "clock", "auto.Mail", "mailer"]);
  expect(codes).toEqual([]);
  expect(why("Mail")).toMatchInlineSnapshot(`
    "auto.Mail
      A bean: auto.Mail

      ✔ listed as an auto-configuration                              package.json:5
          App carries @EnableAutoConfiguration through @Application  src/app/App.ts:2
      ✔ registered as auto.Mail, since an imported class gets its qualified name  package.json:5

      package.json:5
      5 │       "auto.Mail"
        │       ^^^^^^^^^^^"
  `);
});

test("it backs off for the application's own bean, with no warning", async () => {
  const app = `import { Mailer } from "../auto/all.js";
@Application export class App { @Bean own(): Mailer { return new Mailer(); } }`;
  const { context, codes, why } = await started(files(mail, ["auto.Mail"], app));
  expect(context.getBeanDefinitionNames()).toEqual(["app", "own", "auto.Mail"]);
  expect(codes).toEqual([]);
  expect(why("mailer")).toMatchInlineSnapshot(`
    "mailer
      No bean has this name

      ✘ condition @ConditionalOnMissingBean(Mailer) on Mail.mailer() failed: found a bean of type Mailer, own  src/auto/all.ts:4
          own comes from the bean method App.own()  src/app/App.ts:3

      src/auto/all.ts:4
      4 │   @Bean @ConditionalOnMissingBean mailer(): Mailer { return new Mailer(); }
        │          ^^^^^^^^^^^^^^^^^^^^^^^^"
  `);
});

test("its bean methods are not proxied, and those of a test configuration are unless it says so", async () => {
  const methods = `{ @Bean one(): Date { return new Date(); } }`;
  const proxied = async (annotation: string) => {
    const { plan } = await planned(
      { "src/A.ts": ts`${`${annotation} export class A ${methods}`}` },
      { entries: ["A"] },
    );
    return plan.definitions[0]!.proxiedMethods.length;
  };
  expect(await proxied("@AutoConfiguration")).toBe(0);
  expect(await proxied("@TestConfiguration")).toBe(1);
  expect(await proxied("@TestConfiguration({ proxyBeanMethods: false })")).toBe(0);
});

test("only the modules that the application depends on count", async () => {
  const library = (name: string) => ({
    [`${name}/package.json`]: manifest(`@acme/${name}`, ["./src/Setup.ts"]),
    [`${name}/src/Setup.ts`]: ts`@AutoConfiguration export class Setup {}`,
  });
  const { beans, codes } = await planned({
    "package.json": JSON.stringify({ workspaces: ["*"] }),
    "app/package.json": manifest("app", [], { dependencies: { "@acme/used": "*" } }),
    "app/src/App.ts": ts`@Application export class App {}`,
    ...library("used"),
    ...library("other"),
  });
  expect(beans).toEqual(["app", "acme.used.Setup"]);
  expect(codes).toEqual([]);
});

describe("an entry of the list", () => {
  test.each([
    "auto.Mail",
    "shop.auto.Mail",
    "./src/auto/all.ts",
    "src/auto/all.js",
    "src\\auto\\all#Mail",
  ])("may be %s", async (entry) => {
    const { beans } = await planned(files(mail, [entry, entry]));
    expect(beans).toEqual(["app", "auto.Mail", "mailer"]);
  });

  test("that names no class is an error at its line", async () => {
    const entries = ["auto.Mial", "Mail", "src/auto/al.ts", "src/auto/all.ts#Post", "x.Y"];
    const { messages } = await planned(files(mail, entries));
    expect(messages).toMatchInlineSnapshot(`
      "error unknown-class: the auto-configuration "auto.Mial" is not a class of shop

        package.json:5
        5 │       "auto.Mial",
          │       ^^^^^^^^^^^

        Did you mean auto.Mail?

      error unknown-class: the auto-configuration "Mail" is not a class of shop

        package.json:6
        6 │       "Mail",
          │       ^^^^^^

        Did you mean auto.Mail?

      error unknown-class: the auto-configuration "src/auto/al.ts" names no source file of shop that has a class

        package.json:7
        7 │       "src/auto/al.ts",
          │       ^^^^^^^^^^^^^^^^

        Did you mean src/auto/all.ts?

      error unknown-class: the auto-configuration "src/auto/all.ts#Post" is not in that file

        package.json:8
        8 │       "src/auto/all.ts#Post",
          │       ^^^^^^^^^^^^^^^^^^^^^^

        Write "src/auto/all.ts#Mailer" or "src/auto/all.ts#Mail".

      error unknown-class: the auto-configuration "x.Y" is not a class of shop

        package.json:9
        9 │       "x.Y"
          │       ^^^^^

        The module has auto.Mail."
    `);
  });
});

describe("the order", () => {
  const orderOf = async (...annotations: string[]) => {
    const names = annotations.map((_, index) => "ABCD"[index]);
    const classes = annotations.map((each, index) => `${each} export class ${names[index]} {}`);
    const listed = names.map((name) => `auto.${name}`).reverse();
    const result = await planned(files(classes.join("\n"), listed));
    return { ...result, order: result.beans.slice(1).join("").replaceAll("auto.", "") };
  };
  const plain = "@AutoConfiguration";

  test.each([
    ["ABC", [plain, plain, plain]],
    ["CBA", [`${plain} @AutoConfigureOrder(1)`, plain, `${plain} @AutoConfigureOrder(-1)`]],
    ["CAB", [`${plain}({ afterName: ["auto.C", "absent.D"] })`, plain, plain]],
    ["CAB", [plain, plain, `${plain}({ before: A })`]],
    ["ACB", [plain, plain, `${plain} @AutoConfigureBefore({ name: "auto.B" })`]],
    ["AB", [plain, `@Configuration @AutoConfigureOrder(-1) @AutoConfigureAfter(A)`]],
  ])("is %s for %j", async (expected, annotations) => {
    const { order, codes } = await orderOf(...annotations);
    expect([order, codes]).toEqual([expected, []]);
  });

  test("is passed on by a class that is excluded", async () => {
    const auto = `${plain}({ afterName: "auto.B" }) export class A {}
${plain}({ afterName: "auto.C" }) export class B {}
${plain} export class C {}`;
    const app = `@Application({ excludeName: "auto.B" }) export class App {}`;
    const { beans } = await planned(files(auto, ["src/auto/all.ts"], app));
    expect(beans).toEqual(["app", "auto.C", "auto.A"]);
  });

  test("cannot be a cycle", async () => {
    const { messages } = await orderOf(
      `${plain}({ afterName: "auto.B", beforeName: "auto.C" })`,
      `${plain}({ afterName: "auto.C" })`,
      plain,
    );
    expect(messages).toMatchInlineSnapshot(`
      "error auto-configuration-cycle: the auto-configuration A would have to come after itself

        src/auto/all.ts:2
        2 │ @AutoConfiguration({ afterName: "auto.B", beforeName: "auto.C" }) export class A {}
          │                                 ^^^^^^^^

        A comes after B (src/auto/all.ts:2).
        B comes after C (src/auto/all.ts:3).
        C comes after A (src/auto/all.ts:2).

        Remove one of these."
    `);
  });
});

describe("an exclusion", () => {
  const excluding = (annotations: string, more = {}, options = {}) =>
    planned(
      {
        ...files(
          mail,
          ["auto.Mail"],
          `import { Mail, Mailer } from "../auto/all.js";\n${annotations} export class App {}`,
        ),
        ...more,
      },
      { entries: ["App"], ...options },
    );

  test.each([
    ["@Application({ exclude: Mail })", "exclude of @Application on App"],
    [
      `@Application({ excludeName: ["auto.Mail", "absent.Thing"] })`,
      "excludeName of @Application on App",
    ],
    ["@EnableAutoConfiguration({ exclude: [Mail] })", "exclude of @EnableAutoConfiguration on App"],
  ])("may be %s", async (annotations, by) => {
    const { plan, beans, codes } = await excluding(annotations);
    const { verdict, deciding } = plan.classes.find(({ name }) => name === "auto.Mail")!;
    expect([beans, codes, verdict]).toEqual([["app"], [], "excluded"]);
    expect(deciding).toMatchObject({ reason: `excluded by ${by}`, at: { line: 3 } });
  });

  test("by a property is shown at its line", async () => {
    const yaml = "beanscope.autoconfigure.exclude:\n  - absent.Thing\n  - auto.Mail\n";
    const { why } = await excluding("@Application", { "resources/application.yml": yaml });
    expect(`${why("Mail")}\n\n${why("mailer")}`).toMatchInlineSnapshot(`
      "auto.Mail
        Not a bean: excluded, auto-configuration turned off

        ✔ listed as an auto-configuration                              package.json:5
            App carries @EnableAutoConfiguration through @Application  src/app/App.ts:3
        ✘ excluded by the property beanscope.autoconfigure.exclude     resources/application.yml:3

        resources/application.yml:3

      mailer
        No bean has this name

        ✘ Mail, which has the bean method mailer(), is not a bean           resources/application.yml:3
            Mail: excluded by the property beanscope.autoconfigure.exclude  resources/application.yml:3

        resources/application.yml:3"
    `);
  });

  test("may come from the command line, in Spring's spelling too", async () => {
    const properties = { "spring.autoconfigure.exclude": "absent.Thing, auto.Mail" };
    expect((await excluding("@Application", {}, { properties })).beans).toEqual(["app"]);
  });

  test("of another class is an error, and a slip is a warning", async () => {
    const { messages } = await excluding(`@Application({ exclude: Mailer, excludeName: "Mail" })`);
    expect(messages).toMatchInlineSnapshot(`
      "error invalid-exclusion: exclude of @Application on App names auto.Mailer, which is not an auto-configuration

        src/app/App.ts:3
        3 │ @Application({ exclude: Mailer, excludeName: "Mail" }) export class App {}
          │                         ^^^^^^

        The auto-configurations are auto.Mail.

        Did you mean auto.Mail?

      warning invalid-exclusion: excludeName of @Application on App names Mail, and there is no such class

        src/app/App.ts:3
        3 │ @Application({ exclude: Mailer, excludeName: "Mail" }) export class App {}
          │                                              ^^^^^^

        Did you mean auto.Mail?"
    `);
  });
});

describe("why says", () => {
  test("that no package.json lists it", async () => {
    const { why } = await planned({
      "src/App.ts": ts`
        @Application export class App {}
        @AutoConfiguration export class Mail {}`,
    });
    expect(why("Mail")).toMatchInlineSnapshot(`
      "Mail
        Not a bean: auto-configuration not listed

        ✔ in the scan of all packages, the default for App              src/App.ts:2
        ✘ dropped by standard filter 2, AutoConfigurationExcludeFilter  src/App.ts:2
            the class carries @AutoConfiguration                        src/App.ts:3
        ✘ it carries @AutoConfiguration, but no package.json lists it   src/App.ts:3
            add "Mail" to beanscope.autoConfiguration in package.json

        src/App.ts:3
        3 │ @AutoConfiguration export class Mail {}
          │                                 ^^^^"
    `);
  });

  test("that nothing enables auto-configuration", async () => {
    const app = "@Configuration export class App {}";
    const { why } = await planned(files(mail, ["auto.Mail"], app), { entries: ["App"] });
    expect(why("Mail")).toMatchInlineSnapshot(`
      "auto.Mail
        Not a bean: auto-configuration is not enabled

        ✔ listed as an auto-configuration  package.json:5
        ✘ no configuration in use carries @EnableAutoConfiguration or @Application  package.json:5

        package.json:5
        5 │       "auto.Mail"
          │       ^^^^^^^^^^^"
    `);
  });
});
