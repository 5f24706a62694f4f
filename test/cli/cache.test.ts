import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { bin, shell, startNode } from "../support/command.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject, writeFiles } from "../support/project.js";
import { eventually, printing, watched } from "../watch/support.js";

const folder = "node_modules/.cache/beanscope";
const application = {
  "src/App.ts": ts`@Application() export class App {}`,
  ...printing(`"one"`),
  "tsconfig.json": `{ /* strict */ "compilerOptions": { "strict": true, }, }`,
};
const installed = { "node_modules/.keep": "" };
const spy = `process.on("exit", () => console.error(
  ["typescript.js", "parser.cjs", "esbuild/lib"].filter((name) => Object.keys(require.cache).join().includes(name)).join()));`;

/** Its commands give their output, and the compilers that they loaded. */
function project(files: Files = { ...application, ...installed }, env: NodeJS.ProcessEnv = {}) {
  const root = tempProject({ ...files, "spy.cjs": spy });
  const command = async (...args: string[]) => {
    const variables = { BEANSCOPE_CACHE_DIR: "", ...env };
    const { stdout, stderr } = await startNode(root, ["-r", "./spy.cjs", bin, ...args], variables)
      .ended;
    return { stdout: stdout.trim(), loaded: stderr.trim() };
  };
  const cached = (dir = folder) =>
    fs.readdirSync(path.join(root, dir)).map((name) => path.join(root, dir, name));
  return { root, command, cached, run: () => command("run", "--once") };
}
const cold = (stdout: string) => ({ stdout, loaded: "parser.cjs,esbuild/lib" });
const warm = (stdout: string) => ({ stdout, loaded: "" });

test("a second start loads no compiler, and an edit that keeps size and time is seen", async () => {
  const { root, run, command } = project();
  expect(await Promise.all([run(), run()])).toMatchObject([{ stdout: "one" }, { stdout: "one" }]);
  expect(await run()).toEqual(warm("one"));
  const fresh = await command("report", "--json", "--no-exec");
  expect(await command("report", "--json")).toEqual(warm(fresh.stdout));

  const file = path.join(root, "src/Main.ts");
  const { atime, mtime } = fs.statSync(file);
  writeFiles(root, printing(`"two"`));
  fs.utimesSync(file, atime, mtime);
  expect(await run()).toEqual(cold("two"));
});

test("a damaged file and another project's are passed over, and replaced", async () => {
  const [{ run, cached }, other] = [project(), project()];
  await Promise.all([run(), other.run()]);
  const [facts, modules] = cached();
  fs.copyFileSync(other.cached()[0]!, facts!);
  fs.writeFileSync(
    modules!,
    fs.readFileSync(modules!, "latin1").replaceAll('"one"', '"bad"'),
    "latin1",
  );
  expect(await run()).toEqual(cold("one"));
  expect(await run()).toEqual(warm("one"));
});

test("a cache that cannot be written is done without", async () => {
  const { run } = project({ ...application, "node_modules/.cache": "a file" });
  expect(await run()).toEqual(cold("one"));
});

test("a named folder keeps 64 files of ours, all of others, and no property values", async () => {
  const old = Array.from({ length: 70 }, (_, n) => [`kept/${`${n}`.padStart(16, "0")}.facts`, ""]);
  const files = {
    ...application,
    ...Object.fromEntries(old),
    "kept/notes.txt": "",
    "application.properties": "password=hunter2",
  };
  const { run, cached } = project(files, { BEANSCOPE_CACHE_DIR: "kept" });
  await run();
  expect(cached("kept")).toHaveLength(65);
  expect(cached("kept").at(-1)).toMatch(/notes\.txt$/);
  expect(
    cached("kept")
      .map((file) => fs.readFileSync(file, "latin1"))
      .join(),
  ).not.toContain("hunter2");
  expect(await run()).toEqual(warm("one"));
});

test("a member of a workspace uses the workspace's node_modules", async () => {
  const { command, cached } = project({
    ...installed,
    "package.json": `{ "workspaces": ["app"] }`,
    "app/package.json": `{ "name": "app" }`,
    "app/src/App.ts": application["src/App.ts"],
  });
  await command("report", "app");
  expect(cached().map(path.extname)).toEqual([".facts"]);
});

test.for([
  [
    "a survey",
    {
      ...installed,
      "src/A.ts": `import { injectable } from "inversify"; @injectable() export class A {}`,
    },
    [],
  ],
  ["--no-exec", { ...installed, ...application }, ["--no-exec"]],
  ["a project without node_modules", application, []],
] as const)("%s gets no file written into the project", async ([, files, flags]) => {
  const { root, command } = project(files);
  const before = fs.readdirSync(root, { recursive: true });
  expect((await command("report", ...flags)).stdout).not.toBe("");
  expect(fs.readdirSync(root, { recursive: true })).toEqual(before);
});

test("diff writes no cache", async () => {
  const kept = tempProject();
  const { root, command } = project(application, { BEANSCOPE_CACHE_DIR: kept });
  await shell(
    root,
    "git init -q && git add . && git -c user.name=a -c user.email=a@b commit -qm a",
  );
  writeFiles(root, { "src/New.ts": ts`@Component() export class New {}` });
  expect((await command("diff", "HEAD")).stdout).toContain("New");
  expect(fs.readdirSync(kept)).toEqual([]);
  await command("report");
  expect(fs.readdirSync(kept)).not.toEqual([]);
});

test("the explorer fills the cache too", async () => {
  const { root, prints, live } = watched({ ...application, ...installed, "spy.cjs": spy });
  await prints("one");
  await eventually(() =>
    expect(fs.readdirSync(path.join(root, folder)).map(path.extname)).toEqual([
      ".facts",
      ".modules",
    ]),
  );
  await live.close();
  const { stdout, stderr } = await startNode(root, ["-r", "./spy.cjs", bin, "run", "--once"]).ended;
  expect([stdout, stderr]).toEqual(["one\n", "\n"]);
});

test.each([`console.log("connected")`, `throw new Error("refused")`])(
  "a timer that a condition leaves does not go off while the cache is written: %s",
  async (statement) => {
    const { command, cached } = project({
      ...application,
      ...installed,
      "src/Late.ts": ts`export class Late { matches() { setTimeout(() => { ${statement}; }); return true; } }
        @Service() @Conditional(Late) export class Guarded {}`,
    });
    const { stdout } = await command("report", "--json");
    expect(JSON.parse(stdout).beans).toHaveLength(3);
    expect(cached()).toHaveLength(2);
  },
);
