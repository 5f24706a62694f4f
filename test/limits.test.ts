import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { PatternTimer } from "../src/plan/filters/pattern-timer.js";
import { planProject } from "../src/plan/planner.js";
import { limits, showLimit } from "../src/source/limits.js";
import { Project } from "../src/source/project.js";
import { bin, repository, startNode } from "./support/command.js";
import { planned, ts, withApplication } from "./support/plan.js";
import { tempProject } from "./support/project.js";

const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");
const app = withApplication("@Service export class Other {}");

async function problemsIn(dir: string, host = {}) {
  const { problems, definitions } = await planProject(new Project(dir), {}, host);
  return {
    problems: problems.map(({ code, message, at }) => `${at.file} ${code}: ${message}`),
    beans: definitions.map(({ name }) => name),
  };
}

test("the manual states every limit, as the code has it", () => {
  const page = fs.readFileSync(path.join(repository, "docs/limits.md"), "utf8");
  const stated = [...page.matchAll(/^\|[^|]+\| (\d[\d,]*(?: MiB| s)?) +\|/gm)].map((row) => row[1]);
  expect(stated).toEqual(Object.keys(limits).map((name) => showLimit(name as never)));
});

describe("a constant or a type that stands for something vast is refused", () => {
  const doubling = (first: string, next: (last: string) => string) =>
    `const c0 = ${first};\n${lines(60, (n) => `const c${n} = ${next(`c${n - 1}`)};`)}
     @Service @Profile(c60) export class Vast {}`;
  const aliases = (count: number, next: (last: string) => string) =>
    `type T0<X> = X;\n${lines(count, (n) => `type T${n}<X> = ${next(`T${n - 1}`)};`)}
     @Service export class Vast { constructor(given?: T${count}<Date>) {} }`;
  const large = "has more than 100,000 parts when it is written out";

  test.each([
    ["spreads", doubling(`["a"]`, (c) => `[...${c}, ...${c}]`), `this value ${large}`],
    ["arrays", doubling(`"a"`, (c) => `[${c}, ${c}]`), `this value ${large}`],
    ["objects", doubling(`"a"`, (c) => `{ a: ${c}, b: ${c} }`), `this value ${large}`],
    ["strings", doubling(`"a"`, (c) => `${c} + ${c}`), `this value ${large}`],
    [
      "a chain of constants",
      `const c0 = "a";\n${lines(5000, (n) => `const c${n} = c${n - 1};`)} @Service(c5000) export class Vast {}`,
      "this value nests more than 300 deep",
    ],
    [
      "a long sum",
      `@Service("a"${` + "a"`.repeat(20_000)}) export class Vast {}`,
      "this value nests more than 300 deep",
    ],
    ["unions", aliases(60, (t) => `${t}<X> | ${t}<X>`), `the type T60 ${large}`],
    ["type arguments", aliases(60, (t) => `${t}<Map<X, X>>`), `the type T60 ${large}`],
    [
      "a chain of aliases",
      aliases(5000, (t) => `${t}<X>`),
      "the type T5000 nests more than 300 deep",
    ],
    [
      "a chain of superclasses",
      `interface I0 {}\n${lines(5000, (n) => `interface I${n} extends I${n - 1} {}`)}
       @Service export class Vast implements I5000 {}`,
      "Vast inherits through more than 300 levels",
    ],
    [
      "generic diamonds",
      `interface I0<X> {}\n${lines(40, (n) => `interface I${n}<X> extends I${n - 1}<X[]>, I${n - 1}<Set<X>> {}`)}
       @Service export class Vast implements I40<Date> {}`,
      "Vast has more than 10,000 supertypes, or vast ones",
    ],
  ])("%s", async (_, source, message) => {
    const dir = tempProject({ "src/App.ts": app, "src/Vast.ts": ts`${source}` });
    const { problems, beans } = await problemsIn(dir);
    expect(problems).toEqual([`src/Vast.ts limit-exceeded: ${message}`]);
    expect(beans).toContain("other");
  });

  test("but annotations that each carry the last one twice are no trouble", async () => {
    const chain = lines(60, (n) => `export const A${n} = defineAnnotation(A${n - 1}, A${n - 1});`);
    const { beans, codes } = await planned({
      "src/App.ts": withApplication(
        `const A0 = defineAnnotation(Component, Order("x"));\n${chain}\n@A60 export class Deep {}`,
      ),
    });
    expect({ beans, codes }).toEqual({
      beans: ["app", "deep"],
      codes: ["error invalid-annotation"],
    });
  });

  test("nor is a long chain of calls or sums that no annotation needs", async () => {
    const { codes, beans } = await planned({
      "src/App.ts": withApplication(`
        const text = "a"${` + "a"`.repeat(20_000)};
        @Service export class Query { build() { return this${".and()".repeat(20_000)}; } }`),
    });
    expect({ codes, beans }).toEqual({ codes: [], beans: ["app", "query"] });
  });
});

