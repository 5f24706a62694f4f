import { expect, test } from "vitest";
import { planned, withApplication } from "../support/plan.js";

const app = (body: string, options = {}, files = {}) =>
  planned({ ...files, "src/App.ts": withApplication(body) }, options);

test.each([
  [`"dev"`, [], false],
  [`"default"`, [], true],
  [`"default"`, ["dev"], false],
  [`["dev", "prod"]`, ["prod"], true],
  [`"dev & !cloud"`, ["dev", "cloud"], false],
  [`"(dev | test) & eu"`, ["test", "eu"], true],
])("@Profile(%s) with %j is %s", async (expression, profiles, holds) => {
  const { verdicts } = await app(`@Service @Profile(${expression}) export class A {}`, {
    profiles,
  });
  expect(verdicts.A).toBe(holds ? "registered" : "condition-failed");
});

test("a malformed profile expression is an error", async () => {
  const { codes } = await app(`@Service @Profile("a & b | c") export class A {}`);
  expect(codes).toEqual(["error invalid-annotation"]);
});

test("a bare false is explained by the properties that the condition read", async () => {
  const { why } = await app(
    `export class MailOn implements Condition {
  matches({ environment }: ConditionContext) {
    return environment.containsProperty("mail.password") && environment.getProperty("mail.on") === "true";
  }
}
export const IfMail = defineAnnotation(Conditional(MailOn));
@Service @IfMail export class Mailer {}`,
    {},
    { "resources/application.yml": "mail:\n  password: hunter2\n  on: false\n" },
  );
  expect(why("Mailer")).toMatchInlineSnapshot(`
    "Mailer
      Not a bean: condition failed, MailOn

      ✔ in the scan of all packages, the default for App  src/App.ts:2
      ✔ taken by the default filter                       src/App.ts:2
          the class carries @Component through @Service   src/App.ts:9
      ✘ condition MailOn failed: mail.password is "******" (resources/application.yml:2); mail.on is "false" (resources/application.yml:3)  src/App.ts:9

      src/App.ts:9
      9 │ @Service @IfMail export class Mailer {}
        │           ^^^^^^"
  `);
});

test("a condition's own reason is kept, and it is told what it guards", async () => {
  const { plan, beans, why } = await app(`
    export class OnlyA implements Condition {
      matches(_: ConditionContext, method) {
        return { match: method.isAnnotated(Primary), reason: method.declaringClassName + "." + method.methodName };
      }
    }
    @Configuration export class Config {
      @Bean @Conditional(OnlyA) @Primary a(): Date { return new Date(); }
      @Bean @Conditional(OnlyA) b(): Date { return new Date(); }
    }`);
  expect(beans).toEqual(["app", "config", "a"]);
  expect(
    plan.conditions.map(({ guards, result }) => [guards, result.outcome, result.reason]),
  ).toEqual([
    ["Config.a()", "passed", "Config.a"],
    ["Config.b()", "failed", "Config.b"],
  ]);
  expect(why("b")).toContain("No bean has this name");
});

test("a class's condition is asked three times, and sees only what is registered so far", async () => {
  const { plan, beans, why } = await app(`
    export class NoLate implements Condition {
      matches({ registry }: ConditionContext) { return !registry.containsBeanDefinition("late"); }
    }
    @Configuration export class First { @Bean late(): Date { return new Date(); } }
    @Configuration @Conditional(NoLate) export class Second { @Bean other(): Date { return new Date(); } }`);
  expect(plan.conditions[0].answers.map(({ phase, outcome }) => `${phase} ${outcome}`)).toEqual([
    "scanned passed",
    "parsed passed",
    "registered failed",
  ]);
  expect(beans).toEqual(["app", "first", "late"]);
  expect(why("Second")).toContain(
    "failed when asked again, as the class was registered: late is registered at that point",
  );
  expect(why("other")).toContain("Second, which has the bean method other(), is not a bean");
});

test.each([
  ["async matches() { return true; }", "matches() returned a promise, and has to answer at once"],
  ["matches() {}", "matches() returned undefined, not a boolean or { match, reason }"],
  [
    "constructor(app: App) {}",
    "it asks for app, but while planning only the Environment can be injected",
  ],
  ["", "it has no method matches()"],
])("a condition with %j is an error", async (member, message) => {
  const { plan } = await app(
    `export class Odd { ${member} }\n@Service @Conditional(Odd) export class A {}`,
  );
  expect(plan.problems).toMatchObject([
    { code: "extension-failed", message: `the condition Odd failed: ${message}` },
  ]);
});
