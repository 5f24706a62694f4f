import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { tempProject, writeFiles } from "../support/project.js";
import { eventually, watched } from "./support.js";

const beans = {
  "package.json": `{ "type": "module" }`,
  "src/Beans.ts": ts`
    export interface Clock {}
    @Component @Profile("prod") export class Real implements Clock {}
    @Component @Profile("test") export class Frozen implements Clock {}
    @Component export class Shop implements CommandLineRunner {
      constructor(readonly clock: Clock, readonly name: Value<string, "\${shop.name}">) {}
      run(...args: string[]) { console.log([this.name, this.clock.constructor.name, ...args].join(" ")); }
      @PreDestroy shut() { console.log("shut"); }
    }`,
};

function mainFile(body: string) {
  return {
    "src/main.ts": `import { run } from "beanscope";\nimport { App } from "./App.js";\n${body}`,
  };
}

const start = `await run(App, { profiles: "prod", properties: { "shop.name": "Mill" } })`;
const output = ({ live }: ReturnType<typeof watched>) =>
  live.state().log.flatMap((entry) => (entry.kind === "output" ? entry.text : []));

test("the main file's imports, options and rest all run, and a save of it restarts", async () => {
  const project = watched({
    ...beans,
    "src/tracing.ts": `console.log("tracing");`,
    ...mainFile(`import "./tracing.js";
      if (import.meta.main) console.log((${start}).getBean("shop").name, "listens");`),
  });
  await project.until(() => project.lines().includes("Mill listens"));
  expect(output(project)).toEqual(["tracing", "Mill Real", "Mill listens"]);
  expect(project.live.state()).toMatchObject({
    application: "ready",
    plan: { mainFile: "src/main.ts", profiles: ["prod"], problems: [] },
  });

  project.save(mainFile(`await run(App, { profiles: "test", args: ["--shop.name=Inn"] });`));
  await project.prints("Inn Frozen --shop.name=Inn");
  expect(output(project).slice(3)).toEqual(["shut", "Inn Frozen --shop.name=Inn"]);
});

test("options that are not constants are planned as the main file really gives them, in one run", async () => {
  const project = watched({
    ...beans,
    "src/stage.ts": `export const stage = () => "prod";`,
    ...mainFile(`import { stage } from "./stage.js";
      console.log("main");
      await run(App, { profiles: stage(), properties: { "shop.name": ["Mill"].join() } });`),
  });
  const { plan } = await project.prints("Mill Real");
  expect(output(project)).toEqual(["main", "Mill Real"]);
  expect(plan.profiles).toEqual(["prod"]);
  expect(plan.problems.map(({ code }) => code)).toEqual(["unknown-setting", "unknown-setting"]);

  project.save({ "src/stage.ts": `export const stage = () => "none";` });
  const blocked = await project.reaches("blocked");
  expect(blocked.plan.problems[0]).toMatchObject({ code: "missing-bean", severity: "error" });

  project.save({ "src/stage.ts": `export const stage = () => "test";` });
  await project.prints("Mill Frozen");
  expect(project.beans()).toContain("frozen");
});

test("an option that differs at each start restarts nothing by itself", async () => {
  const project = watched({
    ...beans,
    ...mainFile(`await run(App, { profiles: "prod", properties: { "shop.name": process.pid } });`),
  });
  await project.reaches("ready");
  project.live.restart();
  await project.until(({ application }) => application === "ready" && project.runs() === 2);
  const [first, , second] = output(project);
  expect([output(project).length, first === second]).toEqual([3, false]);
});

test("a variable that is set in a way which the source does not show starts the application all the same", async () => {
  const project = watched({
    ...beans,
    "src/secrets.js": `process.env.SHOP_NAME = "Vault"; process.env.DB_PASSWORD = "hunter2hunter2";`,
    ...mainFile(`import "./secrets.js";
      await run(App, { profiles: "prod" });
      console.log("got", process.env.DB_PASSWORD);`),
  });
  await project.until(() => project.lines().includes("got ******"));
  expect(output(project)).toEqual(["Vault Real", "got ******"]);
  expect(project.live.state().plan.problems).toEqual([]);
});

test("with an error in the plan no bean is made, and the error is the only problem", async () => {
  const project = watched({ ...beans, ...mainFile(`console.log("main"); await run(App);`) });
  await project.until(() => project.lines().includes("main"));
  project.save(mainFile(`console.log("again"); throw new Error("follows"); await run(App);`));
  await project.until(() => project.lines().includes("again"));
  expect(project.live.state()).toMatchObject({ application: "blocked", problems: [] });
  project.save(mainFile(start));
  await project.prints("Mill Real");
  expect(output(project)).toEqual(["main", "again", "Mill Real"]);
});

test("the .env that it loads is watched, from before it exists, and its secrets are masked", async () => {
  const project = watched({
    ...beans,
    ...mainFile(`try { process.loadEnvFile(); } catch {}
      await run(App, { profiles: "prod" });
      console.log("token", process.env.API_TOKEN);`),
  });
  await project.reaches("blocked");
  project.save({ ".env": "SHOP_NAME=Mill\nAPI_TOKEN=0123456789" });
  await project.until(() => project.lines().includes("token ******"));
  project.save({ ".env": "SHOP_NAME=Inn" });
  await project.prints("Inn Real");
  expect(project.lines()).toContain("restarting: .env changed");
});

test("a file that --env-file names is watched outside the project, with no main file", async () => {
  const outside = tempProject({ vars: "SHOP_NAME=Mill\nSPRING_PROFILES_ACTIVE=prod" });
  const file = path.join(outside, "vars");
  const project = watched(beans, { planOptions: { envFiles: [file] } });
  await project.prints("Mill Real");
  writeFiles(outside, { vars: "SHOP_NAME=Inn\nSPRING_PROFILES_ACTIVE=test" });
  await project.prints("Inn Frozen");
  fs.rmSync(file);
  const { plan } = await project.reaches("blocked");
  expect(plan.problems[0].message).toMatch(/--env-file names .*vars, and there is no such file/);
});

test("what it throws is shown at its line, before the start and after it", async () => {
  const project = watched({ ...beans, ...mainFile(`throw new Error("early");\n${start};`) });
  await project.reaches("failed");
  expect(project.messages()).toMatch(/^error start-failed: early\s+src\/main.ts:3/);
  project.save(mainFile(`${start};\nthrow new Error("late");`));
  await project.until(() => project.lines().includes("shut"));
  expect(project.messages()).toMatch(/application crashed: late\s+src\/main.ts:4/);
});

test("it may close the context and go on", async () => {
  const project = watched({
    ...beans,
    ...mainFile(`await (${start}).close();
      setTimeout(() => console.log("done"), 50);`),
  });
  await project.reaches("exited");
  await eventually(() => expect(output(project)).toEqual(["Mill Real", "shut", "done"]));
});

test("one that never calls run leaves the start to the explorer, as under beanscope run", async () => {
  const planOptions = { profiles: ["test"], properties: { "shop.name": "Inn" } };
  const project = watched(
    { ...beans, ...mainFile(`if (globalThis.never) ${start};`) },
    { planOptions },
  );
  await project.prints("Inn Frozen");
});

test("with --entry it does not run", async () => {
  const planOptions = { entries: ["App"], profiles: ["test"], properties: { "shop.name": "Inn" } };
  const project = watched(
    { ...beans, ...mainFile(`console.log("main"); ${start};`) },
    { planOptions },
  );
  const { plan } = await project.prints("Inn Frozen");
  expect([plan.mainFile, output(project)]).toEqual([undefined, ["Inn Frozen"]]);
});
