import { expect, test } from "vitest";
import { demoFiles } from "../explorer/demo.js";
import { ts } from "../support/plan.js";
import { editedDemo, explorerOn, keys } from "./explorer.js";

const chosen = (frame: string) => /^│›(.*)│$/m.exec(frame)?.[1]?.replace(/ +/g, " ").trim();

test("what-ifs combine, show the beans gained and lost, and W clears them", async () => {
  const { press, frame, planWhatIf, tree } = await explorerOn(demoFiles(), { columns: 80 });
  press("wdev\rwshop.features.gift-wrap=true\r");
  await planWhatIf();
  expect(frame()).toMatchSnapshot();
  press("w");
  expect(frame()).toMatchSnapshot();
  press(keys.enter);
  await planWhatIf();
  expect(frame()).toContain("WHAT-IF +1 -0");

  press("1/GiftWrap\r");
  expect(tree().at(-1)).toBe("›* ✔ GiftWrap");
  press("W");
  await planWhatIf();
  expect(tree().at(-1)).toBe("› ✘ GiftWrap failed: OnFeature");
  expect(frame()).not.toMatch(/WHAT-IF|clear what-if/);
});

test.each([
  ["/FakeGateway\r", 'filter exclude "Fake.*" of ShopApp switch off'],
  ["/OrderDao\r", 'filter include "shop.app..*Dao" of ShopApp switch off'],
  ["/GiftWrap\r", "condition OnFeature on GiftWrap make it pass"],
  ["/Loyalty\r", "condition OnFeature on Loyalty make it fail"],
  ["2/PriceRule\r", "filter include PriceRule of ShopApp switch off"],
  ["3/CardGateway\r", 'condition @Profile("!dev") on CardGateway make it pass'],
])("after %j, w preselects what decided", async (typed, row) => {
  const { press, frame } = await explorerOn();
  press(`${typed}w`);
  expect(chosen(frame())).toBe(row);
});

test("a filter is switched off and a condition flipped, and f says to clear them first", async () => {
  const { press, frame, planWhatIf, effects } = await explorerOn();
  press("wlegacy\rwloyalty\r");
  await planWhatIf();
  expect(frame()).toMatch(/WHAT-IF \+1 -1[^]*✔ faxNotifier[^]*✘ loyalty/);
  press("1/Surge\rf");
  expect(frame()).toContain("Clear the what-if first, with W.");
  expect(effects.map(({ kind }) => kind)).not.toContain("find-fixes");
});

test("a filter stays switched off when a save moves it, and no other takes its place", async () => {
  const { press, frame, planWhatIf, save } = await explorerOn();
  const withFirst = (text: string) =>
    editedDemo("app/ShopApp.ts", "excludeFilters: [", `$&${text}`);
  press("wlegacy\r");
  await save(withFirst('{ type: FilterType.REGEX, pattern: "Sms.*" },'));
  await planWhatIf();
  expect(frame()).toMatch(/WHAT-IF \+1 -0[^]*✔ faxNotifier/);

  await save(editedDemo("app/ShopApp.ts", "{ type: FilterType.ANNOTATION, classes: Legacy },", ""));
  await planWhatIf();
  await planWhatIf();
  expect(frame()).toContain("The what-if changes no bean");
});

test("the profiles that conditions name are listed, and an included one can be switched off", async () => {
  const { press, frame, planWhatIf } = await explorerOn({
    "application.properties": "beanscope.profiles.include=base",
    "src/App.ts": ts`
      @Application export class App {}
      @Component @Profile("base") export class Base {}
      @Component @Profile("prod & !eu") export class Prod {}`,
  });
  press("w");
  expect(frame()).toMatch(/base +switch off[^]*prod +switch on[^]*eu +switch on/);
  press("\rwprod\rwother\r");
  await planWhatIf();
  expect(frame()).toMatch(/WHAT-IF \+1 -1 .*prod, other[^]*✔ prod[^]*✘ base/);
});

test.each(["db.password=hunter2", "db.url=pg://me:hunter2@db"])("%s is masked", async (text) => {
  const { press, frame } = await explorerOn();
  press(`w\x1b[200~${text}\x1b[201~`);
  expect(frame()).not.toContain("hunter2");
  press("\rw");
  expect(frame()).toMatch(/\*{6}.*in force/);
});
