import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { printing, watched } from "./support.js";

const filtered = {
  ...printing("1"),
  "src/App.ts": ts`
    import { Calm, Moody } from "./filters";
    @Application()
    @ComponentScan({ excludeFilters: [{ type: FilterType.CUSTOM, classes: [Moody, Calm] }] })
    export class App {}`,
};

function filter(body: string) {
  return {
    "src/filters.ts": ts`
      export class Moody implements TypeFilter {
        match() {
          ${body}
        }
      }
      export class Calm implements TypeFilter { match() { return false; } }`,
  };
}

const good = filter("return false;");

test("a filter that loops is stopped, and the last plan stays as stale until the next save", async () => {
  const { save, prints, until, messages, live } = watched(
    { ...filtered, ...good },
    { limits: { extensionMs: 4000 } },
  );
  const { plan } = await prints("1");
  save(filter("for (;;) {}"));
  const state = await until(({ isStale }) => isStale);
  expect(state.plan).toBe(plan);
  expect(state).toMatchObject({ application: "ready", isPlanning: false });
  expect(messages()).toMatchInlineSnapshot(`
    "error extension-hung: the filter Moody did not answer in 4 s, so planning was stopped

      src/filters.ts:4
      4 │     for (;;) {}
        │     ^

      It is used here (src/App.ts:4).

      Look for an endless loop, or an await that never ends. The next save plans again."
  `);

  save({ ...good, ...printing("2") });
  await prints("2");
  expect(live.state()).toMatchObject({ isStale: false, problems: [] });
});

test("a save that mends a looping filter does not wait for the time limit", async () => {
  const looping = filter(`console.log("looping"); for (;;) {}`);
  const { save, prints, until, lines } = watched(
    { ...filtered, ...looping },
    { limits: { extensionMs: 1e9 } },
  );
  await until(() => lines().includes("looping"));
  save(good);
  await prints("1");
});

test("a filter that throws or exits is a problem at its line", async () => {
  const { save, prints, reaches, until, messages } = watched({
    ...filtered,
    ...filter(`throw new Error("no");`),
  });
  const { plan } = await reaches("blocked");
  expect(plan?.problems[0]).toMatchObject({
    code: "extension-failed",
    at: { file: "src/filters.ts", line: 4 },
  });

  save(filter("process.exit(3);"));
  await until(({ isStale }) => isStale);
  expect(messages()).toMatchInlineSnapshot(`
    "error planning-failed: planning was ended by process.exit(3)

      src/filters.ts:4
      4 │     process.exit(3);
        │             ^

      The last code that it called was the filter Moody (src/App.ts:4).

      The next save plans again."
  `);
  save(good);
  await prints("1");
});

test("when the very first plan fails, a change to a file that only the filter read recovers", async () => {
  const { save, prints, until } = watched({
    ...filtered,
    ...filter(`if (require("../exits.json")) process.exit(); return false;`),
    "exits.json": "true",
  });
  await until(({ problems }) => problems.length > 0);
  save({ "exits.json": "false" });
  await prints("1");
});

test("a planner that a filter's timer has blocked is replaced", async () => {
  const blocking = filter(
    `setTimeout(() => { console.log("blocking"); for (;;) {} }, 2000); return false;`,
  );
  const { save, prints, until, lines } = watched(
    { ...filtered, ...blocking },
    { limits: { extensionMs: 3000 } },
  );
  await until(() => lines().includes("blocking"));
  save({ ...good, ...printing("2") });
  await prints("2");
});
