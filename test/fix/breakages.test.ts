import { expect, test } from "vitest";
import { findFixes } from "../../src/fix/fixes.js";
import { planRepair } from "../../src/fix/repair.js";
import { canStart } from "../../src/plan/plan.js";
import { started } from "../support/application.js";
import type { Files } from "../support/project.js";
import { type Random, seeded } from "../support/random.js";
import { type Design, filesOf, generate, type Part } from "./generated-project.js";
import { compilerErrors, contextOf, withFix } from "./support.js";

const seeds = Number(process.env.BREAKAGES ?? 40);

/** Breaks the design, and gives what the explanation has to say. */
type Breakage = (design: Design, random: Random) => string[];

const nameOf = ({ folder, name }: Part) => `${folder.replaceAll("/", ".")}.${name}`;

/** Every part but the last is needed by another. One that is made stands or falls with `Wiring`. */
function victimIn({ parts, wiring }: Design, random: Random) {
  const part = random.pick(parts.slice(0, -1));
  return part.isMade ? wiring : part;
}

const breakages: Record<string, Breakage> = {
  "move a file"(design, random) {
    const victim = victimIn(design, random);
    victim.folder = random.pick(["shop/billing", "shop/application", "lib", "shop"]);
    return [victim.name, `o scan reaches ${victim.folder.replaceAll("/", ".")}`];
  },
  "add a filter"(design, random) {
    const victim = victimIn(design, random);
    const suffix = victim.name.replace(/^[A-Z][a-z]+(?=[A-Z])/, "");
    const [type, filter] = random.pick([
      ["annotation", "{ classes: Legacy }"],
      ["assignable", `{ type: FilterType.ASSIGNABLE_TYPE, classes: [${victim.name}] }`],
      ["regex", `{ type: FilterType.REGEX, pattern: ".*${suffix}" }`],
      ["regex", `{ type: FilterType.REGEX, pattern: /${victim.name}/ }`],
      ["aspectj", `{ type: FilterType.ASPECTJ, pattern: "shop..*${suffix}" }`],
    ]);
    if (type === "annotation") victim.decorators.push("Legacy");
    design.scan.push(`excludeFilters: ${random.chance(0.5) ? filter : `[${filter}]`}`);
    // A pattern may drop whatever needs the victim too, and then it is another class that is missed.
    const subject = /pattern: (".*")/.exec(filter!)?.[1] ?? victim.name;
    return [subject, `dropped by exclude filter 1, ${type}`];
  },
  "drop a decorator"(design, random) {
    const victim = victimIn(design, random);
    victim.decorators.shift();
    return [victim.name, "has no stereotype"];
  },
  "switch a profile"(design, random) {
    design.profile = random.pick(["prod", "test"]);
    return [nameOf(design.parts[0]!), '@Profile("dev") failed', `${design.profile} is active`];
  },
};

async function startsWith(files: Files, options: object) {
  try {
    await (await started(files, options)).container.close();
    return [];
  } catch (error) {
    return [String(error)];
  }
}

test(
  "a project that is broken in one way is explained, and repaired",
  async () => {
    const kinds = Object.keys(breakages);
    const results = { legacy: new Map<string, Files>(), standard: new Map<string, Files>() };
    const [unfixed, failures]: [string[], string[]] = [[], []];
    let [offered, harmless] = [0, 0];

    for (let seed = 1; seed <= seeds; seed++) {
      const random = seeded(seed);
      const design = generate(random);
      const optionsNow = () => ({ entries: ["App"], profiles: [design.profile] });
      expect((await contextOf(filesOf(design), optionsNow())).messages, `seed ${seed}`).toBe("");

      const kind = kinds[seed % kinds.length]!;
      const words = breakages[kind]!(design, random);
      const [label, files, options] = [`seed ${seed}, ${kind}`, filesOf(design), optionsNow()];
      const context = await contextOf(files, options);
      // A pattern can drop so much that nothing is left to miss it.
      if (canStart(context.plan)) {
        harmless++;
        continue;
      }
      for (const each of words) expect.soft(context.messages, label).toContain(each);

      const { steps, plan } = await planRepair(context);
      const repaired = steps.reduce((sofar, { fixes }) => withFix(sofar, fixes[0]), files);
      const isRepaired = plan.problems.every(({ severity }) => severity !== "error");
      if (!isRepaired) unfixed.push(label);

      // Every fix has to compile, and not just the best. One that claims to leave no error has to start.
      const outcomes = [{ title: "all", files: repaired, mustStart: isRepaired }];
      for (const problem of context.plan.problems) {
        for (const fix of await findFixes(context, { problem })) {
          offered++;
          const isRepair = steps.length === 1 && fix.title === steps[0]!.fixes[0].title;
          if (!isRepair)
            outcomes.push({
              title: fix.title,
              files: withFix(files, fix),
              mustStart: !fix.errorsLeft,
            });
        }
      }
      for (const [index, { title, files, mustStart }] of outcomes.entries()) {
        results[design.isLegacy ? "legacy" : "standard"].set(`seed-${seed}-${index}`, files);
        const errors = mustStart ? await startsWith(files, options) : [];
        failures.push(...errors.map((error) => `${label}, ${title}: ${error}`));
      }
    }

    failures.push(...compilerErrors(results.standard));
    failures.push(...compilerErrors(results.legacy, { experimentalDecorators: true }));
    if (process.env.BREAKAGES)
      console.log({ seeds, harmless, unfixed, offered, failures: failures.length });
    expect(failures).toEqual([]);
    expect(harmless / seeds).toBeLessThan(0.1);
    expect(unfixed.length / (seeds - harmless), unfixed.join("\n")).toBeLessThanOrEqual(0.05);
  },
  15_000 * seeds,
);

test("the batch of type checks tells a project that does not compile", () => {
  const files = { "a.ts": 'import { Import } from "beanscope"; @Import(1) export class A {}' };
  expect(compilerErrors(new Map([["bad", files]]))).toEqual([
    expect.stringContaining("bad/a.ts: Argument of type"),
  ]);
}, 60_000);
