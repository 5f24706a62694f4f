import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import { expect, test } from "vitest";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { diffPlans } from "../../src/explain/diff.js";
import { Transformer } from "../../src/loader/transformer.js";
import { KeptWork } from "../../src/plan/kept-work.js";
import type { Plan } from "../../src/plan/plan.js";
import { type PlanOptions, planProject } from "../../src/plan/planner.js";
import { Project } from "../../src/source/project.js";
import { WarmPlanner } from "../../src/watch/children/warm-planner.js";
import type { FromPlanner } from "../../src/watch/messages.js";
import { patched } from "../../src/watch/plan-patch.js";
import { ts } from "../support/plan.js";
import { tempProject, writeFiles } from "../support/project.js";
import { seeded } from "../support/random.js";
import { texts } from "./edits.js";

const sent = <T>(data: T): T => v8.deserialize(v8.serialize(data));

/** The planner's side and the explorer's, in this process. */
async function opened() {
  const root = tempProject();
  const write = (file: string, text: string | null) =>
    text === null
      ? fs.rmSync(path.join(root, file), { force: true })
      : writeFiles(root, { [file]: text });
  for (const [file, [first = null]] of Object.entries(texts)) write(file, first);

  let live: Plan | undefined;
  let lastCold: Plan | undefined;
  const transformer = new Transformer();
  const request = {
    type: "plan",
    root,
    planOptions: {},
    mayExecute: true,
    mayStart: false,
    extensionMs: 0,
  } as const;
  const planner = new WarmPlanner(request, {
    async send(message: FromPlanner) {
      if (message.type === "planned" && message.patch) live = patched(live, sent(message.patch));
    },
  });

  async function save(files: Record<string, string | null>, planOptions: PlanOptions = {}) {
    const before = live;
    for (const [file, text] of Object.entries(files)) write(file, text);
    await planner.answer({ ...request, planOptions, touched: Object.keys(files) });

    const project = new Project(root);
    const code = projectLoader(loaderSetupOf(project), transformer);
    const cold = sent(await planProject(project, planOptions, { code }));
    expect(live, JSON.stringify(files)).toEqual(cold);
    if (before && lastCold) expect(diffPlans(before, live!)).toEqual(diffPlans(lastCold, cold));
    lastCold = cold;
    return live!;
  }
  return { save, first: await save({}) };
}

test.each(Object.entries(texts))(
  "each save of %s, and its undoing, gives the cold plan",
  async (file, all) => {
    const { save, first } = await opened();
    expect(first.problems).toEqual([]);
    const [usual = null, ...others] = all;
    const moved = usual === null ? [] : [`\n${usual}`];
    for (const text of [...others, ...moved]) {
      await save({ [file]: text });
      await save({ [file]: usual });
    }
  },
);

test.each([1, 2])("so do random saves and what-ifs (seed %i)", async (seed) => {
  const random = seeded(seed);
  const { save, first } = await opened();
  const sources = Object.keys(texts).filter((file) => file.endsWith(".ts"));
  const options: PlanOptions[] = [
    { profiles: ["dev"] },
    { whatIf: { properties: [{ key: "limit", value: "many" }] } },
    { whatIf: { conditions: first.conditions.map(({ id }) => ({ id, match: false })) } },
    {
      whatIf: {
        disabledFilters: first.scans.flatMap(({ filters }) => filters.map(({ id }) => id)),
      },
    },
  ];
  const edit = (): [string, string | null] => {
    const file = random.pick(random.chance(0.9) ? sources : Object.keys(texts));
    const text = random.chance(0.4) ? texts[file]![0]! : random.pick(texts[file]!);
    return [file, text && "\n".repeat(random.int(2)) + text];
  };
  for (let round = 0; round < 50; round++) {
    const files = Object.fromEntries(Array.from({ length: 1 + random.int(3) }, edit));
    await save(files, random.chance(0.2) ? random.pick(options) : {});
  }
});

const named = (name: string, constant: string) =>
  ts`import { ${constant} } from "./prefix"; @Component(${constant}) export class ${name} {}`;

test("a cycle of constants is blamed on the same one as in a cold plan", async () => {
  const { save } = await opened();
  const { problems } = await save({
    "src/app/prefix.ts": `export const PREFIX = OTHER; export const OTHER = PREFIX;`,
    "src/app/Clock.ts": named("Clock", "OTHER"),
  });
  expect(problems.map(({ code }) => code)).toContain("not-constant");
  await save({ "src/app/Clock.ts": texts["src/app/Clock.ts"]![0]! });
});

test("a chain of constants is too long even if its end is known from the last plan", async () => {
  const { save } = await opened();
  const chain = Array.from({ length: 160 }, (_, n) => `export const C${n + 1} = C${n} + "";`);
  await save({
    "src/app/prefix.ts": `export const C0 = "c"; export const PREFIX = C30; ${chain.join("")}`,
  });
  const { problems } = await save({ "src/app/Clock.ts": named("Clock", "C160") });
  expect(problems.map(({ code }) => code)).toContain("limit-exceeded");
});

test("the explorer keeps the very objects of all that a save left as it was", async () => {
  const { save, first } = await opened();
  const file = "src/app/Clock.ts";
  const { definitions, classes } = await save({ [file]: `\n${texts[file]![0]}` });
  expect(
    definitions.filter((each) => !first.definitions.includes(each)).map(({ name }) => name),
  ).toEqual(["clock"]);
  expect(classes.filter((each) => !first.classes.includes(each)).map(({ name }) => name)).toEqual([
    "app.Clock",
  ]);
});

test("a save wires only the beans that it may have changed", async () => {
  const usual = Object.entries(texts).flatMap(([file, [text]]) => (text ? [[file, text]] : []));
  const project = new Project(tempProject(Object.fromEntries(usual)));
  const host = { kept: new KeptWork(), code: projectLoader(loaderSetupOf(project)) };
  const before = await planProject(project, {}, host);
  const file = "src/app/Clock.ts";
  writeFiles(project.root, { [file]: `\n${texts[file]![0]}` });
  project.refresh([file]);
  const { definitions } = await planProject(project, {}, host);
  const wired = definitions.filter((each) => !before.definitions.includes(each));
  // Courier takes a bean of any type, Limits reads a property, and Shop takes a Clock.
  const classes = wired.filter(({ maker }) => maker.kind === "constructor");
  expect(classes.map(({ name }) => name)).toEqual(["clock", "courier", "limits", "shop"]);
});
