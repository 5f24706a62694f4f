import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { demoFiles } from "../explorer/demo.js";
import { ts } from "../support/plan.js";
import { editedDemo, explorerOn, keys } from "./explorer.js";

const [app, fax] = ["src/shop/app/ShopApp.ts", "src/shop/app/notify/FaxNotifier.ts"];

async function searching() {
  const explorer = await explorerOn(demoFiles(), { columns: 80 });
  explorer.press("/fax\rf");
  const read = (file: string) => fs.readFileSync(path.join(explorer.root, file), "utf8");
  return { ...explorer, read };
}

test("f searches, previews the best fix first, and applies the one that is selected", async () => {
  const { press, frame, styled, answer, read } = await searching();
  expect(frame()).toContain("Searching for fixes");
  await answer();
  expect(frame()).toMatchSnapshot();
  expect(styled()).toContain("\x1b[31m-import { Legacy }");
  press(keys.pageDown);
  expect(frame()).not.toContain("more");
  press("j\r");
  expect(frame()).toContain("Applied, and u undoes it: remove @Legacy from FaxNotifier");
  expect(read(fax)).not.toContain("@Legacy");
  expect(read(app)).toBe(demoFiles()[app]);
});

test("u undoes the fixes from the last to the first", async () => {
  const { press, frame, answer, read } = await searching();
  await answer();
  press("\r/SurgeP\rf");
  await answer();
  press("\r");
  expect(read(app)).not.toMatch(/Legacy|ExperimentFilter/);
  press("uuu");
  expect(read(app)).toBe(demoFiles()[app]);
  expect(frame()).toContain("There is no fix to undo.");
});

test("neither a fix nor an undo overwrites a file that has changed", async () => {
  const { press, frame, answer, read, root } = await searching();
  const edit = () => fs.appendFileSync(path.join(root, app), "// Mine.\n");
  await answer();
  edit();
  press("\r");
  expect(frame()).toMatch(/Not applied[^]*ShopApp\.ts has changed since it was read/);
  expect(read(app)).toBe(`${demoFiles()[app]}// Mine.\n`);

  press("\rf");
  await answer();
  press("\r");
  edit();
  const edited = read(app);
  press("u");
  expect(frame()).toMatch(/Not undone[^]*ShopApp\.ts has changed since the fix was applied/);
  expect(read(app)).toBe(edited);
});

test("a preview that a save has overtaken is not applied", async () => {
  const { press, frame, answer, read, save } = await searching();
  await answer();
  await save(editedDemo("app/notify/SmsNotifier.ts", "@Component", ""));
  expect(frame()).toContain("out of date");
  press("\r");
  expect(frame()).toContain("The project has changed since the fix was verified");
  expect(read(app)).toBe(demoFiles()[app]);
});

test("Esc cancels a search or a preview, and a search says why it has no fix", async () => {
  const { press, escape, frame, titles, answer, effects } = await searching();
  escape();
  press("f");
  await answer();
  escape();
  expect(titles()[0]).toBe("Packages · /fax");
  expect(effects.map(({ kind }) => kind)).toEqual(["find-fixes", "cancel-fixes", "find-fixes"]);
  press("f");
  await answer({ kind: "found", fixes: [], isCutShort: false });
  expect(frame()).toContain("No verified fix");
  press("\rf");
  await answer({ kind: "cancelled" });
  expect(frame()).toContain("A file was saved");
});

test("f is offered on a problem and on a rejected class in any view, and not on a bean", async () => {
  const { press, frame, effects, escape } = await explorerOn();
  press("/EmailNot\r");
  expect(frame()).not.toContain("f fix");
  press("f");
  expect(effects).toEqual([]);
  for (const typed of ["2/GiftWrap\r", "3/GiftWrap\r"]) {
    press(typed);
    expect(frame()).toContain("f fix");
    press("f");
    expect(frame()).toContain("shop.app.pricing.GiftWrap is not a bean");
    escape();
  }
});

test("a problem's diff is printable, and its secrets are masked", async () => {
  const { press, frame, answer } = await explorerOn(
    {
      "src/App.ts": ts`
        @Application export class App { constructor(db: Db) {} }
        export class Db { url = "pg://me:hunter2@db"; } // ${"\x1b[2J"}`,
    },
    { columns: 80 },
  );
  press("5f");
  await answer();
  expect(frame()).toMatchSnapshot();
  expect(frame()).not.toContain("hunter2");
});
