// What check, why and report take from the main file and from .env files, without running either.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { planOrSurvey } from "../../src/application/main/launch.js";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { ProjectEnvironment } from "../../src/environment/environment.js";
import { Project } from "../../src/source/project.js";
import { beanscope, bin, repository, startNode } from "../support/command.js";
import { link } from "../support/install.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject } from "../support/project.js";

const head = `import { run } from "beanscope";\nimport { App } from "./App.js";\n`;
const app = ts`
  @Application export class App {}
  @Component @Profile("prod") export class Live {}`;

function project(main: string, files: Files = {}) {
  const dir = tempProject({
    "package.json": `{ "type": "module" }`,
    "src/App.ts": app,
    "src/main.ts": head + main,
    ...files,
  });
  link(path.join(repository, "node_modules/dotenv"), path.join(dir, "node_modules/dotenv"));
  return dir;
}

async function launched(main: string, files: Files = {}, options = {}) {
  const opened = new Project(project(main, files));
  const code = projectLoader(loaderSetupOf(opened));
  const { plan, options: used } = await planOrSurvey(opened, options, { code });
  const variables = Object.fromEntries(used.variables.map(({ key, value }) => [key, value]));
  const environment = new ProjectEnvironment(plan.environment, variables);
  return {
    plan,
    variables,
    problems: plan.problems.map(({ severity, code, message }) => `${severity} ${code}: ${message}`),
    codes: plan.problems.map(({ severity, code }) => `${severity} ${code}`),
    find: (key: string) => environment.find(key),
  };
}

describe("constant options", () => {
  test.each([
    `await run(App, { profiles: "prod" });`,
    `const options = { profiles: ["prod"] } as const; await run(App, options);`,
    `async function main() { const profiles = "prod"; await run(App, { profiles }); } void main();`,
    `import { stage } from "./stage.js"; await run(App, { ...{ profiles: stage.name } });`,
    `import * as scope from "beanscope"; await scope.run([App], { profiles: "prod" });`,
    `await run(App, { args: ["--spring.profiles.active=prod"] });`,
    `const { App: Late } = await import("./App.js"); await run(Late, { profiles: "prod" });`,
  ])("%s", async (main) => {
    const { plan, problems } = await launched(main, {
      "src/stage.ts": `export const stage = { name: "prod" };`,
    });
    expect([plan.mainFile, plan.profiles, problems]).toEqual(["src/main.ts", ["prod"], []]);
  });

  test.each([`import { start } from "./start.js"; start();`, `await import("./start.js");`])(
    "the call may stand in another file: %s",
    async (main) => {
      const start = `${head}export const start = () => run(App, { profiles: "prod" });`;
      const { plan } = await launched("", { "src/main.ts": main, "src/start.ts": start });
      expect([plan.mainFile, plan.profiles]).toEqual(["src/main.ts", ["prod"]]);
    },
  );

  test("the call chooses among several applications, or names packages", async () => {
    const files = { "src/admin/Admin.ts": ts`@Application export class Admin {}` };
    const admin = await launched(`import { Admin } from "./admin/Admin.js"; run(Admin);`, files);
    expect([admin.plan.entries, admin.problems]).toEqual([["admin.Admin"], []]);
    const scan = await launched(`run({ packages: "admin" });`, files);
    expect(scan.plan.definitions.map(({ name }) => name)).toEqual(["admin"]);
  });

  test("flags win over them, and --entry leaves the main file out", async () => {
    const main = `await run(App, { profiles: "prod", properties: { a: 1,\n b: true } });`;
    const flagged = await launched(main, {}, { profiles: ["dev"], properties: { a: "2" } });
    expect(flagged.plan.profiles).toEqual(["dev"]);
    expect(flagged.find("a")).toMatchObject({ value: "2", origin: "-D" });
    expect(flagged.find("b")).toMatchObject({ value: "true", origin: "src/main.ts:4" });
    const { plan } = await launched(main, {}, { entries: ["App"] });
    expect([plan.mainFile, plan.profiles]).toEqual([undefined, []]);
  });

  test("why names the line that activates a profile", async () => {
    const { stdout } = await beanscope(
      project(`await run(App, { profiles: "x" });`),
      "why",
      "Live",
    );
    expect(stdout).toContain("profile x is active (src/main.ts:3)");
  });

  test("an option that run refuses is an error", async () => {
    const { plan, problems } = await launched(`await run(App, { profile: "prod" });`);
    expect(problems).toEqual(["error unknown-option: run has no option profile"]);
    expect(plan.problems[0].advice).toContain("profiles");
  });
});

