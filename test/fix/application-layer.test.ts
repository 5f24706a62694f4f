import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { fixesOf } from "./support.js";

const shop = (app: string, others: string) => ({
  "package.json": `{ "beanscope": { "autoConfiguration": ["src/auto.ts"] } }`,
  "src/App.ts": ts`${`import type { Mailer } from "./auto.js";\n${app}`}`,
  "src/auto.ts": ts`${`export class Mailer {}\n${others}`}`,
});
const mail =
  "@AutoConfiguration export class Mail { @Bean mailer(): Mailer { return new Mailer(); } }";
const needing = "export class App { constructor(readonly mailer: Mailer) {} }";

test("a scan that lost the standard filters gets them back", async () => {
  const { best } = await fixesOf(shop(`@Application\n@ComponentScan\n${needing}`, mail));
  expect(best).toMatchInlineSnapshot(`
    "fix: give the scan of App the standard filters. Verified: adds Mail, removes mail, and leaves no error.
    -import { ComponentScan, Application } from "beanscope";
    +import { ComponentScan, Application, TypeExcludeFilter, AutoConfigurationExcludeFilter, FilterType } from "beanscope";
    -@ComponentScan
    +@ComponentScan({ excludeFilters: { type: FilterType.CUSTOM, classes: [TypeExcludeFilter, AutoConfigurationExcludeFilter] } })"
  `);
});

test("an auto-configuration that is needed is no longer excluded", async () => {
  const { best } = await fixesOf(shop(`@Application({ excludeName: "Mail" })\n${needing}`, mail));
  expect(best).toMatchInlineSnapshot(`
    "choice: remove the exclusion from App.
      Yours to decide: it turns on Mail, which is excluded.
      It would turn on mailer and Mail, and leave no error.
    -@Application({ excludeName: "Mail" })
    +@Application()"
  `);
});

test("an exclusion of what is no auto-configuration is removed", async () => {
  const { best } = await fixesOf(
    shop(`@Application({ excludeName: ["Mailer", "a.B"] })\n${needing}`, mail),
  );
  expect(best).toMatchInlineSnapshot(`
    "choice: remove the exclusion from App.
      Yours to decide: it may have been meant to exclude another class.
      It would leave no error.
    -@Application({ excludeName: ["Mailer", "a.B"] })
    +@Application({ excludeName: ["a.B"] })"
  `);
});

test("a properties class that nothing registers is enabled", async () => {
  const { best } = await fixesOf({
    "src/Mail.ts": ts`@ConfigurationProperties("mail") export class Mail { host = ""; }`,
    "src/App.ts": ts`
      import { Mail } from "./Mail.js";
      @Application
      export class App { constructor(readonly mail: Mail) {} }`,
  });
  expect(best).toMatchInlineSnapshot(`
    "fix: add @EnableConfigurationProperties(Mail) to App. Verified: adds mail-Mail, and leaves no error.
    -import { Application } from "beanscope";
    +import { Application, EnableConfigurationProperties } from "beanscope";
    +@EnableConfigurationProperties(Mail)"
  `);
});
