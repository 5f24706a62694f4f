import { expect, test } from "vitest";
import { demoFiles } from "../explorer/demo.js";
import { editedDemo, explorerOn } from "./explorer.js";

const fax = "src/shop/app/notify/FaxNotifier.ts";

test("a changed row is marked, and so is a folded package above one", async () => {
  const { press, save, tree, frame } = await explorerOn();
  await save(editedDemo("app/notify/FaxNotifier.ts", "@Legacy", ""));
  expect(tree().filter((row) => row.includes("*"))).toEqual(["* ✔ FaxNotifier"]);
  press("-");
  expect(tree()[0]).toBe("›*▸ shop.app 21 of 29");
  press("4");
  expect(tree().filter((row) => row.includes("*"))).toEqual(["*▸ alerts", "*▸ faxNotifier"]);

  await save(editedDemo("app/notify/FaxNotifier.ts", "@Legacy", "// No longer legacy."));
  press("6");
  expect(frame(), "a save that changes nothing keeps the changes").toContain("✔ faxNotifier");
});

test("the selection follows a class to the filter that now decides on it", async () => {
  const { press, escape, save, selected } = await explorerOn();
  press("2/fax");
  escape();
  await save(editedDemo("app/notify/FaxNotifier.ts", "@Legacy", ""));
  expect(selected()).toBe("›* ✔ FaxNotifier");
});

test("the selection follows a class to another package", async () => {
  const { press, escape, save, titles } = await explorerOn();
  press("/fax");
  escape();
  const { [fax]: text, ...others } = demoFiles();
  await save({ ...others, "src/shop/billing/old/FaxNotifier.ts": text! });
  expect(titles()[1]).toBe("shop.billing.old.FaxNotifier");
});

test("when its row goes, the selection takes the next, and returns if the row does", async () => {
  const { press, escape, save, selected } = await explorerOn();
  press("/fax");
  escape();
  await save({ ...demoFiles(), [fax]: "" });
  expect(selected()).toBe("› ✔ SmsNotifier");
  await save(demoFiles());
  expect(selected()).toBe("›* ✘ FaxNotifier excluded: @Legacy");
});

test("a package keeps its fold when a scan comes to reach it", async () => {
  const { press, save, tree } = await explorerOn();
  press("h");
  await save(editedDemo("app/ShopApp.ts", "Scan({", 'Scan({ basePackages: "shop",'));
  expect(tree().slice(0, 3)).toEqual(["› ▸ shop.app 20 of 29", "*▸ shop.billing 3 of 4"]);
});
