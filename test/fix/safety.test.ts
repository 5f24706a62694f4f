import { describe, expect, test } from "vitest";
import { findFixes } from "../../src/fix/fixes.js";
import { Trials } from "../../src/fix/trials.js";
import { isTypo } from "../../src/fix/typo.js";
import { ts, withApplication } from "../support/plan.js";
import { contextOf, fixesOf } from "./support.js";

const app = (body: string) => ({ "src/app/App.ts": withApplication(body) });
const asking = (type: string, name = "wanted") =>
  `\n@Service export class Asker { constructor(${name}: ${type}) {} }`;
const clocks = (...heads: string[]) =>
  ["export interface Clock {}", ...heads.map((head) => `${head} implements Clock {}`)].join("\n");
const elsewhere = (folder: string, body: string) => ({
  [`src/${folder}/more.ts`]: ts`${`import type { Clock } from "../app/App.js";\n${body}`}`,
});

describe("a point that works keeps its bean", () => {
  const byName = "\n@Service export class Log { constructor(wall: Clock, frozen: Clock) {} }";

  test("a choice says what it rewires", async () => {
    const two = clocks("@Service export class Wall", "@Service export class Frozen");
    const { fixes, safe } = await fixesOf(app(two + asking("Clock") + byName));
    expect(safe).toEqual([]);
    expect(fixes.find(({ title }) => title === "mark wall with @Primary")?.rewired).toEqual([
      { bean: "log", point: "frozen", before: ["frozen"], after: ["wall"] },
    ]);
  });

  test("under every profile that the project names", async () => {
    const files = {
      ...app(`${clocks()}${asking("Tax")}
import type { Tax } from "../billing/more.js";
@Service export class Wall implements Clock {}
@Service export class Log { constructor(clock: Clock) {} }`),
      ...elsewhere(
        "billing",
        `@Service export class Tax { private constructor() {} }
@Service @Primary @Profile("prod") export class Frozen implements Clock {}`,
      ),
    };
    expect((await fixesOf(files)).best).toMatchInlineSnapshot(`
      "choice: scan billing too.
        Yours to decide: with the profile prod, it changes what a working injection point gets.
        It would turn on tax, rewire log.clock from wall to frozen with the profile prod, and leave no error.
      -@Application export class App {}
      +@Application({ scanBasePackages: ["app", "billing"] }) export class App {}"
    `);
  });

  test("a list does not gain a member unasked", async () => {
    const files = {
      ...app(`${clocks("@Service export class Wall")}${asking("Tax")}
import type { Tax } from "../billing/more.js";
@Service export class Log { constructor(all: Clock[]) {} }`),
      ...elsewhere(
        "billing",
        "@Service export class Tax {} @Service export class Frozen implements Clock {}",
      ),
    };
    expect((await fixesOf(files)).safe).toEqual(["add @Import(Tax) to App"]);
  });

  test("a fix that the bound keeps from being checked is a choice", async () => {
    const guarded = [1, 2, 3, 4].map((n) => `\n@Service @Profile("p${n}") export class P${n} {}`);
    const context = await contextOf(app(`export class Tax {}${asking("Tax")}${guarded.join("")}`));
    const target = { problem: context.plan.problems[0]! };
    const trials = new Trials(context, 1);
    expect((await findFixes(context, target, trials)).map(({ doubt }) => doubt)).toEqual([
      "the search reached its bound before it checked the profile p3",
    ]);
    expect((await findFixes(context, target))[0]).toMatchObject({ doubt: undefined });
  });
});

