import { expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

const warnings = async (decorators: string) => {
  const { messages } = await planned(
    {
      "src/shop/Dao.ts": ts`@Repository export class UserDao {}`,
      "src/App.ts": ts`
      import { UserDao } from "./shop/Dao";
      ${decorators}
      export class App {}`,
    },
    { entries: ["App"] },
  );
  return messages;
};

test("a filter that matches nothing", async () => {
  expect(await warnings(`@ComponentScan({ excludeFilters: { type: "regex", pattern: "Dao" } })`))
    .toMatchInlineSnapshot(`
    "warning unused-filter: exclude filter 1, "Dao", drops no class

      src/App.ts:3
      3 │ @ComponentScan({ excludeFilters: { type: "regex", pattern: "Dao" } })
        │                                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

      A pattern in a string has to match a whole name."
  `);
});

test("an include filter that narrows nothing", async () => {
  expect(await warnings(`@ComponentScan({ includeFilters: { classes: Repository } })`))
    .toMatchInlineSnapshot(`
    "warning redundant-include-filter: include filter 1, @Repository, takes no class that the default filter does not take already

      src/App.ts:3
      3 │ @ComponentScan({ includeFilters: { classes: Repository } })
        │                                  ^^^^^^^^^^^^^^^^^^^^^^^

      Include filters add to the default one. To take only what they match, set useDefaultFilters: false."
  `);
});

test("an exclusion that an import undoes", async () => {
  expect(
    await warnings(`@ComponentScan({ excludeFilters: { classes: Repository } })\n@Import(UserDao)`),
  ).toMatchInlineSnapshot(`
    "warning undone-exclusion: exclude filter 1 drops UserDao in vain

      src/App.ts:3
      3 │ @ComponentScan({ excludeFilters: { classes: Repository } })
        │                                  ^^^^^^^^^^^^^^^^^^^^^^^

      UserDao is a bean all the same, through an @Import on App (src/App.ts:4).

      A filter applies to its own scan only, and never to an import."
  `);
});

test("an exclusion that the application's own scan undoes", async () => {
  expect(
    await warnings(`@Application\n@ComponentScans([{ excludeFilters: { classes: Repository } }])`),
  ).toContain("UserDao is a bean all the same, through a scan by App");
});

test("scans that overlap", async () => {
  expect(await warnings(`@Application\n@ComponentScans(["shop"])`)).toMatchInlineSnapshot(`
    "warning overlapping-scans: this scan by App takes UserDao a second time

      src/App.ts:4
      4 │ @ComponentScans(["shop"])
        │                  ^^^^^^

      A scan by App comes first (src/App.ts:3).

      A class is a bean if either scan takes it, so a filter on only one of them does not keep it out."
  `);
});
