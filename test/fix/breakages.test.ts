import { expect, test } from "vitest";
import { findFixes } from "../../src/fix/fixes.js";
import { planRepair } from "../../src/fix/repair.js";
import { beansGivenBy, type Definition, injectionPointsOf } from "../../src/plan/blueprint.js";
import { canStart } from "../../src/plan/plan.js";
import { planProject } from "../../src/plan/planner.js";
import { started } from "../support/application.js";
import type { Files } from "../support/project.js";
import { seeded } from "../support/random.js";
import { breakages } from "./breakages.js";
import { filesOf } from "./generated-files.js";
import { generate } from "./generated-project.js";
import { compilerErrors, contextOf, withFix } from "./support.js";

const seeds = Number(process.env.BREAKAGES ?? 18);
const firstSeed = Number(process.env.FIRST_SEED ?? 1);

/** Every bean and what its points get, under each profile. A fix may change names, so none is used. */
async function wiringOf({ project, options, host }: Awaited<ReturnType<typeof contextOf>>) {
  const makerOf = ({ maker, classId }: Definition) =>
    "method" in maker ? `${maker.method}()` : classId!.replace(/.*#/, "");
  const lines: string[] = [];
  for (const profiles of [[], ["dev"], ["prod"], ["test"]]) {
    const { definitions } = await planProject(project, { ...options, profiles }, host);
    const makers = new Map(definitions.map((bean) => [bean.name, makerOf(bean)]));
    for (const bean of definitions) {
      const points = injectionPointsOf(bean).map(
        ({ name, injection }) =>
          `${name}=${beansGivenBy(injection)
            .map((it) => makers.get(it))
            .sort()}`,
      );
      lines.push(`[${profiles}] ${makerOf(bean)} ${points.join(" ")}`);
    }
  }
  return lines.sort();
}

async function startsWith(files: Files, options: object) {
  try {
    await (await started(files, options)).container.close();
    return [];
  } catch (error) {
    return [String(error)];
  }
}

test(
  "a project that is broken in one way is explained, and gets its wiring back or is left alone",
  async () => {
    const kinds = Object.keys(breakages);
    const results = { legacy: new Map<string, Files>(), standard: new Map<string, Files>() };
    const outcomes: { kind: string; outcome: string }[] = [];
    const failures: string[] = [];
    let offered = 0;

    for (let seed = firstSeed; seed < firstSeed + seeds; seed++) {
      const [random, kind] = [seeded(seed), kinds[seed % kinds.length]!];
      const [label, breakage] = [`seed ${seed}, ${kind}`, breakages[kind]!];
      const design = generate(random, breakage.feature);
      breakage.prepare?.(design, random);
      const optionsNow = () => ({ entries: ["App"], profiles: [design.profile] });
      const whole = await contextOf(filesOf(design), optionsNow());
      expect(whole.messages, label).toBe("");

      const words = breakage.apply(design, random);
      const [files, options] = [filesOf(design), optionsNow()];
      const context = await contextOf(files, options);
      // A pattern can drop so much that nothing is left to miss it.
      if (canStart(context.plan)) {
        outcomes.push({ kind, outcome: "unbroken" });
        continue;
      }
      for (const each of words) expect.soft(context.messages, label).toContain(each);

      const { steps, choices } = await planRepair(context);
      const repaired = steps.reduce((sofar, { fixes }) => withFix(sofar, fixes[0]), files);
      let outcome = [...choices.values()].flat().length > 0 ? "choice" : "none";
      if (steps.length > 0) {
        const [before, after] = [
          await wiringOf(whole),
          await wiringOf(await contextOf(repaired, options)),
        ];
        const titles = steps.map(({ fixes }) => fixes[0].title).join("; ");
        expect.soft(after, `${label}: ${titles}`).toEqual(before);
        outcome = after.join() === before.join() ? "safe" : "harmful";
      }
      outcomes.push({ kind, outcome });

      // Every fix has to compile, choices too. One that claims to leave no error has to start.
      const made = steps.length > 0 ? [{ title: "all", files: repaired, mustStart: true }] : [];
      const [problem] = context.plan.problems;
      for (const fix of choices.get(problem!) ??
        (await findFixes(context, { problem: problem! }))) {
        offered++;
        if (steps.length !== 1 || fix.title !== steps[0]!.fixes[0].title)
          made.push({ title: fix.title, files: withFix(files, fix), mustStart: !fix.errorsLeft });
      }
      for (const [index, { title, files, mustStart }] of made.entries()) {
        results[design.isLegacy ? "legacy" : "standard"].set(`seed-${seed}-${index}`, files);
        const errors = mustStart ? await startsWith(files, options) : [];
        failures.push(...errors.map((error) => `${label}, ${title}: ${error}`));
      }
    }

    failures.push(...compilerErrors(results.standard));
    failures.push(...compilerErrors(results.legacy, { experimentalDecorators: true }));
    const count = (outcome: string, kind?: string) =>
      outcomes.filter((each) => each.outcome === outcome && each.kind === (kind ?? each.kind))
        .length;
    if (process.env.BREAKAGES) {
      const names = ["unbroken", "safe", "choice", "none", "harmful"];
      const row = (kind?: string) => names.map((name) => `${name} ${count(name, kind)}`).join(", ");
      const rows = kinds.map((kind) => `${kind}: ${row(kind)}`);
      console.log(
        [...rows, `all: ${row()}`, `${offered} fixes offered, ${failures.length} failed`].join(
          "\n",
        ),
      );
    }
    expect(failures).toEqual([]);
    expect(count("unbroken") / seeds).toBeLessThan(0.1);
    expect(count("none") / seeds).toBeLessThanOrEqual(0.05);
    // Four kinds of the fifteen leave the source with nothing that tells what was meant.
    expect(count("safe") / seeds).toBeGreaterThan(0.5);
  },
  15_000 * seeds,
);

test("the batch of type checks tells a project that does not compile", () => {
  const files = { "a.ts": 'import { Import } from "beanscope"; @Import(1) export class A {}' };
  expect(compilerErrors(new Map([["bad", files]]))).toEqual([
    expect.stringContaining("bad/a.ts: Argument of type"),
  ]);
}, 60_000);
