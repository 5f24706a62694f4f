import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { build } from "../../src/application/build/build.js";
import { planAt } from "../../src/application/plan-application.js";
import { release } from "../../src/application/prepared/format.js";
import { quickStart } from "../../src/application/prepared/quick-start.js";
import { plansAt } from "../../src/application/prepared/seal.js";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { filesToLoad } from "../../src/container/container.js";
import type { Class, ContextOptions } from "../../src/index.js";
import type { Blueprint } from "../../src/plan/blueprint.js";
import { Project } from "../../src/source/project.js";
import { startNode } from "../support/command.js";
import {
  asBuiltRelease,
  installed,
  settings,
  transpile,
  writeIndex,
} from "../support/deployment.js";
import { ts, withApplication } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";
import { seeded } from "../support/random.js";
import { randomApplication, randomEnvironment } from "./random-application.js";

const main = `import { run } from "beanscope";\nimport { App } from "./App.js";\nawait run(App);`;
const origin = { callers: [], isInBundle: true, decorated: [] };

/** Builds the application, and gives a way to get its blueprint as a bundle of it would. */
async function built(files: Files) {
  const project = new Project(tempProject({ "src/main.ts": main, ...files }));
  const { outputs, prepared, faults } = await build(project, {});
  expect(faults).toEqual([]);
  const [index = ""] = outputs.values();
  const plans = prepared && "text" in prepared ? prepared.text : undefined;

  async function start(
    mayBeQuick: boolean,
    dir: string,
    options: ContextOptions = {},
    entry = "App",
  ) {
    const logged: unknown[] = [];
    Object.assign(globalThis, { log: (line: unknown) => void logged.push(line) });
    const loader = projectLoader(loaderSetupOf(project));
    const modules = project.layout.files.map((file) => [file, () => loader.load(file)] as const);
    const bundle = {
      index,
      packages: [],
      modules,
      prepared: mayBeQuick && plans ? { release: release(), plans } : undefined,
    };
    const place = { kind: "bundle", bundle, here: dir, dir } as const;
    const source: Class = Object(await loader.load("src/App.ts"))[entry];
    const quick = await quickStart(place, source, options, origin);
    const planned = () =>
      planAt(place, source, options, { origin, ...quick }).then(({ plan }) => plan);
    const outcome = await Promise.resolve(quick?.blueprint ?? planned()).then(whatRuns, String);
    return { isQuick: quick?.blueprint !== undefined, seen: { outcome, logged } };
  }
  return { start, prepared, outputs, root: project.root };
}

/** All of a blueprint but what only explains. */
function whatRuns(blueprint: Blueprint) {
  const explains = /^(at|origin|scopeNotes|wanted|reason|candidates)$/;
  const isSaid = (key: string, value: unknown) =>
    !explains.test(key) &&
    value !== undefined &&
    value !== false &&
    !(key === "consulted" && !Object(value).length);
  const bare = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(bare)
      : value?.constructor === Object
        ? Object.fromEntries(
            Object.entries(value).flatMap(([key, each]) =>
              isSaid(key, each) ? [[key, bare(each)]] : [],
            ),
          )
        : value;
  const { definitions, innerDefinitions, knownClasses, knownAnnotations } = blueprint;
  const { startup, scopes, environment, typeCalls } = blueprint;
  return {
    definitions: bare([definitions, innerDefinitions]),
    files: filesToLoad(blueprint),
    ...{ knownClasses, knownAnnotations, startup, scopes, environment, typeCalls },
  };
}

test("a start from a prepared plan is the planned one, and so is a start that turns to the planner", async () => {
  const counts = { quick: 0, planned: 0, failed: 0 };
  for (let seed = 1; seed <= 16; seed++) {
    const random = seeded(seed);
    const { start } = await built(randomApplication(random));
    for (let round = 0; round < 12; round++) {
      const { files, options } = randomEnvironment(random);
      const dir = tempProject(files);
      const { seen, isQuick } = await start(true, dir, options);
      expect(seen, `seed ${seed}, round ${round}`).toEqual((await start(false, dir, options)).seen);
      counts[isQuick ? "quick" : typeof seen.outcome === "string" ? "failed" : "planned"]++;
    }
  }
  expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).toBeGreaterThan(10);
}, 240_000);

test("a condition that reaches for the registry by a detour is asked again by the planner", async () => {
  const { start, root } = await built({
    "src/App.ts": ts`
      import { HasApp } from "./HasApp.js";
      @Application export class App {}
      @Component @Conditional(HasApp) export class Guarded {}`,
    "src/HasApp.ts": ts`
      import { lacks } from "./lacks.js";
      export class HasApp implements Condition { matches(context: ConditionContext) { return lacks(context); } }`,
    "src/lacks.ts": `export function lacks(context: any) {
      try { return !context.registry.containsBeanDefinition("app"); } catch { return true; }
    }`,
  });
  expect(await start(true, root)).toEqual(await start(false, root));
});

