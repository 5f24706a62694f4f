import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Project } from "../../src/source/project.js";
import { planned, ts } from "../support/plan.js";
import { tempProject, writeFiles } from "../support/project.js";

const layoutOf = (files: Record<string, string>) => new Project(tempProject(files)).layout;

describe("the source root", () => {
  test("is src, else rootDir, else the project's folder", () => {
    const tsconfig = { "tsconfig.json": `{ "compilerOptions": { "rootDir": "lib" } }` };
    expect(layoutOf({ ...tsconfig, "lib/a.ts": "", "src/b.ts": "" }).files).toEqual(["src/b.ts"]);
    expect(layoutOf({ ...tsconfig, "lib/a.ts": "", "b.ts": "" }).files).toEqual(["lib/a.ts"]);
    expect(layoutOf({ "lib/a.ts": "", "b.ts": "" }).files).toEqual(["b.ts", "lib/a.ts"]);
  });

  test("is listed by path, by code unit", () => {
    const names = ["src/Z.ts", "src/a-b/c.ts", "src/a.ts", "src/a/b.tsx", "src/a2/b.mts"];
    expect(
      layoutOf(Object.fromEntries(names.toReversed().map((name) => [name, ""]))).files,
    ).toEqual(names);
  });

  test("leaves out tests, declarations, build output and what git ignores, and says why", () => {
    const { files, skipped } = layoutOf({
      ".gitignore": "*.gen.ts\n",
      "app/.gitignore": "!kept.gen.ts\n",
      "app/kept.gen.ts": "",
      "app/lost.gen.ts": "",
      "app/a.test.ts": "",
      "app/a.d.ts": "",
      "app/build/step.ts": "",
      "app/__tests__/a.ts": "",
      "dist/a.ts": "",
      "node_modules/x/a.ts": "",
    });
    expect(files).toEqual(["app/build/step.ts", "app/kept.gen.ts"]);
    expect(Object.fromEntries(skipped.map(({ path, reason }) => [path, reason]))).toEqual({
      "app/__tests__": "in a test folder",
      "app/a.d.ts": "a declaration file",
      "app/a.test.ts": "a test file",
      "app/lost.gen.ts": "ignored by git",
      dist: "build output",
    });
  });

  test("follows the rules of the repository above, unless they ignore the whole project", () => {
    const dir = tempProject({
      ".git/HEAD": "",
      ".gitignore": "generated\nscratch\n",
      "app/src/generated/a.ts": "",
      "app/src/b.ts": "",
      "scratch/src/c.ts": "",
    });
    expect(new Project(path.join(dir, "app")).layout.files).toEqual(["src/b.ts"]);
    expect(new Project(path.join(dir, "scratch")).layout.files).toEqual(["src/c.ts"]);
  });

  test("survives a loop of symbolic links", () => {
    const dir = tempProject({ "src/a/A.ts": "" });
    fs.symlinkSync(path.join(dir, "src"), path.join(dir, "src/a/loop"));
    expect(new Project(dir).layout.files).toEqual(["src/a/A.ts"]);
  });
});

test("facts are read again only when a file's content has changed", () => {
  const dir = tempProject({ "src/a.ts": "class A {}", "src/b.ts": "class B {}" });
  const project = new Project(dir);
  const [a, b] = [project.facts("src/a.ts"), project.facts("src/b.ts")];

  writeFiles(dir, { "src/a.ts": "class A {}", "src/b.ts": "class C {}", "src/d.ts": "" });
  project.refresh(["src/a.ts", "src/b.ts", "src/d.ts"]);

  expect(project.facts("src/a.ts")).toBe(a);
  expect(project.facts("src/b.ts")).not.toBe(b);
  expect(project.facts("src/b.ts").declarations[0].name).toBe("C");
  expect(project.layout.files).toContain("src/d.ts");
});

describe("a broken file", () => {
  const app = { "src/App.ts": ts`@Application export class App {}` };

  test("is one syntax-error, and the other files are still planned", async () => {
    const { beans, messages, plan } = await planned({
      ...app,
      "src/half.ts": "export const = ;\nfunction ((",
      "src/Ok.ts": ts`@Service export class Ok {}`,
    });
    expect(beans).toEqual(["app", "ok"]);
    expect(plan.problems[0].stopsStart).toBe(false);
    expect(messages).toMatchInlineSnapshot(`
      "error syntax-error: Variable declaration expected

        src/half.ts:1
        1 │ export const = ;
          │              ^"
    `);
  });

  test("keeps its bean, so that those who need it are not at fault too", async () => {
    const { codes, plan } = await planned({
      ...app,
      "src/Dao.ts": ts`@Service export class Dao { find() { return 1 + } }`,
      "src/User.ts": ts`import { Dao } from "./Dao"; @Service export class User { constructor(dao: Dao) {} }`,
    });
    expect(codes).toEqual(["error syntax-error"]);
    expect(plan.problems[0].stopsStart).toBe(true);
  });

  test("is not also blamed for the parameters that the parser makes of a half-typed line", async () => {
    const { codes } = await planned({
      ...app,
      "src/Dao.ts": ts`@Service export class Dao { constructor( { }`,
    });
    expect(codes).toEqual(["error syntax-error"]);
  });

  test("is not also blamed for a half-typed package, nor a property file for what it would set", async () => {
    const { codes } = await planned({
      "src/App.ts": ts`@Application export class App { @Value("\${name}") name!: string; }`,
      "src/More.ts": ts`@Configuration @ComponentScan("sh") export class More { half( }`,
      "application.yml": 'name: shop\nother: "half',
    });
    expect(codes).toEqual(["error syntax-error", "error syntax-error"]);
  });

  test("may be the tsconfig, or one that it extends", async () => {
    const { plan } = await planned({
      ...app,
      "tsconfig.json": `{ "extends": "./base.json", /* fine */ }`,
      "base.json": `{\n  "compilerOptions": { "strict" true }\n}`,
    });
    expect(plan.problems).toMatchObject([
      { code: "syntax-error", at: { file: "base.json", line: 2 } },
    ]);
  });

  test("is no obstacle where only the tsconfig's base is not installed", async () => {
    const { codes, wiring } = await planned({
      "tsconfig.json": `{ "extends": "@tsconfig/node20", "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }`,
      "src/App.ts": ts`import { Dao } from "~/Dao"; @Application export class App { constructor(dao: Dao) {} }`,
      "src/Dao.ts": ts`@Service export class Dao {}`,
    });
    expect(codes).toEqual(["warning invalid-tsconfig"]);
    expect(wiring("app")).toEqual({ dao: ["dao"] });
  });
});

test("source and tsconfig may be in UTF-16, with CRLF", async () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const { wiring, bean } = await planned({
    "tsconfig.json": utf16(`{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }`),
    "src/App.ts": utf16(
      ts`import { Dao } from "~/Dao"; @Application export class App { constructor(dao: Dao) {} }`,
    ),
    "src/Dao.ts": utf16(ts`@Service export class Dao {}`),
  });
  expect(wiring("app")).toEqual({ dao: ["dao"] });
  expect(bean("dao").at.line).toBe(2);
});