describe("options that are not constants", () => {
  const needy = {
    "src/Needy.ts": ts`
      import type { Live } from "./App.js";
      export class Absent {}
      @Component export class NeedsLive { constructor(live: Live) {} }
      @Component export class NeedsPort { @Value("\${server.port}") port!: number; }
      @Component export class NeedsAbsent { constructor(absent: Absent) {} }`,
  };
  const sureErrors = async (main: string, options = {}) =>
    (await launched(main, needy, options)).problems
      .filter((each) => each.startsWith("error"))
      .map((each) => /Needs(\w+)/.exec(each)?.[1]);

  test("only the errors that they cannot change stay errors", async () => {
    expect(await sureErrors(`run(App);`)).toEqual(["Live", "Port", "Absent"]);
    expect(await sureErrors(`run(App, { profiles: pick() });`)).toEqual(["Absent"]);
    expect(await sureErrors(`run(App, load());`)).toEqual(["Absent"]);
    const port = `run(App, { properties: { "server.port": pick() } });`;
    expect(await sureErrors(port)).toEqual(["Live", "Absent"]);
    expect(await sureErrors(`process.env.SERVER_PORT ??= "1"; run(App);`)).toEqual([
      "Live",
      "Absent",
    ]);
    const other = `run(App, { properties: { "config-check": pick() } });`;
    expect(await sureErrors(other)).toEqual(["Live", "Port", "Absent"]);
  });

  test("a flag settles them", async () => {
    const main = `run(App, { profiles: pick(), properties: { a: pick() } });`;
    expect((await launched(main)).codes).toEqual(Array(2).fill("warning unknown-setting"));
    const flags = { profiles: ["dev"], properties: { a: "1" } };
    expect((await launched(main, {}, flags)).codes).toEqual([]);
  });

  test.each([
    `const profiles = ["a"]; if (x) profiles.push("prod"); run(App, { profiles });`,
    `const options = { profiles: "a" }; options.profiles = x; run(App, options);`,
    `const profiles = "a"; const go = (profiles: string) => run(App, { profiles });`,
    `let profiles = "a"; run(App, { profiles });`,
    `import { stage } from "some-package"; run(App, { profiles: stage });`,
    `if (x) run(App, { profiles: "a" }); else run(App);`,
    `void Promise.resolve(App).then(run);`,
  ])("nothing is taken for a constant in %s", async (main) => {
    const { plan, codes } = await launched(main);
    expect([plan.profiles, codes]).toEqual([[], ["warning unknown-setting"]]);
  });

  test("check and why say so", async () => {
    const dir = project(`await run(App, { profiles: process.env.STAGE });`);
    expect((await beanscope(dir, "check")).stdout).toMatchInlineSnapshot(`
      "warning unknown-setting: the option profiles of run is not a constant

        src/main.ts:3
        3 │ await run(App, { profiles: process.env.STAGE });
          │                            ^^^^^^^^^^^^^^^^^

        This plan takes no profile from it.

        To plan with a value, pass --profile <name>.

      1 bean · 2 classes · 1 warning
      "
    `);
    expect((await beanscope(dir, "why", "Live")).stdout).toContain("is not a constant");
  });
});