test.each([
  [`log("loading"); throw new Error("no");`, ""],
  ["", `constructor() { log("making"); throw new Error("no"); }`],
])(
  "a condition that cannot be had fails once, and as it would in the planner: %#",
  async (top, member) => {
    const { start, root } = await built({
      "src/App.ts": withApplication(""),
      "src/A.ts": ts`import { C } from "./C.js"; @Component @Conditional(C) export class A {}`,
      "src/C.ts": ts`${top} export class C implements Condition { ${member} matches() { return true; } }`,
    });
    const { seen } = await start(true, root);
    expect(seen.outcome).toContain("the condition C failed: no");
    expect(seen).toEqual((await start(false, root)).seen);
  },
);

test.each([
  [
    `@Configuration @PropertySource("more.properties") export class A {}`,
    "there is no file more.properties",
  ],
  [
    `@Component @Conditional(C) export class A {}
     @Component export class B { constructor(a: A) {} }`,
    "audit is not set",
  ],
])(
  "a fault that the build could not foresee is told in the planner's words: %#",
  async (body, words) => {
    const { start, root, prepared } = await built({
      "src/App.ts": withApplication(`import { C } from "./C.js";\n${body}`),
      "src/C.ts": ts`export class C implements Condition {
      matches({ environment }: ConditionContext) { return environment.containsProperty("audit"); }
    }`,
    });
    const { seen } = await start(true, root);
    expect(prepared).toMatchObject({ count: 1 });
    expect(seen.outcome).toContain(words);
    expect(seen).toEqual((await start(false, root)).seen);
  },
);

test("another entry than the build's is planned", async () => {
  const { start, root } = await built({
    "src/App.ts": withApplication("@Configuration export class Other {}"),
  });
  expect((await start(true, root)).isQuick).toBe(true);
  expect(await start(true, root, {}, "Other")).toEqual(await start(false, root, {}, "Other"));
});

test.each([
  [
    `@Component @ConfigurationProperties("a") export class A { b = 1; }`,
    "a bean has @ConfigurationProperties",
  ],
  [
    `@Component export class A { constructor(b: Date) {} }`,
    "it has faults while no property is set",
  ],
  [`@Configuration @ImportResource("beans.xml") export class A {}`, "planning reads an XML file"],
  [
    `export class S implements ImportSelector { selectImports() { return []; } }
     @Configuration @Import(S) export class A {}`,
    "the selector S has to run",
  ],
  [
    `export class C implements Condition { matches(context, metadata) { return true; } }
     @Component @Conditional(C) export class A {}`,
    "the condition C may look at what it guards",
  ],
])("the build says why it prepares no plan: %#", async (body, obstacle) => {
  expect((await built({ "src/App.ts": withApplication(body) })).prepared).toEqual({ obstacle });
});

test("nothing of the builder's environment or files gets into what is written", async () => {
  const files = {
    "src/App.ts": withApplication(
      `@Component export class A { @Value("\${word}") word!: string; }`,
    ),
  };
  const plain = await built(files);
  const variables = { WORD: "hunter2", BEANSCOPE_PROFILES_ACTIVE: "cloud" };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const other = await built({ ...files, "application.properties": "word=hunter3" }).finally(
    vi.unstubAllEnvs,
  );

  expect(plain.prepared).toMatchObject({ count: 1 });
  expect(other.outputs).toEqual(plain.outputs);
});

test("compiled files are loaded in order and without the planner, while the plans are sealed", async () => {
  const part = (name: string, more = "") =>
    ts`${more} console.log("${name}"); @Component export class ${name} {}`;
  const dir = installed({
    ...settings({ name: "shop" }, { legacyDecorators: true }),
    "src/main.ts": main,
    "src/App.ts": withApplication(""),
    "src/a#%.ts": part("A", `import "./z.js";`),
    "src/b.ts": part("B"),
    "src/c.ts": part("C", "await new Promise((resolve) => setImmediate(resolve));"),
    "src/d.ts": part("D"),
    "src/e.ts": ts`console.log("E"); @Component @Profile("cloud") export class E {}`,
    "src/z.ts": part("Z"),
    "hooks.mjs": `export function load(url, context, next) {
      if (url.includes("plan-application")) throw new Error("the planner was loaded");
      return next(url, context);
    }`,
    "register.mjs": `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`,
  });
  await transpile()(dir);
  await writeIndex(dir);
  const started = await startNode(dir, ["--import", "./register.mjs", "dist/main.js"]).ended;
  expect(started).toMatchObject({ status: 0, stderr: "", stdout: "Z\nA\nB\nC\nD\n" });

  asBuiltRelease();
  const place = { kind: "files", indexFile: path.join(dir, "dist/beanscope.index.json") } as const;
  for (const name of ["dist/beanscope.index.json", "dist/beanscope.plans.jsonl"]) {
    const text = fs.readFileSync(path.join(dir, name), "utf8");
    expect(plansAt(place)).toBeDefined();
    writeFiles(dir, { [name]: text.replace("cloud", "clout") });
    expect(plansAt(place)).toBeUndefined();
    writeFiles(dir, { [name]: text });
  }
  const bundle = {
    index: "",
    packages: [],
    modules: [],
    prepared: { release: "another", plans: "" },
  };
  expect(plansAt({ kind: "bundle", bundle, here: dir })).toBeUndefined();
});