describe("what the author kept out stays out", () => {
  const tax = (marks: string) => ({
    "src/app/Asker.ts": ts`${`import type { Tax } from "../billing/Tax.js";${asking("Tax")}`}`,
    "src/billing/Tax.ts": ts`${`${marks} export class Tax {}`}`,
  });

  test.each([
    [
      "a filter would drop it",
      '@Application @ComponentScan({ excludeFilters: { type: "regex", pattern: ".*Tax" } }) export class App {}',
      "@Service",
      "it turns on Tax, which is excluded",
    ],
    [
      "it is for tests",
      "@Application export class App {}",
      "@TestComponent",
      "it turns on Tax, which is excluded",
    ],
    [
      "its scan is for another profile",
      '@Application export class App {}\n@Configuration @Profile("eu") @ComponentScan("billing") export class Eu {}',
      "@Service",
      "it turns on Tax, which is left to a scan by Eu that does not run",
    ],
  ])("%s", async (_, entry, marks, doubt) => {
    const { fixes, safe } = await fixesOf({ "src/app/App.ts": ts`${entry}`, ...tax(marks) });
    expect(safe).toEqual([]);
    expect(fixes.map((each) => each.doubt)).toContain(doubt);
  });

  test("a scan does not bring in what a switched-off configuration imports", async () => {
    const { fixes } = await fixesOf({
      ...tax("@Service export class Levy {} @Service"),
      ...app(`import { Levy } from "../billing/Tax.js";
@Configuration @ConditionalOnProperty("levy.on") @Import(Levy) export class Levies {}`),
    });
    expect(fixes.map(({ title, doubt }) => [title, doubt])).toEqual([
      ["add @Import(Tax) to App", undefined],
      ["scan billing too", "it turns on Levy, which comes with Levies, and that is switched off"],
    ]);
  });

  test.each(['"!prod"', '["dev", "!prod"]', '"!prod | eu"'])(
    "no edit makes @Profile(%s) always true",
    async (written) => {
      const files = app(
        clocks(`@Service @Profile(${written}) export class Frozen`) + asking("Clock"),
      );
      expect((await fixesOf(files, { profiles: ["prod"] })).titles).toEqual([]);
    },
  );

  test("a plain class does not stand in for one whose condition fails", async () => {
    const both = clocks(
      '@Service @ConditionalOnProperty("wall") export class Wall',
      "export class Frozen",
    );
    expect((await fixesOf(app(both + asking("Clock")))).best).toContain(
      "Yours to decide: the source does not favour Frozen over Wall.",
    );
  });

  test("a class is not made without the arguments that the project gives it", async () => {
    const client = `export class Client { constructor(readonly mode = "sandbox") {} }
export const client = new Client("live");`;
    const { fixes, safe } = await fixesOf(app(client + asking("Client")));
    expect(safe).toEqual([]);
    expect(fixes[0]?.doubt).toBe(
      "src/app/App.ts gives Client arguments that the bean would not get",
    );
  });

  test("an exclusion under one profile does not become a filter for all", async () => {
    const files = app(`@Configuration export class Jobs {}
@Configuration @Profile("test") @EnableAutoConfiguration({ exclude: [Jobs] }) export class Quiet {}`);
    const { safe, fixes } = await fixesOf(files, { profiles: ["test"] });
    expect(safe).toEqual([]);
    expect(fixes.map(({ doubt }) => doubt)).toContain(
      "only Quiet excludes it, and that has a condition",
    );
  });

  test.each([
    ["// @Service\nexport class Tax {}", "@Service is commented out on Tax"],
    ["//@Service() until May\n@Lazy\nexport class Tax {}", "@Service is commented out on Tax"],
    ["/* @Component */ export class Tax {}", "@Component is commented out on Tax"],
    [
      "export interface Tax {}\n@Configuration export class C {\n  // @Bean\n  tax(): Tax { return {}; }\n}",
      "@Bean is commented out on tax()",
    ],
    [
      "export interface Tax {}\n// @Configuration\nexport class C { @Bean tax(): Tax { return {}; } }",
      "@Configuration is commented out on C",
    ],
    ["// @Service\nexport class Levy {}\nexport class Tax {}", undefined],
    ["// Needs no @Service.\nexport class Tax {}", undefined],
  ])("a mark in a comment: %j", async (tax, doubt) => {
    const { fixes } = await fixesOf(app(`\n${tax}${asking("Tax")}`));
    expect(new Set(fixes.map((each) => each.doubt))).toEqual(new Set([doubt]));
  });

  test("a scan that was narrowed is not widened again", async () => {
    const { fixes } = await fixesOf({
      "src/app/App.ts": ts`@Application @ComponentScan("app.core") export class App {}`,
      "src/app/core/Cart.ts": ts`@Service export class Cart {}`,
      "src/app/old/Purge.ts": ts`@Service export class Purge {}`,
    });
    expect(fixes.map(({ doubt }) => doubt)).toEqual([
      "App may narrow its scan to app.core on purpose",
    ]);
  });
});

