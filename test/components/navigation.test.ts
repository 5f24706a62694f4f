import { expect, test } from "vitest";
import type { LogEntry } from "../../src/watch/live-state.js";
import { ts } from "../support/plan.js";
import { click, explorerOn, keys, wheelDown } from "./explorer.js";

test("Enter goes from a class to its filter, its classes and their beans, and Backspace returns", async () => {
  const { press, selected, titles } = await explorerOn();
  const places = ["› ✔ OrderDao", '› ▾ include "shop.app..*Dao" took 3', "› · Dao abstract"];
  press("jhjjjj");
  for (const place of places) {
    expect(selected()).toBe(place);
    press(place === places.at(-1) ? "j\r" : keys.enter);
  }
  expect([titles()[0], selected()]).toEqual(["Beans", "› ▸ orderDao"]);
  press(keys.enter + keys.enter);
  expect(selected()).toBe("› ▸ database");
  press(keys.back.repeat(9));
  expect([titles()[0], selected()]).toEqual(["Packages", places[0]]);
});

test("Tab enters the detail pane, which scrolls and whose links can be followed", async () => {
  const { press, frame, titles, selected } = await explorerOn(undefined, { rows: 14 });
  press("/fax\r\t");
  expect(frame()).not.toContain("Would fit");
  press("G");
  expect(frame()).toContain("›Would fit alerts.notifiers");
  press(keys.enter);
  expect([titles()[0], selected()]).toEqual(["Beans", "› ▸ alerts"]);
  press(keys.back);
  expect(frame()).toContain("›Would fit alerts.notifiers");
});

test("a search is fuzzy and opens folded packages, and Esc keeps only the way to the match", async () => {
  const { press, escape, tree } = await explorerOn();
  press("-/txsv");
  expect(tree()).toEqual(["▾ shop.billing not scanned, 0 of 4", "› ✘ TaxService not scanned"]);
  press("q");
  expect(tree()).toEqual(["Nothing matches txsvq. Esc shows all."]);
  press(keys.back);
  escape();
  expect(tree()).toContain("▸ shop.app 20 of 29");
  expect(tree()).toContain("› ✘ TaxService not scanned");
});

test("o shows only the beans, then only the rejected classes, then all", async () => {
  const { press, tree } = await explorerOn(undefined, { rows: 60 });
  const marks = () => new Set(tree().join("").match(/[✔✘·]/g));
  press("o");
  expect(marks()).toEqual(new Set("✔"));
  press("o");
  expect(marks()).toEqual(new Set("✘·"));
  press("o");
  expect(marks()).toEqual(new Set("✔✘·"));
});

test("all rows fold and unfold, and the selection goes to the row that hides it", async () => {
  const { press, tree, selected, frame } = await explorerOn();
  press("jjj-");
  expect(tree()).toEqual(["› ▸ shop.app 20 of 29", "▸ shop.billing not scanned, 0 of 4"]);
  press("+" + keys.pageDown);
  expect(frame()).toContain(" 17/41 ");
  press("G");
  expect(selected()).toBe("› ✘ TaxService not scanned");
});

test("a cycle between beans unfolds once", async () => {
  const { press, tree } = await explorerOn({
    "src/App.ts": ts`
      @Application export class App { @Autowired hen!: Hen; }
      @Component export class Hen { @Autowired app!: App; }`,
  });
  press("4+jlllll");
  expect(tree().slice(0, 4)).toEqual([
    "▾ app",
    "▾ needs hen",
    "› needs app ↻ cycle",
    "▸ used by hen as app",
  ]);
});

test("the mouse selects, folds, scrolls and switches views", async () => {
  const { press, tree, selected, titles } = await explorerOn();
  press("jh" + click(20, 7));
  expect(selected()).toBe("› ✔ Database");
  press(click(5, 5));
  expect(selected()).toBe("› ▸ data 4 of 5");
  press(wheelDown(10, 10));
  expect(tree()[0]).toBe("› ▾ notify 2 of 3");
  press(click(40, 1));
  expect(titles()[0]).toBe("Beans");
});

test("Events follows the log until the user moves up or pauses, and can be filtered", async () => {
  const logOf = (count: number): LogEntry[] =>
    Array.from({ length: count }, (_, id) => ({
      id,
      run: 1,
      kind: "output",
      stream: "stdout",
      text: `line ${id}`,
    }));
  const { press, update, selected, titles, tree } = await explorerOn();
  press("7");
  update({ log: logOf(50) });
  expect(selected()).toBe("› stdout line 49");
  press(keys.up);
  update({ log: logOf(90) });
  expect([titles()[0], selected()]).toEqual(["Events · paused", "› stdout line 48"]);
  press(" ");
  expect([titles()[0], selected()]).toEqual(["Events · following", "› stdout line 89"]);
  press("/88\r");
  expect(tree()).toEqual(["› stdout line 88"]);
});

test("e and y act on the row, or on the line of the detail pane; pasted text acts on nothing", async () => {
  const { press, effects } = await explorerOn();
  press("/fax\rye\te\x1b[200~rq\x1b[201~");
  expect(effects).toMatchObject([
    { kind: "copy", text: "shop.app.notify.FaxNotifier" },
    { kind: "edit", at: { file: "src/shop/app/notify/FaxNotifier.ts", line: 7 } },
    { kind: "edit", at: { file: "src/shop/app/ShopApp.ts", line: 8 } },
  ]);
});
