import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { addJsonMember } from "../../src/source/edits/json-member.js";
import { bin, shell } from "../support/command.js";
import { installInto } from "../support/install.js";
import { ts } from "../support/plan.js";
import { type Files, tempProject } from "../support/project.js";

const init = (cwd: string, dir = "") => shell(cwd, `node "${bin}" init ${dir}`);
const read = (dir: string, file: string) => fs.readFileSync(path.join(dir, file), "utf8");
const installed = '"dependencies": { "beanscope": "1" }';

test("writes a project into a new folder, says what comes next, and has nothing to add later", async () => {
  const dir = tempProject();
  expect(await init(dir, "'My App'")).toMatchInlineSnapshot(`
    {
      "status": 0,
      "stderr": "",
      "stdout": "created  .gitignore
    created  package.json
    created  src/hello/Audience.ts
    created  src/hello/Greeter.test.ts
    created  src/hello/Greeter.ts
    created  src/hello/HelloApp.ts
    created  src/main.ts
    created  tsconfig.json
    created  vendor/beanscope-0.1.0.tgz
    created  vitest.config.mjs

    Next:
      cd 'My App'
      npm install
      npm run dev    opens the explorer
      npm run start  starts the application
      npm run test   runs the test
    ",
    }
  `);
  expect(JSON.parse(read(dir, "My App/package.json"))).toMatchObject({
    name: "my-app",
    type: "module",
    dependencies: { beanscope: expect.stringMatching(/^file:vendor\/beanscope-.*\.tgz$/) },
  });
  expect((await init(dir, "'My App'")).stdout).toBe(
    "Nothing is missing, so nothing was written.\n",
  );
});

test("keeps a CommonJS project's files, scripts, source root and test runner", async () => {
  const own = {
    "package.json": `{ "scripts": { "start": "node .", "test": "jest" }, ${installed} }`,
    "tsconfig.json": '{ "compilerOptions": { "rootDir": "lib" } }',
    "lib/main.ts": "export {};",
    "pnpm-lock.yaml": "",
  };
  const dir = tempProject(own);
  fs.symlinkSync("elsewhere", path.join(dir, ".gitignore"));
  expect((await init(dir)).stdout).toMatchInlineSnapshot(`
    "created  lib/hello/Audience.ts
    created  lib/hello/Greeter.ts
    created  lib/hello/HelloApp.ts
    added    scripts.build to package.json
    added    scripts.dev to package.json
    added    devDependencies.@types/node to package.json
    added    devDependencies.tsx to package.json
    added    devDependencies.typescript to package.json
    kept     .gitignore
    kept     lib/main.ts
    kept     tsconfig.json

    Change by hand:
      lib/main.ts: call run(HelloApp), with run from "beanscope".

    Next:
      pnpm install
      pnpm run dev  opens the explorer
    "
  `);
  expect(read(dir, "lib/main.ts")).toBe(own["lib/main.ts"]);
  expect(read(dir, "tsconfig.json")).toBe(own["tsconfig.json"]);
  expect(fs.existsSync(path.join(dir, "elsewhere"))).toBe(false);
  const { type, scripts } = JSON.parse(read(dir, "package.json"));
  expect({ type, ...scripts }).toMatchObject({ type: undefined, start: "node .", test: "jest" });
});

test("says which of the project's own settings would keep the starter from running", async () => {
  const byHand = async (compilerOptions: object, vitest: string) => {
    const dir = tempProject({
      "package.json": `{ ${installed} }`,
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "vitest.config.ts": `export default { ${vitest} };`,
    });
    return /Change by hand:.*?\n\n/s.exec((await init(dir)).stdout)?.[0].trim();
  };
  expect(await byHand({ target: "ESNext" }, "")).toMatchInlineSnapshot(`
    "Change by hand:
      tsconfig.json: set "target" to "es2023". With "esnext", tsc leaves decorators in, and Node cannot run them.
      vitest.config.ts: add tsconfigDecorators() from "beanscope/vitest" to plugins, so that tests get the decorators that tsconfig.json asks for."
  `);
  expect(await byHand({ target: "esnext", experimentalDecorators: true }, "")).toBeUndefined();
  expect(await byHand({ target: "es2022" }, "plugins: [tsconfigDecorators()]")).toBeUndefined();
  expect(await byHand({ target: "es2022" }, "oxc: { decorator: { legacy: true } }")).toContain(
    "add tsconfigDecorators()",
  );
});

