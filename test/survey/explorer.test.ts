import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { watchProject } from "../../src/watch/watch-project.js";
import { explorerOn } from "../components/explorer.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";
import { eventually } from "../watch/support.js";
import { nest, orders, surveyed } from "./support.js";

async function exploring(files: Files) {
  const { plan } = await surveyed(files);
  return explorerOn(files, { rows: 22, live: { plan, application: "off" } });
}

test("Beans shows what is settled and what is not", async () => {
  const explorer = await exploring(orders);
  explorer.press("4");
  explorer.press("l");
  expect(explorer.frame()).toMatchSnapshot();
});

test("a project with no framework shows its classes, and where to read on", async () => {
  expect(
    (await exploring({ "src/shop/cart.ts": "export class Cart {}" })).frame(),
  ).toMatchSnapshot();
});

test.each([
  ["f", "it changes no file"],
  ["w", "it has no profiles, properties or scans to vary"],
  ["r", "there is no application for beanscope to start"],
])("%s says why it does not apply", async (key, why) => {
  const explorer = await exploring(orders);
  explorer.press("5");
  explorer.press(key);
  expect(explorer.frame()).toContain(`This is a survey of the source: ${why}.`);
  expect(explorer.titles()[0]).toBe("Problems");
});

test("follows saves, new modules, and the project's turning to beanscope and back", async () => {
  const dir = tempProject(orders);
  const live = watchProject({
    dir,
    planOptions: {},
    mayStart: true,
    mayExecute: true,
    variables: process.env,
  });
  onTestFinished(() => live.close());
  const shows = (application: string, ...beans: string[]) =>
    eventually(() => {
      const state = live.state();
      expect([state.application, state.plan?.definitions.map(({ name }) => name)]).toEqual([
        application,
        beans,
      ]);
    });
  await shows("off", "ordersService", "stock");

  writeFiles(dir, {
    "libs/tax/src/taxes.ts": nest`export class Taxes {} @Module({}) export class Tax {}`,
  });
  await shows("off", "ordersService", "stock", "tax");
  writeFiles(dir, {
    "libs/tax/src/taxes.ts": `export class Taxes {} export const rate = { provide: "TAX_RATE", useClass: Taxes };`,
  });
  await shows("off", "ordersService", "stock", "taxes");
  expect(live.state().log).toEqual([]);

  writeFiles(dir, { "src/App.ts": ts`@Application export class App {}` });
  await shows("ready", "app");
  fs.rmSync(path.join(dir, "src/App.ts"));
  await shows("off", "ordersService", "stock", "taxes");
});
