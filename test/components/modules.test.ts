import { expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";
import { json, workspace } from "../support/workspace.js";
import { explorerOn, keys } from "./explorer.js";

test("Packages is grouped by module", async () => {
  const { frame, press } = await explorerOn(workspace(), { rows: 18 });
  press("G");
  expect(frame()).toMatchInlineSnapshot(`
    " beanscope  web.WebApp                                               ● ready · 3 beans · no main.ts
     1 Packages  2 Filters  3 Conditions  4 Beans  5 Problems  6 Changes  7 Events
    ╭─ Packages ───────────────────────────────────────╮╭─ @mall/reports ──────────────────────────────╮
    │  ▾ @mall/web                              2 of 2 ││ ✘ Not scanned: @mall/web does not depend on  ┃
    │    ▾ web                                  2 of 2 ││   its module, @mall/reports                  ┃
    │      ✔ Cart                                      ││                                              ┃
    │      ✔ WebApp                                    ││ A module of the workspace, in libs/reports   ┃
    │  ▾ @mall/common                           1 of 1 ││ Its packages start with mall.reports         ┃
    │    ▾ mall.common.pricing                  1 of 1 ││                                              ┃
    │      ✔ Prices                                    ││ apps/web/package.json:3                      ┃
    │› ▸ @mall/reports        not a dependency, 0 of 1 ││   1 │ {                                      ┃
    │                                                  ││   2 │   "name": "@mall/web",                 │
    │                                                  ││ ▸ 3 │   "dependencies": {                    │
    │                                                  ││   4 │     "@mall/common": "*"                │
    ╰──────────────────────────────────────────── 8/8 ─╯╰─────────────────────────────────── ↓ 4 more ─╯


     ↑↓ move  ⏎ open  / search  w what-if  ←→ fold  tab detail  e edit  o only beans  ? help  q quit"
  `);
});

test("several applications give a picker, which `a` brings back", async () => {
  const files = workspace({
    "apps/admin/package.json": json({ name: "@mall/admin" }),
    "apps/admin/src/admin/AdminApp.ts": ts`@Application() export class AdminApp {}`,
  });
  const { frame, press, effects, update, titles } = await explorerOn(files, {
    rows: 12,
    live: { application: "blocked" },
  });
  expect(frame()).toMatchInlineSnapshot(`
    " beanscope  no entry                                ✘ cannot start · 0 beans · 1 error · no main.ts
     1 Packages  2 Filters  3 Conditions  4 Beans  5 Problems (1)  6 Changes  7 Events
    ╭─ Which application? ─────────────────────────────────────────────────────────────────────────────╮
    │›  AdminApp  --entry admin.AdminApp                            apps/admin/src/admin/AdminApp.ts:2 │
    │   WebApp    --entry web.WebApp                                      apps/web/src/web/WebApp.ts:2 │
    │                                                                                                  │
    │                                                                                                  │
    │                                                                                                  │
    │                                                                                                  │
    │                                                                                                  │
    ╰──────────────────────────────────────────────────────────────────────────────────────────────────╯
     ↑↓ move  ⏎ open  esc cancel  q quit"
  `);
  press(`j${keys.enter}`);
  expect(effects).toEqual([{ kind: "choose-entry", entry: "web.WebApp" }]);

  update({ plan: (await planned(files, { entries: ["web.WebApp"] })).plan });
  expect(titles()).not.toContain("Which application?");
  expect(frame()).toContain("✔ Cart");
  press("6");
  expect(frame()).toContain("Save a file.");
  press("a");
  expect(frame()).toMatch(/›● WebApp/);
});
