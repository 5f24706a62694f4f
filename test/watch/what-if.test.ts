import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { printing, watched } from "./support.js";

const prod = { profiles: [{ name: "prod", isActive: true }] };

function guardedBy(answer: string) {
  return {
    "src/Live.ts": ts`
      export class IsOn implements Condition {
        matches({ environment }: ConditionContext) { return ${answer}; }
      }
      @Component @Profile("prod") @Conditional(IsOn) export class Live {
        constructor() { console.log("live"); }
      }`,
  };
}

test("a what-if follows saves, also of its own profile's file, and is never started", async () => {
  const { live, until, save, prints, lines, runs, beans } = watched({
    ...printing('"one"'),
    ...guardedBy('environment.getProperty("on") === "yes"'),
  });
  const supposes = (name: string) =>
    until(({ whatIf }) => whatIf?.plan?.definitions.some((each) => each.name === name));
  await prints("one");
  live.suppose(prod);
  await supposes("main");
  save({ "application-prod.properties": "on=yes" });
  await supposes("live");
  expect(runs()).toBe(1);

  save({ ...printing('"two"'), "src/More.ts": ts`@Component export class More {}` });
  await prints("two");
  await supposes("more");
  await supposes("live");
  expect(beans()).not.toContain("live");
  expect(lines()).not.toContain("live");
  live.suppose(undefined);
  expect(live.state().whatIf).toBeUndefined();
});

test("code that only a what-if reaches can exit, and the real plan stands", async () => {
  const { live, until, reaches } = watched(guardedBy("process.exit(3)"));
  await reaches("ready");
  live.suppose(prod);
  const state = await until(({ whatIf }) => whatIf?.problem);
  expect(state).toMatchObject({ isStale: false, problems: [], application: "ready" });
  live.suppose({ profiles: [{ name: "other", isActive: true }] });
  await until(({ whatIf }) => whatIf?.plan && !whatIf.problem);
});