test("files past a limit are each refused, and the rest is planned, in a heap of 512 MB", async () => {
  const dir = tempProject({
    "src/App.ts": app,
    "src/dense.ts": `export const all = [${"1,".repeat(1_000_001)}];`,
    "src/huge.ts": "",
    "src/nested.ts": `const a = ${"[".repeat(50_000)}${"]".repeat(50_000)};`,
    "application.properties": "",
    "application.yml": `a0: &a0 [x]\n${lines(30, (n) => `a${n}: &a${n} [*a${n - 1}, *a${n - 1}]`)}`,
    "application.json": `${'{"a":'.repeat(200)}1${"}".repeat(200)}`,
    "package.json": "",
    "tsconfig.json": "",
  });
  for (const file of ["src/huge.ts", "application.properties", "package.json", "tsconfig.json"])
    fs.truncateSync(path.join(dir, file), 3 * 2 ** 30);
  const { stdout } = await startNode(dir, ["--max-old-space-size=512", bin, "report", "--json"])
    .ended;
  const { beans, problems } = JSON.parse(stdout);
  expect(beans).toMatchObject([{ name: "app" }, { name: "other" }]);
  expect(
    problems.map(
      ({ file, code, message }: Record<string, string>) => `${file} ${code}: ${message}`,
    ),
  ).toMatchInlineSnapshot(`
    [
      "application.properties limit-exceeded: application.properties is larger than 1 MiB, so it is not read",
      "application.yml limit-exceeded: The file expands to over 200,000 keys and values or 16,000,000 characters",
      "application.json limit-exceeded: The values nest more than 100 deep",
      "package.json limit-exceeded: package.json is larger than 1 MiB, so it is not read",
      "tsconfig.json limit-exceeded: tsconfig.json is larger than 1 MiB, so it is not read",
      "src/dense.ts limit-exceeded: src/dense.ts has more than 2,000,000 tokens, so it is not read",
      "src/huge.ts limit-exceeded: src/huge.ts is larger than 10 MiB, so it is not read",
      "src/nested.ts limit-exceeded: src/nested.ts nests too deeply for the parser, so it is not read",
    ]
  `);
});

test("a pipe or a loop of links in a file's place is a problem, not a hang", async () => {
  const dir = tempProject({ "src/App.ts": app });
  execFileSync("mkfifo", ["src/pipe.ts", "application.yml"], { cwd: dir });
  fs.symlinkSync("application.properties", path.join(dir, "application.properties"));
  fs.symlinkSync("nothing.ts", path.join(dir, "src/dangling.ts"));
  expect(await problemsIn(dir)).toMatchInlineSnapshot(`
    {
      "beans": [
        "app",
        "other",
      ],
      "problems": [
        "application.properties unreadable-file: application.properties cannot be read: it is a link that leads back to itself",
        "application.yml unreadable-file: application.yml cannot be read: it is no regular file",
        "src/dangling.ts unreadable-file: src/dangling.ts cannot be read: it is gone, or a link to nothing",
        "src/pipe.ts unreadable-file: src/pipe.ts cannot be read: it is no regular file",
      ],
    }
  `);
});

test("a project with too many files is refused before any is read", async ({ onTestFinished }) => {
  // The real number would take minutes to write.
  const lowered = vi.spyOn(limits, "projectFiles", "get").mockReturnValue(2 as never);
  onTestFinished(() => lowered.mockRestore());
  const dir = tempProject({ "src/App.ts": app, "src/a/b.ts": "", "src/c/d.ts": "" });
  expect(await problemsIn(dir)).toEqual({
    problems: [`package.json limit-exceeded: ${dir} has more than 2 source files, so none is read`],
    beans: [],
  });
});

