import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { app, main, printing, watched } from "./support.js";

const field = main(
  `@Value("\${greeting:none}") g!: string; @PostConstruct() open() { console.log(this.g); }`,
);

test("a properties file is followed before it exists, while it is broken, and when it goes", async () => {
  const { root, save, prints, reaches, until, lines } = watched(field);
  await prints("none");
  save({ "resources/application.properties": "greeting=hello" });
  await prints("hello");
  save({ "resources/application.properties": "greeting=\\u12" });
  const { plan } = await reaches("blocked");
  expect(plan?.problems[0]?.at.file).toBe("resources/application.properties");
  fs.rmSync(path.join(root, "resources"), { recursive: true });
  await until(() => lines().lastIndexOf("none") > lines().indexOf("hello"));
});

test("what tsconfig extends is followed, also outside the project", async () => {
  const base = (target: string) => ({
    "base.json": `{ "compilerOptions": { "paths": { "word": ["./app/src/${target}.ts"] } } }`,
  });
  const { save, prints, reaches } = watched(
    {
      ...base("one"),
      "app/tsconfig.json": `{ "extends": "../base.json" }`,
      "app/src/App.ts": app["src/App.ts"],
      "app/src/Main.ts": printing("word", `import { word } from "word";`)["src/Main.ts"],
      "app/src/one.ts": `export const word = "one";`,
      "app/src/two.ts": `export const word = "two";`,
    },
    { dir: "app" },
  );
  await prints("one");
  save({ "base.json": `{ "compilerOptions": ` });
  expect((await reaches("blocked")).plan?.problems[0]?.at.file).toBe("../base.json");
  save(base("two"));
  await prints("two");
});

test("imported JSON and JavaScript are followed, be they missing or imported late", async () => {
  const { save, prints, reaches } = watched({
    ...main(
      `@PostConstruct() async open() { console.log(data.n, (await import("../late" + ".js")).n); }`,
      `import data from "../data.json";`,
    ),
    "late.js": "export const n = 1;",
  });
  await reaches("failed");
  save({ "data.json": `{ "n": 1 }` });
  await prints("1 1");
  save({ "data.json": `{ "n": 2 }` });
  await prints("2 1");
  save({ "late.js": "export const n = 2;" });
  await prints("2 2");
});

test("a tsconfig that extends a missing file recovers when that is written", async () => {
  const { save, prints, until, runs } = watched({
    ...printing("1"),
    "tsconfig.json": `{ "extends": "./base.json" }`,
  });
  expect((await prints("1")).plan?.problems).toMatchObject([{ code: "invalid-tsconfig" }]);
  save({ "base.json": "{}" });
  await until(({ plan }) => plan?.problems.length === 0 && runs() === 2);
});

test("a broken XML file blocks the start until it is mended", async () => {
  const { save, prints, reaches } = watched({
    ...printing("1"),
    "src/App.ts": ts`@Application() @ImportResource("beans.xml") export class App {}`,
    "resources/beans.xml": "<beans>\n<bean",
  });
  expect((await reaches("blocked")).plan?.problems[0]?.at).toMatchObject({
    file: "resources/beans.xml",
    line: 2,
  });
  save({ "resources/beans.xml": "<beans/>" });
  await prints("1");
});

test("a .gitignore above the project takes a class out of the plan", async () => {
  const { save, until, beans } = watched(
    {
      ".git/HEAD": "",
      "app/src/App.ts": app["src/App.ts"],
      "app/src/Main.ts": printing("1")["src/Main.ts"],
    },
    { dir: "app", mayStart: false },
  );
  await until(() => beans().includes("main"));
  save({ ".gitignore": "Main.ts" });
  await until(() => !beans().includes("main"));
});