test("replaces the test script that npm init writes", async () => {
  const scripts = { test: 'echo "Error: no test specified" && exit 1', café: "é" };
  const dir = tempProject({
    "package.json": `{ "scripts": ${JSON.stringify(scripts)}, ${installed} }`,
  });
  expect((await init(dir)).stdout).toContain("replaced scripts.test in package.json");
  expect(JSON.parse(read(dir, "package.json")).scripts).toMatchObject({
    test: "vitest run",
    café: "é",
  });
});

/** Runs init, and then the starter's test together with the project's own. */
async function testedAfterInit(files: Files) {
  const dir = tempProject({ "package.json": `{ "type": "module", ${installed} }`, ...files });
  installInto(dir);
  await init(dir);
  const { stdout, stderr } = await shell(dir, "npm test -- --maxWorkers=1");
  return { dir, output: stdout + stderr };
}

test("a standard decorator works in the tests, which tsc leaves out of dist", async () => {
  const { dir, output } = await testedAfterInit({
    "src/word.ts": `export const word = () => "unmocked";`,
    "src/voice.test.ts": `import { expect, test, vi } from "vitest";
      import { word } from "./word.js";
      vi.mock("./word.js", () => ({ word: () => "hi" }));
      const Loud = (say: () => string) => () => say().toUpperCase();
      class Voice { @Loud say() { return word(); } }
      test("is loud", () => expect(new Voice().say()).toBe("HI"));`,
  });
  expect(output).toContain("Tests  2 passed (2)");
  expect(await shell(dir, "npx tsc")).toMatchObject({ status: 0, stdout: "" });
  expect(
    fs.readdirSync(path.join(dir, "dist/hello")).filter((it) => /^Greeter.*js$/.test(it)),
  ).toEqual(["Greeter.js"]);
});

test("the tests and the start script follow a tsconfig that asks for metadata", async () => {
  const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const { dir, output } = await testedAfterInit({
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "src/role.ts": `export enum Role { Admin = "admin" }`,
    "src/user.test.ts": `import "reflect-metadata"; import { expect, test } from "vitest";
      import { Role } from "./role.js";
      const Column: PropertyDecorator = () => {};
      class User { @Column role!: Role; }
      test("has a type", () => expect(Reflect.getMetadata("design:type", User.prototype, "role")).toBe(String));`,
  });
  expect(output).toContain("Tests  2 passed (2)");
  expect(JSON.parse(read(dir, "package.json")).scripts.start).toBe("beanscope run");
});

test("adds no second application", async () => {
  const dir = tempProject({
    "package.json": `{ ${installed} }`,
    "src/App.ts": ts`@Application() export class App {}`,
  });
  await init(dir);
  expect(fs.readdirSync(path.join(dir, "src"))).toEqual(["App.ts"]);
});

test.each([
  [{ "package.json": '{\n"a" 1}' }, "package.json:2 is not JSON (':' expected)"],
  [{ "package.json": "[]" }, "package.json holds no object"],
  [
    { "package.json": `{ ${installed} }`, "src/hello": "" },
    "a file is in the way of src/hello/HelloApp.ts",
  ],
])("writes nothing into %j", async (files, cause) => {
  const dir = tempProject(files);
  const before = fs.readdirSync(dir, { recursive: true });
  expect(await init(dir)).toEqual({
    status: 1,
    stdout: "",
    stderr: `error: cannot start a project in .: ${cause}, so nothing was written.\n`,
  });
  expect(fs.readdirSync(dir, { recursive: true })).toEqual(before);
});

test.each([
  ['{\r\n\t"a": 1.0\r\n}', '{\r\n\t"a": 1.0,\r\n\t"s": {\r\n\t\t"k": "v"\r\n\t}\r\n}'],
  ['\ufeff{\n    "s": {}\n}\n', '\ufeff{\n    "s": {\n        "k": "v"\n    }\n}\n'],
  ['{\n  "s": {\n    "é": 1\n  }\n}', '{\n  "s": {\n    "é": 1,\n    "k": "v"\n  }\n}'],
  ['{ "s": { "a": 1 } }', '{ "s": { "a": 1, "k": "v" } }'],
  ['{"a":1}', '{"a":1,"s":{"k":"v"}}'],
  ['{"s":{"k":null}}', undefined],
  ['{"s":7}', undefined],
])("adds to %j in its own manner", (before, after) => {
  const added = addJsonMember(Buffer.from(before), ["s", "k"], "v");
  expect(added && Buffer.from(added).toString()).toBe(after);
});
