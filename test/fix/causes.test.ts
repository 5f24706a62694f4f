import { describe, expect, test } from "vitest";
import { planned, ts, withApplication } from "../support/plan.js";
import { fixesOf, withFix } from "./support.js";

const diary = `export interface Clock {}
@Service export class Diary { constructor(clock: Clock) {} }`;
const app = (body: string) => ({ "src/app/App.ts": withApplication(body) });
const withClock = (body: string) => ts`${`import type { Clock } from "../app/App.js";\n${body}`}`;
const frozen = "@Bean @ConditionalOnMissingBean() frozen(): Clock { return {}; }";
const wall = "@Bean wall(): Clock { return {}; }";

describe("a fallback that is asked too early", () => {
  test("explains the error, and moves below what it looks for, with its comments", async () => {
    const files = app(`${diary}
@Configuration export class Clocks {
  /** For want of a better. */
  ${frozen} // stands still

  ${wall} // ticks
}`);
    const { messages, fixes, safe } = await fixesOf(files);
    expect(messages).toContain("This follows from the warning order-dependent-condition");
    expect(safe[0]).toBe("move Clocks.frozen() below wall()");
    expect(Buffer.from(fixes[0]!.edits[0]!.after).toString()).toContain(`class Clocks {
  ${wall} // ticks

  /** For want of a better. */
  ${frozen} // stands still
}`);
  });

  test.each([
    "{}",
    '{ "beanscope": { "autoConfiguration": [] } }',
    '{ "beanscope": { "autoConfiguration": ["app.More"] } }',
  ])("is listed in %s, to come after the scanned class that it looks for", async (manifest) => {
    const files = {
      "package.json": manifest,
      "src/app/More.ts": ts`@Configuration export class More {}`,
      ...app(diary),
      "src/app/Defaults.ts": withClock(`@Configuration export class Defaults { ${frozen} }`),
      "src/app/Real.ts": withClock(`@Configuration export class Real { ${wall} }`),
    };
    const { fixes, safe } = await fixesOf(files);
    expect(safe[0]).toContain("list Defaults as an auto-configuration");
    const after = await planned(withFix(files, fixes[0]!));
    expect([after.codes, after.wiring("diary")]).toEqual([[], { clock: ["wall"] }]);
  });

  test("is put after the auto-configuration that it looks for", async () => {
    const { best } = await fixesOf({
      ...app(diary),
      "package.json": '{ "beanscope": { "autoConfiguration": ["lib.Defaults", "lib.Real"] } }',
      "src/lib/Defaults.ts": withClock(`@AutoConfiguration\nexport class Defaults { ${frozen} }`),
      "src/lib/Real.ts": withClock(`@AutoConfiguration export class Real { ${wall} }`),
    });
    expect(best).toMatchInlineSnapshot(`
      "fix: put Defaults after Real. Verified: removes frozen, and leaves no error.
      -@AutoConfiguration
      +@AutoConfiguration({ afterName: "lib.Real" })"
    `);
  });
});

describe("an exclusion that does not hold", () => {
  const clocks = {
    "src/app/Wall.ts": withClock("@Service export class Wall implements Clock {}"),
    "src/app/Old.ts": withClock("@Service export class Old implements Clock {}"),
  };
  const excluding = `@Application
@ComponentScan({ excludeFilters: { type: "regex", pattern: ".*Old" } })
export class App {}\n${diary}`;

  test("is repeated on the scan that undoes it", async () => {
    const { messages, best, safe } = await fixesOf({
      ...clocks,
      "src/app/App.ts": ts`${excluding}`,
      "src/app/Web.ts": ts`${"@Configuration\n@ComponentScan\nexport class Web {}"}`,
    });
    expect(messages).toContain("This follows from the warning undone-exclusion");
    expect(safe).toHaveLength(1);
    expect(best).toMatchInlineSnapshot(`
      "fix: add an exclude filter for Old to Web. Verified: removes old, and leaves no error.
      -import { ComponentScan, Configuration } from "beanscope";
      +import { ComponentScan, Configuration, FilterType } from "beanscope";
      -@ComponentScan
      +@ComponentScan({ excludeFilters: { type: FilterType.REGEX, pattern: "app\\\\.Old" } })"
    `);
  });

  test("is a choice against an import", async () => {
    const { fixes, safe } = await fixesOf({
      ...clocks,
      "src/app/App.ts": ts`${excluding}`,
      "src/app/Web.ts": ts`import { Old } from "./Old.js"; @Configuration @Import(Old) export class Web {}`,
    });
    expect([safe, fixes[0]?.title]).toEqual([[], "take Old out of the @Import of Web"]);
  });

  test("becomes a filter, where exclude cannot name the class", async () => {
    const { best, fixes } = await fixesOf({
      "src/app/Jobs.ts": ts`@Configuration export class Jobs {}`,
      "src/app/App.ts": ts`
        import { Jobs } from "./Jobs.js";
        @Application({ exclude: [Jobs] })
        export class App {}`,
    });
    expect(best).toMatchInlineSnapshot(`
      "fix: add an exclude filter for Jobs to App, and remove the exclusion from App. Verified: removes jobs, and leaves no error.
      -import { Application } from "beanscope";
      -import { Jobs } from "./Jobs.js";
      -@Application({ exclude: [Jobs] })
      +import { Application, AutoConfigurationExcludeFilter, ComponentScan, FilterType, TypeExcludeFilter } from "beanscope";
      +@Application()
      +@ComponentScan({ excludeFilters: [{ type: FilterType.CUSTOM, classes: [TypeExcludeFilter, AutoConfigurationExcludeFilter] }, { type: FilterType.REGEX, pattern: "app\\\\.Jobs" }] })"
    `);
    expect(fixes[1]?.doubt).toBe("it lets in Jobs, which is to be left out");
  });
});