test("test files, unrelated files and saves that change nothing cause no restart", async () => {
  const { root, save, prints, until, lines } = watched(printing("1"));
  await prints("1");
  // In place, since a file that is emptied and written again has changed twice.
  fs.writeFileSync(path.join(root, "src/Main.ts"), printing("1")["src/Main.ts"], { flag: "r+" });
  save({ "notes.md": "", "src/data.json": "{}", "src/Main.test.ts": ts`export class T {}` });
  await until(({ plan, isPlanning }) => plan?.skipped.length === 1 && !isPlanning);
  save(printing("2"));
  await prints("2");
  expect(lines().filter((line) => /restarting|^\d/.test(line))).toEqual([
    "1",
    "restarting: src/Main.ts changed",
    "2",
  ]);
});

test("an application that writes into its own folder, even its own sources, runs once", async () => {
  const { prints, until, runs, lines, live } = watched({
    "state.json": "0",
    ...main(
      `@PostConstruct() async open() {
        mkdirSync("logs");
        setInterval(() => appendFileSync("logs/app.log", "line"), 5);
        writeFileSync("state.json", String(state + 1));
        writeFileSync("application.properties", "started=" + Date.now());
        await writeFile("src/Made.ts", "export class Made {} // " + Date.now());
        console.log("written");
      }`,
      `import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
       import { writeFile } from "node:fs/promises";
       import state from "../state.json";`,
    ),
  });
  await prints("written");
  await until(
    ({ plan, isPlanning }) => plan?.classes.some(({ name }) => name === "Made") && !isPlanning,
  );
  expect(lines().filter((line) => line.startsWith("restarting"))).toEqual([]);
  expect(lines().join()).toMatch(/not restarting: the application wrote .* itself/);
  expect([runs(), live.state().application]).toEqual([1, "ready"]);
});

test("a file that a condition asks for is followed as it comes and goes", async () => {
  const { root, save, until } = watched({
    ...app,
    "src/Mail.ts": ts`@Service @ConditionalOnResource("certs/mail.pem") export class Mail {}`,
  });
  const hasBeans = (count: number) => until(({ plan }) => plan?.definitions.length === count);
  await hasBeans(1);
  save({ "resources/certs/mail.pem": "" });
  await hasBeans(2);
  fs.rmSync(path.join(root, "resources/certs/mail.pem"));
  await hasBeans(1);
});

test("imported settings are followed, outside the project and by an absolute path", async () => {
  const { root, save, prints } = watched(
    {
      "app/src/App.ts": app["src/App.ts"],
      "app/src/Main.ts": field["src/Main.ts"],
      "app/application.yml": "spring.config.import: ../ops.yml",
      "ops.yml": "greeting: one",
    },
    { dir: "app" },
  );
  await prints("one");
  const imports = `[optional:file:${root}/app/own.yml, optional:configtree:${root}/secrets/]`;
  save({ "ops.yml": `greeting: two\nspring.config.import: ${imports}` });
  await prints("two");
  save({ "app/own.yml": "greeting: three" });
  await prints("three");
  save({ "secrets/greeting": "four\n" });
  await prints("four");
  save({ "secrets/greeting": "five\n" });
  await prints("five");
});

test("a new file in a config tree inside the project is noticed", async () => {
  const { save, prints } = watched({
    ...field,
    "application.yml": "spring.config.import: configtree:secrets/",
    "secrets/other": "x",
  });
  await prints("none");
  save({ "secrets/greeting": "hello" });
  await prints("hello");
});

test("a save does not change a random value", async () => {
  const reading = (word: string) =>
    main(`@Value("\${id}") a!: string; @Value("\${random.uuid}") b!: string;
      @PostConstruct() open() { console.log(this.a, this.b); console.log("${word}"); }`);
  const { save, prints, lines } = watched({
    ...reading("first"),
    "application.properties": "id=${random.value}",
  });
  await prints("first");
  save(reading("second"));
  await prints("second");
  const [before, after] = lines().filter((line) => /^[\da-f]{32} [\da-f-]{36}$/.test(line));
  expect(before).toBeDefined();
  expect(after).toBe(before);
});
