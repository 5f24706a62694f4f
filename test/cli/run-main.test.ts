import { expect, test, vi } from "vitest";
import { beanscope, bin, startNode } from "../support/command.js";
import { ts } from "../support/plan.js";
import { tempProject } from "../support/project.js";

const app = ts`
  @Application export class App implements CommandLineRunner {
    @Value("\${a} \${b:-} \${c:-}") values!: string;
    run() { console.log(this.values); }
    @PreDestroy shut() { console.log("shut"); }
  }`;

function project(main: string) {
  const head = `import { run } from "beanscope";\nimport { App } from "./App.js";\n`;
  return tempProject({
    "package.json": `{ "type": "module" }`,
    "src/App.ts": app,
    "src/main.ts": head + main,
  });
}

test("main.ts gives the options, which arguments and -D override, and --once waits for its end", async () => {
  const dir = project(`
    await run(App, { properties: { a: "main", b: "main", c: "main" } });
    setInterval(() => {}, 1000);
    await new Promise((done) => setImmediate(done));
    console.log("after");`);
  expect(await beanscope(dir, "run", "--once", "-D", "c=D", "--", "--b=arg", "--c=arg")).toEqual({
    status: 0,
    stdout: "main arg D\nafter\nshut\n",
    stderr: "",
  });
});

test("a signal closes an application that main.ts keeps alive", async () => {
  const dir = project(
    `await run(App); console.log("up"); await new Promise(() => setInterval(() => {}, 1000));`,
  );
  const { child, output, ended } = startNode(dir, [bin, "run", "-D", "a=1"]);
  await vi.waitUntil(() => output.stdout.includes("up") || output.stderr !== "", 60_000);
  child.kill("SIGTERM");
  expect(await ended).toEqual({ status: 0, stdout: "1 - -\nup\nshut\n", stderr: "" });
});

test("a main.ts that does not get to its call leaves the start to the command", async () => {
  const dir = project(`if (process.env.NEVER) await run(App);`);
  expect(await beanscope(dir, "run", "--once", "-D", "a=1")).toMatchObject({
    status: 0,
    stdout: "1 - -\nshut\n",
  });
});

test("what main.ts throws is shown at its line, before the start and after it", async () => {
  const before = await beanscope(
    project(`throw new Error("early");\nawait run(App);`),
    "run",
    "-D",
    "a=1",
  );
  expect(before).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "error start-failed: early

      src/main.ts:3
      3 │ throw new Error("early");
        │       ^
    ",
      "stdout": "",
    }
  `);
  const after = await beanscope(
    project(`await run(App);\nthrow new Error("late");`),
    "run",
    "-D",
    "a=1",
  );
  expect(after).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "error application-crashed: late

      src/main.ts:4
      4 │ throw new Error("late");
        │       ^
    ",
      "stdout": "1 - -
    shut
    ",
    }
  `);
});

test("check starts nothing when it has to load main.ts, and --entry stops that file at its call", async () => {
  const dir = tempProject({
    "src/main.ts": ts`
      import { run } from "beanscope";
      export class Always implements Condition { matches() { return true; } }
      @Application @Conditional(Always) export class App { constructor() { console.log("made"); } }
      await run(App);
      console.log("after");`,
  });
  const checked = await beanscope(dir, "check");
  expect([checked.status, checked.stderr, /made|after/.test(checked.stdout)]).toEqual([
    0,
    "",
    false,
  ]);
  expect(await beanscope(dir, "run", "--once", "--entry", "App")).toEqual({
    status: 0,
    stdout: "made\n",
    stderr: "",
  });
});
