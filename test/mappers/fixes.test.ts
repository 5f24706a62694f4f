import { expect, test } from "vitest";
import { fixesOf } from "../fix/support.js";
import { mts } from "./support.js";

function mall(annotations: string, orders = mts`@Mapper export abstract class Orders {}`) {
  return {
    "src/app/App.ts": mts`${`import type { Orders } from "../dao/Orders.js";
${annotations}
export class App { constructor(orders: Orders) {} }`}`,
    "src/app/Carts.ts": mts`@Mapper export abstract class Carts {}`,
    "src/audit/Logs.ts": mts`@Mapper export abstract class Logs {}`,
    "src/dao/Orders.ts": orders,
  };
}

test.each([
  ["@MapperScan", '@MapperScan({ basePackages: ["app", "dao"] })'],
  ['@MapperScan("app")', '@MapperScan(["app", "dao"])'],
  ['@MapperScan({ basePackages: ["app"] })', '@MapperScan({ basePackages: ["app", "dao"] })'],
])("%s is widened to the mapper that it misses", async (before, after) => {
  const { best } = await fixesOf(mall(`@Application\n${before}`));
  expect(best).toBe(
    `fix: add dao to the @MapperScan on App. Verified: adds orders, and leaves no error.\n-${before}\n+${after}`,
  );
});

test("with two scans, the choice is the user's", async () => {
  const { titles } = await fixesOf(mall(`@Application\n@MapperScan("app")\n@MapperScan("audit")`));
  expect(titles).toEqual([
    "add dao to the @MapperScan on App that scans app",
    "add dao to the @MapperScan on App that scans audit",
  ]);
});

test("a scan that names its data source is widened only by choice", async () => {
  const { fixes } = await fixesOf({
    ...mall(`@Application @MapperScan({ basePackages: "audit", dataSource: "audit" })`),
    "src/app/Db.ts": mts`@Configuration export class Db { @Bean audit(): DataSource { return new PgliteDataSource(); } }`,
  });
  expect(fixes.map(({ doubt }) => doubt)).toEqual([
    "the dataSource of that scan may be meant only for the packages that it names",
  ]);
});

test.each(['"daos"', '["app", "daos"]', '{ basePackages: "dao.*" }'])(
  "the package in @MapperScan(%s) is corrected",
  async (written) => {
    const { safe } = await fixesOf(
      mall(`@Application\n@MapperScan(${written})\n@MapperScan("audit")`),
    );
    expect(safe).toEqual([expect.stringMatching(/^scan dao in place of dao(s|\.\*)$/)]);
  },
);

test("a mapper that is not exported is exported", async () => {
  const files = mall(`@Application @MapperScan("dao")`, mts`@Mapper abstract class Orders {}`);
  expect((await fixesOf(files, { why: "Orders" })).best).toMatchInlineSnapshot(`
    "fix: export Orders. Verified: adds orders, and leaves no error.
    -@Mapper abstract class Orders {}
    +@Mapper export abstract class Orders {}"
  `);
});

test("of two data sources, one is made primary", async () => {
  const source = (name: string) => `@Bean ${name}(): DataSource { return new PgliteDataSource(); }`;
  const { titles } = await fixesOf({
    ...mall(`@Application @MapperScan("dao")`),
    "src/app/Db.ts": mts`@Configuration export class Db { ${source("main")} ${source("audit")} }`,
  });
  expect(titles).toEqual(["mark main with @Primary", "mark audit with @Primary"]);
});
