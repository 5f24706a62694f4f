import { expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

const strays = ts`
  @AutoConfiguration export class Mail {}
  @Configuration export class Listed {}
  @TestConfiguration export class Fakes {}
  @TestComponent export class FakeClock {}`;

const app = (annotations: string, options = {}, others = strays) =>
  planned(
    {
      "package.json": `{ "beanscope": { "autoConfiguration": ["Mail", "Listed"] } }`,
      "src/App.ts": ts`${`import { Fakes } from "./others.js";\n${annotations} export class App {}`}`,
      "src/others.ts": others,
    },
    { exec: false, ...options },
  );

const both =
  "{ type: FilterType.CUSTOM, classes: [TypeExcludeFilter, AutoConfigurationExcludeFilter] }";

test.each(["@Application", `@Application @ComponentScan({ excludeFilters: ${both} })`])(
  "%s keeps auto-configurations and test components out of the scan, and lets them be imported",
  async (annotations) => {
    const { beans, verdicts, codes } = await app(`${annotations} @Import(Fakes)`);
    expect(beans).toEqual(["app", "Fakes", "Listed", "Mail"]);
    expect(verdicts.FakeClock).toBe("excluded");
    expect(codes).toEqual([]);
  },
);

test("the filters are in the plan, with what they dropped", async () => {
  const { plan, why } = await app("@Application");
  expect(
    plan.scans[0]!.filters.map(({ title, subject, matched }) => [title, subject, matched.length]),
  ).toEqual([
    ["standard filter 1", "TypeExcludeFilter", 2],
    ["standard filter 2", "AutoConfigurationExcludeFilter", 2],
    ["the default filter", "@Component", 0],
  ]);
  expect(why("Fakes")).toMatchInlineSnapshot(`
    "Fakes
      Not a bean: excluded, TypeExcludeFilter

      ✔ in the scan of all packages, the default for App               src/App.ts:3
      ✘ dropped by standard filter 1, TypeExcludeFilter                src/App.ts:3
          the class carries @TestComponent through @TestConfiguration  src/others.ts:4

      src/App.ts:3
      3 │ @Application export class App {}
        │  ^^^^^^^^^^^"
  `);
});

test("a scan from the command line has them too", async () => {
  const { verdicts } = await app("", { packages: [""] });
  expect([verdicts.Mail, verdicts.Fakes]).toEqual(["excluded", "excluded"]);
});

test("a direct @ComponentScan loses them, which is a warning where it matters", async () => {
  expect((await app("@Application @ComponentScan")).messages).toMatchInlineSnapshot(`
    "warning shadowed-scan: @ComponentScan on App replaces the scan inside @Application, and without its standard filters takes Mail, Listed, Fakes and FakeClock

      src/App.ts:3
      3 │ @Application @ComponentScan export class App {}
        │               ^^^^^^^^^^^^^

      Mail is an auto-configuration, and is now processed among the application's own classes, where it cannot be excluded (package.json:1).
      Listed is an auto-configuration, and is now processed among the application's own classes, where it cannot be excluded (package.json:1).
      Fakes is for tests, and is now part of the application (src/others.ts:4).
      FakeClock is for tests, and is now part of the application (src/others.ts:5).

      Add excludeFilters: { type: FilterType.CUSTOM, classes: [TypeExcludeFilter, AutoConfigurationExcludeFilter] }."
  `);
  const harmless = ts`
    @AutoConfiguration @Profile("never") export class Mail {}
    @Configuration @Profile("never") export class Listed {}
    @TestComponent export abstract class Fakes {}`;
  expect((await app("@Application @ComponentScan", {}, harmless)).codes).toEqual([]);
});

test("any other scan never had them, unless it asks for such classes on purpose", async () => {
  const options = { entries: ["App"] };
  expect((await app("@ComponentScan", options)).codes).toEqual(["warning unfiltered-scan"]);
  const onPurpose =
    "@ComponentScan({ useDefaultFilters: false, includeFilters: { classes: TestComponent } })";
  expect((await app(onPurpose, options)).codes).toEqual([]);
});

const withFilter = {
  "src/App.ts": ts`
    @Application export class App {}
    @Service export class OldMailer {}
    @Component export class NoOld extends TypeExcludeFilter {
      override match(type: ClassMetadata) { return type.simpleName.startsWith("Old"); }
    }`,
};

test("a TypeExcludeFilter that is registered before the scan is asked", async () => {
  const { why, codes } = await planned(withFilter, { entries: ["NoOld", "App"] });
  expect(codes).toEqual([]);
  expect(why("OldMailer")).toMatchInlineSnapshot(`
    "OldMailer
      Not a bean: excluded, TypeExcludeFilter

      ✔ in the scan of all packages, the default for App  src/App.ts:2
      ✘ dropped by standard filter 1, TypeExcludeFilter   src/App.ts:2
          NoOld.match() returned true                     src/App.ts:5

      src/App.ts:2
      2 │ @Application export class App {}
        │  ^^^^^^^^^^^"
  `);
});

test("one that the scan itself finds comes too late", async () => {
  const { verdicts, messages } = await planned(withFilter);
  expect(verdicts.OldMailer).toBe("registered");
  expect(messages).toMatchInlineSnapshot(`
    "warning unused-filter: no scan asks NoOld, which is a TypeExcludeFilter

      src/App.ts:4
      4 │ @Component export class NoOld extends TypeExcludeFilter {
        │                         ^^^^^

      It comes from a scan by App, and no scan with the standard filters starts after that.

      Make it an entry, beside the application, or name it in excludeFilters as a custom filter."
  `);
});
