import stringWidth from "string-width";
import { expect, test } from "vitest";
import type { Problem } from "../../src/plan/plan.js";
import type { LogEntry } from "../../src/watch/live-state.js";
import { demoFiles } from "../explorer/demo.js";
import { ts } from "../support/plan.js";
import { editedDemo, explorerOn } from "./explorer.js";

const log: LogEntry[] = [
  { id: 1, run: 1, kind: "notice", text: "restarting: src/shop/app/ShopApp.ts changed" },
  { id: 2, run: 1, kind: "event", event: { type: "created", bean: "currency", took: 8, time: 9 } },
  {
    id: 3,
    run: 1,
    kind: "event",
    event: { type: "initialized", bean: "database", method: "open", took: 19, time: 31 },
  },
  { id: 4, run: 1, kind: "event", event: { type: "created", bean: "orderDao", took: 2, time: 33 } },
  { id: 5, run: 1, kind: "output", stream: "stdout", text: "Email to Ada" },
  { id: 6, run: 1, kind: "event", event: { type: "ready", beans: 20, time: 40 } },
];

test.each([
  ["Packages", "jhjjjjjjjjj"],
  ["Filters", "2jjjjj"],
  ["Conditions", "3G"],
  ["Beans", "4/orderService\rljjl"],
  ["Events", "7"],
  ["the help", "?"],
])("%s", async (_view, typed) => {
  const explorer = await explorerOn(demoFiles(), { live: { log, plannedInMs: 84 } });
  explorer.press(typed);
  expect(explorer.frame()).toMatchSnapshot();
});

test("Changes, and then Problems, after a save that lets a second gateway in", async () => {
  const explorer = await explorerOn(demoFiles(), { columns: 80 });
  await explorer.save(editedDemo("app/ShopApp.ts", "Fake.*", "Sms.*"));
  explorer.update({ application: "blocked" });
  explorer.press("6jjj");
  expect(explorer.frame()).toMatchSnapshot();
  explorer.press("5");
  expect(explorer.frame()).toMatchSnapshot();
});

test("a narrow row keeps the name of the condition that failed", async () => {
  const { press, selected } = await explorerOn(demoFiles(), { columns: 80 });
  press("/CardGateway");
  expect(selected()).toBe('› ✘ CardGateway @Profile("!dev")');
});

test("a problem that has no place in a file shows none, and opens none", async () => {
  const { press, frame, effects } = await explorerOn({ "src/A.ts": "export class A {}" });
  press("5e\te");
  expect(frame()).toContain("This row has no place in a file.");
  expect(frame()).not.toContain("package.json");
  expect(effects).toEqual([]);
});

test("in ASCII", async () => {
  const explorer = await explorerOn(demoFiles(), { columns: 80, isAscii: true, live: { log } });
  explorer.press("/fax\r");
  expect(explorer.frame()).toMatchSnapshot();
  for (const view of "234567?") {
    explorer.press(view);
    expect(explorer.frame()).toMatch(/^[ -~\n]*$/);
  }
});

test("with no entry", async () => {
  const explorer = await explorerOn(
    { "src/a/A.ts": "export class A {}" },
    { columns: 80, live: { application: "blocked" } },
  );
  expect(explorer.frame()).toMatchSnapshot();
});

test("the first plan shows its progress", async () => {
  const live = { plan: undefined, isPlanning: true, progress: { done: 250, total: 1000 } };
  const explorer = await explorerOn({}, { live });
  expect(explorer.frame()).toMatch(/█{10}░{30}[^]*250 of 1000 files/);
});

test("when planning fails, the trees stay, marked as stale, and the problem stays in sight", async () => {
  const explorer = await explorerOn();
  const at = { file: "src/shop/app/config/OnFeature.ts", line: 10, column: 3 };
  const message = "OnFeature did not answer";
  const problem: Problem = {
    code: "hang",
    severity: "error",
    message,
    at,
    notes: [],
    stopsStart: true,
  };
  explorer.update({ isStale: true, problems: [problem] });
  expect(explorer.titles()[0]).toBe("Packages · stale");
  expect(explorer.frame()).toMatch(/✘ OnFeature did not answer +OnFeature\.ts:10/);
  explorer.press("5");
  expect(explorer.frame()).toContain("▸ 10 │");
});

test.each([
  [60, 12],
  [80, 24],
  [250, 70],
])("every view fills %i by %i exactly, also with wide characters", async (columns, rows) => {
  const wide = "注文".repeat(30);
  const files = { "src/店/App.ts": ts`@Application export class ${wide} { text = "👩‍👩‍👧 é\u200b"; }` };
  const output: LogEntry = {
    id: 1,
    run: 1,
    kind: "output",
    stream: "stderr",
    text: `\u200b🎉e\u0301\t${wide}`,
  };
  const explorer = await explorerOn(files, { columns, rows, live: { log: [output] } });
  for (const typed of ["j", "\t", "2", "3", "4", "5", "6", "7", "/注", "\r?"]) {
    explorer.press(typed);
    const lines = explorer.frame().split("\n");
    expect(lines).toHaveLength(rows);
    expect(lines.filter((line) => stringWidth(line) > columns)).toEqual([]);
    expect(lines.filter((line) => /^[╭│╰]/.test(line) && stringWidth(line) !== columns)).toEqual(
      [],
    );
  }
});

test("the deciding place is underlined, and its syntax coloured", async () => {
  const explorer = await explorerOn(demoFiles(), { columns: 160, rows: 40 });
  explorer.press("/FakeGateway");
  // eslint-disable-next-line no-control-regex -- The styles are what is tested.
  expect(explorer.styled()).toMatch(/\x1b\[4m[^\n]*FilterType\.REGEX[^\n]*\x1b\[32m"Fake\.\*"/);
});