test("a regular expression that backtracks without end is stopped, and the scan goes on", async () => {
  const dir = tempProject({
    "src/App.ts": ts`
      @Application @ComponentScan({ excludeFilters: { type: FilterType.REGEX, pattern: "((\\w+)+)+!|Fax" } })
      export class App {}
      @Service export class Fax {}
      @Service export class TransactionAwareConnectionFactoryProxyPostProcessor {}`,
  });
  const host = { patternTimer: new PatternTimer() };
  const first = await problemsIn(dir, host);
  expect(first).toMatchInlineSnapshot(`
    {
      "beans": [
        "app",
        "transactionAwareConnectionFactoryProxyPostProcessor",
      ],
      "problems": [
        "src/App.ts limit-exceeded: the pattern "((\\w+)+)+!|Fax" took more than 1 s, and was stopped at TransactionAwareConnectionFactoryProxyPostProcessor",
      ],
    }
  `);
  expect(await problemsIn(dir, host)).toEqual(first);
});

test("wildcards in a package take no time, and those of a resourcePattern are stopped", async () => {
  const [name, wildcards] = ["a".repeat(80), `${"*a".repeat(30)}*b`];
  const problemsWith = async (options: string) => {
    const dir = tempProject({
      "src/App.ts": ts`@Application @ComponentScan({ ${options} }) export class App {}`,
      [`src/${name}/${name}.ts`]: ts`@Service export class Long {}`,
    });
    return (await problemsIn(dir, { patternTimer: new PatternTimer() })).problems;
  };
  expect(await problemsWith(`basePackages: "${wildcards}"`)).toContain(
    `src/App.ts empty-scan: the scan of ${wildcards} reaches no class`,
  );
  expect(await problemsWith(`basePackages: "${name}", resourcePattern: "${wildcards}"`)).toContain(
    `src/App.ts limit-exceeded: resourcePattern "${wildcards}" took more than 1 s, and was stopped at ${name}.ts`,
  );
});

test("a file with too many class members is refused, and the rest is planned", async () => {
  const wide = `class A { ${"a;".repeat(50_000)} } class B { b(${"p,".repeat(50_000)}) {} }`;
  expect(await problemsIn(tempProject({ "src/App.ts": app, "src/wide.ts": wide }))).toEqual({
    problems: [
      "src/wide.ts limit-exceeded: src/wide.ts has more than 100,000 class members and parameters, so it is not read",
    ],
    beans: ["app", "other"],
  });
});

test("a command gives up on an extension point that never answers", async () => {
  const hanging = (args: string[], body: string, top = "") => {
    const dir = tempProject({
      "src/App.ts": ts`
        import { Slow } from "./Slow";
        @Application @Conditional(Slow) export class App {}`,
      "src/Slow.ts": `${top}\nexport class Slow { matches() {\n${body}\n} }`,
    });
    execFileSync("mkfifo", ["pipe"], { cwd: dir });
    return startNode(dir, [bin, ...args]).ended;
  };
  // None of them spins, since they all wait out the limit together.
  const block = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);";
  const [looping, awaiting, reading] = await Promise.all([
    hanging(["check"], `for (;;) ${block}`),
    hanging(
      ["report", "--json"],
      "return true;",
      "await new Promise(() => setInterval(() => {}, 1000));",
    ),
    hanging(
      ["check", "--json"],
      `readFileSync("pipe");`,
      `import { readFileSync } from "node:fs";`,
    ),
  ]);
  expect(looping).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "error extension-hung: the condition Slow did not answer in 10 s, so planning was stopped

      src/Slow.ts:3
      3 │ for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        │                  ^

      It is used here (src/App.ts:3).

      Look for an endless loop, or an await that never ends. --no-exec plans without it.
    ",
      "stdout": "",
    }
  `);
  const start = "error extension-hung: the condition Slow did not answer in 10 s";
  expect(awaiting).toMatchObject({ status: 1, stderr: expect.stringContaining(start) });
  expect(reading).toMatchObject({ status: "SIGKILL", stderr: expect.stringContaining(start) });
  const problems = [{ code: "extension-hung", severity: "error" }];
  expect(JSON.parse(awaiting.stdout)).toMatchObject({ version: 1, beans: [], problems });
  expect(JSON.parse(reading.stdout)).toMatchObject({ version: 1, problems });
}, 90_000);