describe("the source favours a safe fix over its rivals", () => {
  test("being registered first is no evidence", async () => {
    const two = clocks("@Service export class Wall", "@Service export class Frozen");
    expect((await fixesOf(app(two + asking("Clock")))).best).toMatchInlineSnapshot(`
      "choice: mark wall with @Primary.
        Yours to decide: the source does not favour wall over frozen.
        It would leave no error.
      -import { Service, Application } from "beanscope";
      +import { Service, Application, Primary } from "beanscope";
      -@Service export class Wall implements Clock {}
      +@Service @Primary export class Wall implements Clock {}"
    `);
  });

  test("a subclass beats its superclass, however many there are", async () => {
    const line = [1, 2, 3, 4].map((n) => `@Service export class C${n} extends C${n - 1} {}`);
    const { safe } = await fixesOf(app(`export class C0 {}\n${line.join("\n")}${asking("C0")}`));
    expect(safe).toEqual(["mark c4 with @Primary", 'qualify wanted with "c4"']);
  });

  test.each([
    [
      "is asked for by its own type",
      "@Service export class Pool {}\n@Service export class Replica extends Pool {}\n@Service export class Reports { constructor(pool: Replica) {} }",
    ],
    [
      "is made beside it",
      "export class Pool {}\nexport class Replica extends Pool {}\n@Configuration export class Pools { @Bean main(): Pool { return new Pool(); } @Bean replica(): Replica { return new Replica(); } }",
    ],
  ])("but not one that %s", async (_, pools) => {
    const { safe, titles } = await fixesOf(app(pools + asking("Pool")));
    expect([safe, titles.length]).toEqual([[], 4]);
  });

  const library = (marks: string) => ({
    "package.json": '{ "beanscope": { "autoConfiguration": ["lib.Lib"] } }',
    ...elsewhere(
      "lib",
      `@AutoConfiguration export class Lib { @Bean ${marks} stock(): Clock { return {}; } }`,
    ),
  });

  test("the application's bean beats a library's", async () => {
    const files = {
      ...app(clocks("@Service export class Wall") + asking("Clock")),
      ...library(""),
    };
    expect((await fixesOf(files)).safe[0]).toBe("mark wall with @Primary");
  });

  test("but not one that has a purpose of its own", async () => {
    const audit = clocks('@Service @Qualifier("audit") export class Wall');
    expect((await fixesOf({ ...app(audit + asking("Clock")), ...library("") })).safe).toEqual([]);
  });

  test("a fallback yields", async () => {
    const files = { ...app(clocks("@Service export class Wall") + asking("Clock")) };
    const fallback =
      '@Bean @ConditionalOnMissingBean({ name: "clock" }) frozen(): Clock { return {}; }';
    const { safe } = await fixesOf({
      ...files,
      "src/app/Defaults.ts": ts`${`import type { Clock } from "./App.js";\n@Configuration export class Defaults { ${fallback} }`}`,
    });
    expect(safe[0]).toBe("mark wall with @Primary");
  });

  test("a component beats a plain method that returns one", async () => {
    const { safe } = await fixesOf({
      ...app(`import type { Tax } from "../billing/Tax.js";${asking("Tax")}
@Configuration export class Shop { pick(all: Tax[]): Tax { return all[0]; } }`),
      "src/billing/Tax.ts": ts`@Service export class Tax {}`,
    });
    expect(safe[0]).toBe("scan billing too");
  });

  test("a qualifier is not corrected while a class has that very name", async () => {
    const two = clocks("@Service export class Wall", "export class Walls");
    const { safe } = await fixesOf(app(two + asking('Qualifier<Clock, "walls">')));
    expect(safe).toEqual(["mark Walls with @Component"]);
  });

  const sample = elsewhere("samples", "@Service export class Frozen implements Clock {}");

  test("a class that lacks only its export beats one that no scan reaches", async () => {
    const { safe } = await fixesOf({
      ...app(clocks("@Service class Wall") + asking("Clock")),
      ...sample,
    });
    expect(safe).toEqual(["export Wall"]);
  });

  test("a misspelt package favours what it was to hold", async () => {
    const { safe } = await fixesOf({
      "src/app/App.ts": ts`${`@Application({ scanBasePackages: ["app", "clokcs"] }) export class App {}\n${clocks()}${asking("Clock")}`}`,
      ...elsewhere("clocks", "@Service export class Wall implements Clock {}"),
      ...sample,
    });
    expect(safe).toEqual(["scan clocks in place of clokcs"]);
  });

  test("of two plain classes, neither is favoured", async () => {
    const { safe, titles } = await fixesOf(
      app(clocks("export class Wall", "export class Frozen") + asking("Clock")),
    );
    expect([safe, titles.slice(0, 1)]).toEqual([[], ["mark Wall with @Component"]]);
  });

  test("a component beats one for another profile", async () => {
    const { safe } = await fixesOf({
      ...app(clocks('@Service @Profile("prod") export class Wall') + asking("Clock")),
      ...elsewhere("time", '@Service @Profile("!prod") export class Frozen implements Clock {}'),
    });
    expect(safe[0]).toBe("scan time too");
  });

  const filtering = (body: string) => ({
    "src/app/App.ts": ts`${`@Application @ComponentScan({ excludeFilters: { type: "regex", pattern: ".*Old" } }) export class App {}
${clocks()}${asking("Clock", "frozen")}\n${body}`}`,
  });

  test.each([
    ["Old", "@Service export class Old implements Clock {}"],
    ["Old.wall()", "@Configuration export class Old { @Bean wall(): Clock { return {}; } }"],
  ])("a component outside the scan does not beat %s, which a filter drops", async (rival, old) => {
    const { safe, fixes } = await fixesOf({ ...filtering(old), ...sample });
    expect(safe).toEqual([]);
    expect(fixes.find(({ title }) => title === "scan samples too")?.doubt).toBe(
      `the source does not favour Frozen over ${rival}`,
    );
  });

  test("a component in the scan beats one that a filter drops", async () => {
    const both =
      "@Service export class Old implements Clock {}\n@Service class Wall implements Clock {}";
    expect((await fixesOf(filtering(both))).safe).toEqual(["export Wall"]);
  });

  test.each([
    ['@Profile("prod")', "", []],
    ['@Profile("prod")', '@Profile("!test")', []],
    ['@Profile("prod")', '@Profile("prod")', ["mark logged with @Primary"]],
    ["", '@Profile("prod")', ["mark logged with @Primary"]],
  ])("a superclass with [%s] and a subclass with [%s]", async (above, below, expected) => {
    const files = app(`@Service ${above} export class Mailer {}
@Service ${below} export class Logged extends Mailer {}${asking("Mailer")}`);
    expect((await fixesOf(files, { profiles: ["prod"] })).safe.slice(0, 1)).toEqual(expected);
  });

  const paying = (result: string) =>
    app(`export interface Pay { charge(): number }
@Service export class Stripe { charge() { return ${result}; } }
export class Fake implements Pay { charge() { return 0; } }${asking("Pay")}`);

  test("a class does not beat a bean that may only lack its implements", async () => {
    const { fixes, safe, titles } = await fixesOf(paying("1"));
    expect(safe).toEqual([]);
    expect(titles).toContain("declare that Stripe implements Pay");
    expect(fixes.find(({ title }) => title === "mark Fake with @Component")?.doubt).toBe(
      'Stripe is a bean already, and may only lack "implements Pay"',
    );
  }, 60_000);

  test("but it beats one whose members have other types", async () => {
    expect((await fixesOf(paying('"text"'))).safe[0]).toBe("mark Fake with @Component");
  }, 60_000);

  test.each([
    ["walet", "wallet", true],
    ["reprotPool", "reportPool", true],
    ["report-pool", "reportPool", true],
    ["shop.biling", "shop.billing", true],
    ["euPool", "usPool", false],
    ["pool1", "pool2", false],
    ["poolA", "poolB", false],
    ["syncMailer", "asyncMailer", false],
    ["shop.mailing", "shop.billing", false],
  ])("%s as a typo for %s: %s", (typed, meant, expected) => {
    expect(isTypo(typed, meant)).toBe(expected);
  });

  test("a rename is a choice if a point could mean either class", async () => {
    const users = ts`import type { Clock } from "../App.js"; @Service export class Users implements Clock {}`;
    const twins = { "src/app/a/Users.ts": users, "src/app/b/Users.ts": users };
    expect((await fixesOf({ ...app(clocks()), ...twins })).safe).toHaveLength(1);
    const { fixes } = await fixesOf({ ...app(clocks() + asking("Clock", "users")), ...twins });
    expect(fixes.map(({ doubt }) => doubt)).toEqual(["either of the two may be meant for users"]);
  });

  test.each([
    ["Date", "new Date()", undefined],
    ["Cache", "new Cache()", "the other cache is of a like type, and may be meant to replace it"],
  ])("a bean that a method of type %s replaces", async (type, made, doubt) => {
    const { fixes } = await fixesOf(
      app(`@Service export class Cache {}
@Configuration export class Tuning { @Bean cache(): ${type} { return ${made}; } }`),
    );
    expect(fixes).toMatchObject([{ title: 'name app.Cache "appCache"', doubt }]);
  });
});