describe(".env", () => {
  const files = { ".env": "# a note\nSHOP_A=env\nSHOP_B=env\n", "ops/other.env": "SHOP_A=other\n" };
  const both = { SHOP_A: "env", SHOP_B: "env" };
  const other = { SHOP_A: "other" };
  const mixed = { SHOP_A: "other", SHOP_B: "env" };
  const dotenv = `import dotenv, { config } from "dotenv";`;

  test.each([
    [`import "dotenv/config";`, both],
    [`await import("dotenv/config");`, both],
    [`import "./env.js";`, both],
    [`${dotenv} dotenv.config();`, both],
    [`(await import("dotenv")).config({ quiet: true });`, both],
    [`${dotenv} config({ path: "ops/other.env" });`, other],
    [`${dotenv} config({ path: ["ops/other.env", ".env", "gone"] });`, mixed],
    [`${dotenv} config(); config({ path: "ops/other.env" });`, both],
    [`${dotenv} config(); config({ path: "ops/other.env", override: true });`, mixed],
    [`${dotenv} config({ processEnv: {} });`, {}],
    [`try { process.loadEnvFile(); } catch {}`, both],
    [`import fs from "node:fs"; if (fs.existsSync(".env")) process.loadEnvFile();`, both],
    [`class Env { static load() { process.loadEnvFile(); } } Env.load();`, both],
    [`import { loadEnvFile } from "node:process"; loadEnvFile("ops/other.env");`, other],
    [`process.loadEnvFile(new URL("../ops/other.env", import.meta.url));`, other],
    [
      `import path from "node:path"; const file = path.join(import.meta.dirname, "..", ".env");
       process.loadEnvFile(file);`,
      both,
    ],
  ])("the plan has the variables that really come of %s", async (loading, expected) => {
    const all = { ...files, "src/env.ts": `import { config } from "dotenv"; config();` };
    const show = `console.error(JSON.stringify({ SHOP_A: process.env.SHOP_A, SHOP_B: process.env.SHOP_B }));`;
    const main = `${loading}\n${show}\nawait run(App);`;
    const { variables, problems } = await launched(main, all);
    expect([variables, problems]).toEqual([expected, []]);
    expect(JSON.parse((await beanscope(project(main, all), "run")).stderr)).toEqual(expected);
  });

  test("it does not count where nothing loads it, or only after the start", async () => {
    expect((await launched(`await run(App);`, files)).variables).toEqual({});
    expect((await launched(`await run(App); process.loadEnvFile();`, files)).variables).toEqual({});
  });

  test.each([
    `if (process.env.STAGE === "dev") process.loadEnvFile();`,
    `process.env.STAGE && (await import("dotenv/config"));`,
  ])("one that is loaded in a branch counts, and that is said: %s", async (loading) => {
    const { variables, problems } = await launched(`${loading} await run(App);`, files);
    expect([variables, problems]).toEqual([
      both,
      ["warning unknown-setting: whether src/main.ts loads .env is decided when it runs"],
    ]);
    expect((await launched(`${loading} await run(App);`)).problems).toEqual([]);
  });

  test("a value has its line, and the shell wins", async () => {
    const main = `import "dotenv/config"; await run(App);`;
    const text = `KEY="one\nSHOP_B=two"\r\n\r\nexport SHOP_A = 1\nSHOP_C=3`;
    const { find, variables } = await launched(main, { ".env": text }, { shell: { SHOP_C: "0" } });
    expect(variables).toEqual({ KEY: "one\nSHOP_B=two", SHOP_A: "1" });
    expect(find("shop.a")).toMatchObject({ origin: ".env:4", at: { file: ".env", line: 4 } });
  });

  test("a line that its parser passes over gets a warning", async () => {
    const main = `process.loadEnvFile(); await run(App);`;
    expect((await launched(main, { ".env": "A=1\nPASSWORD hunter2\n" })).problems).toEqual([
      "warning unread-variable: loadEnvFile reads no variable from line 2 of .env",
    ]);
    const { plan } = await launched(`import "dotenv/config"; run(App);`, {
      ".env": Buffer.from("\ufeffA=1\n", "utf16le"),
    });
    expect(plan.problems.map(({ advice }) => advice)).toEqual([
      "Save it as UTF-8 without a byte-order mark.",
    ]);
  });

  test.each([
    "process.loadEnvFile(`.env.${process.env.NODE_ENV}`);",
    `import "dotenv-flow/config";`,
    `Object.assign(process.env, await secrets());`,
  ])("what cannot be followed is said: %s", async (loading) => {
    expect((await launched(`${loading} run(App);`)).codes).toEqual(["warning unknown-setting"]);
  });

  test("a condition finds its variables in process.env, which is then as before", async () => {
    const { plan } = await launched(`import "dotenv/config"; run(App);`, {
      ...files,
      "src/Guarded.ts": ts`
        export class HasA implements Condition { matches() { return process.env.SHOP_A === "env"; } }
        @Component @Conditional(HasA) export class Guarded {}`,
    });
    expect(plan.definitions.map(({ name }) => name)).toContain("guarded");
    expect(process.env.SHOP_A).toBeUndefined();
  });

  test("--env-file counts in every command: a later file wins, then main's, and the shell over all", async () => {
    const dir = project(`import "dotenv/config"; await run(App);`, {
      ".env": "DOTENV_CONFIG_QUIET=true\nA=main\nB=main\nC=main\nD=main",
      "ops/one": "A=one\nB=one\nC=one\nSPRING_PROFILES_ACTIVE=prod",
      "ops/two": "\ufeffA=two\r\n  \r\nB=two",
      "src/Show.ts": ts`@Component export class Show {
        constructor(all: Value<string, "\${a} \${b} \${c} \${d}">) { console.log(all, process.env.B); } }`,
    });
    const flags = ["--env-file", "one", "--env-file=two"];
    const inOps = (...args: string[]) =>
      startNode(path.join(dir, "ops"), [bin, ...args, "..", ...flags], { A: "shell" }).ended;
    expect((await inOps("run")).stdout).toContain("shell two one main two\n");
    expect((await inOps("why", "Live")).stdout).toContain("profile prod is active (ops/one:4)");
    fs.rmSync(path.join(dir, "ops/two"));
    const missing = await inOps("check");
    expect([missing.status === 0, missing.stderr]).toEqual([false, expect.stringContaining("two")]);
  });
});
