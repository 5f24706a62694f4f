import { expect, test } from "vitest";
import { type Action, reduce } from "../../components/navigation/reduce.js";
import { settle } from "../../components/navigation/settle.js";
import { initialState, treeOf } from "../../components/navigation/state.js";
import { parseInputs } from "../../components/terminal/input.js";
import { sourceLinesIn } from "../../src/explain/source-lines.js";
import type { Plan } from "../../src/plan/plan.js";
import type { LiveState } from "../../src/watch/live-state.js";
import { demoFiles } from "../explorer/demo.js";
import { planned } from "../support/plan.js";
import { seeded } from "../support/random.js";
import { click, editedDemo, keys, wheelDown } from "./explorer.js";

function liveWith(plan: Plan): LiveState {
  const event = { type: "created", bean: "alerts", took: 1, time: 1 } as const;
  const log = [1, 2, 3].map((id) => ({ id, run: 1, kind: "event", event }) as const);
  return { plan, isStale: false, isPlanning: false, application: "ready", problems: [], log };
}

async function start() {
  const { plan, project } = await planned(demoFiles());
  return settle(
    initialState(liveWith(plan), sourceLinesIn(project.root), { columns: 80, rows: 24 }),
  );
}

test("moving, and coming back to a view, rebuilds no rows", async () => {
  let state = await start();
  const { rows } = treeOf(state);
  for (const input of parseInputs(`jjkGg${keys.pageDown}\tj\t41`))
    ({ state } = reduce(state, input));
  expect(treeOf(state).rows).toBe(rows);
});

test("whatever is pressed and saved, the selection is a visible row with a key of its own", async () => {
  const random = seeded(6);
  let state = await start();
  const projects = [demoFiles(), editedDemo("app/ShopApp.ts", "Fake.*", ".*Service"), {}];
  const plans = await Promise.all(projects.map(async (files) => (await planned(files)).plan));
  const typed = [..."1234567jjjkhlllgG-+ot/ad wWfu=?\t\r\r\r\x7f\x1b", keys.pageDown];

  for (let step = 0; step < 4000; step++) {
    const [x, y] = [random.int(80), random.int(24)];
    const actions: Action[] = random.chance(0.03)
      ? [{ kind: "live", live: liveWith(random.pick(plans)), sources: state.sources }]
      : parseInputs(random.pick([...typed, click(x, y), wheelDown(x, y)]));
    for (const action of actions) ({ state } = reduce(state, action));

    const { rows, cursor, top } = treeOf(state);
    expect(cursor).toBeLessThan(Math.max(1, rows.length));
    expect(top >= 0 && top <= cursor && cursor - top < 24).toBe(true);
    expect(new Set(rows.map(({ node }) => node.key)).size).toBe(rows.length);
  }
});