test("a test bean is kept out by the standard filters, and not got round", async () => {
  const { messages, safe } = await fixesOf({
    "src/app/App.ts": ts`${`@Application @ComponentScan export class App {}\n${diary}`}`,
    "src/app/Wall.ts": withClock("@Service export class Wall implements Clock {}"),
    "src/app/Frozen.ts": withClock(
      `@TestConfiguration export class Frozen { ${wall.replace("wall", "still")} }`,
    ),
  });
  expect(messages).toContain("This follows from the warning shadowed-scan");
  expect(safe).toEqual(["give the scan of App the standard filters"]);
});

test("a shadowed scan explains a missing bean", async () => {
  const { messages, safe } = await fixesOf({
    "src/app/App.ts": ts`@Application @ComponentScan("web") export class App {} export interface Clock {}`,
    "src/app/Wall.ts": withClock("@Service export class Wall implements Clock {}"),
    "src/web/Diary.ts": withClock("@Service export class Diary { constructor(clock: Clock) {} }"),
  });
  expect(messages).toContain("This follows from the warning shadowed-scan");
  expect(safe[0]).toBe("keep both scans of App, with @ComponentScans");
});

describe("a method that lacks @Bean", () => {
  const payments = (modifier: string) =>
    app(`export class Client { constructor(readonly mode = "sandbox") {} }
@Service export class Checkout { constructor(client: Client) {} }
@Configuration export class Payments { ${modifier}client(): Client { return new Client("live"); } }`);

  test("is pointed at, and marked", async () => {
    const { messages, safe } = await fixesOf(payments(""));
    expect(messages).toContain("Payments.client() returns a Client, but has no @Bean");
    expect(safe).toEqual(["mark Payments.client() with @Bean"]);
  });

  test.each([
    ["a new object", `client() { return new Client("live"); }`],
    ["a call", `client() { return connect("live"); }`],
    ["an awaited call", `async client() { return await connectLater(); }`],
  ])("is found without a return type, where it returns %s", async (_, method) => {
    const { safe } = await fixesOf(
      app(`export class Client { constructor(readonly mode = "sandbox") {} }
function connect(mode: string): Client { return new Client(mode); }
async function connectLater(): Promise<Client> { return connect("live"); }
@Service export class Checkout { constructor(client: Client) {} }
@Configuration export class Payments { ${method} }`),
    );
    expect(safe).toEqual(["mark Payments.client() with @Bean"]);
  });

  test("may be a helper, if it is private", async () => {
    const { safe, titles } = await fixesOf(payments("private "));
    expect([safe, titles[0]]).toEqual([[], "mark Payments.client() with @Bean"]);
  });
});

describe("a cycle through a configuration", () => {
  const security = (method: string) =>
    app(`export class Hasher { constructor(readonly salt?: object) {} }
@Service export class Accounts { constructor(hasher: Hasher) {} }
@Configuration export class Security {
  constructor(readonly accounts: Accounts) {}
  @Bean ${method}
}`);

  test("is broken by a static bean method", async () => {
    const { best } = await fixesOf(
      security("async hasher(): Promise<Hasher> { return new Hasher(); }"),
    );
    expect(best).toMatchInlineSnapshot(`
      "fix: make Security.hasher() static. Verified: leaves no error.
      -  @Bean async hasher(): Promise<Hasher> { return new Hasher(); }
      +  @Bean static async hasher(): Promise<Hasher> { return new Hasher(); }"
    `);
  });

  test("stays, if the method uses its object", async () => {
    const { titles } = await fixesOf(
      security("hasher(): Hasher { return new Hasher(this.accounts); }"),
    );
    expect(titles).toEqual([]);
  });
});
