import { expect, test } from "vitest";
import { inFreshProcess, project } from "./support.js";

const thrower = `interface Erased {
  a: string;
}
export function fail(reason: string): never {
  throw new Error(reason);
}`;

test.each([
  ["a function", `import { fail } from "./a (b)/it's"; fail("no");`, "a (b)/it's.ts", 5, 9],
  ["the first line", `const a: number = 1; throw new Error();`, "main.ts", 1, 28],
  ["a file that awaits", `type A = 1;\nawait 0;\n  (null as any).x;`, "main.ts", 3, 17],
  ["Node", `import fs from "node:fs";\n\nfs.readFileSync("/absent/file");`, "main.ts", 3, 4],
  ["a require of nothing", `\n  require("./absent");`, "main.ts", 2, 3],
  ["a syntax error", `const é = "é"; const = 1;`, "main.ts", 1, 22],
  ["a syntax error after await", `await 0;\nconst = 1;`, "main.ts", 2, 7],
  ["a bad regular expression", `type A = 1;\nexport const a = /a{2,1}/;`, "main.ts", 2, 18],
  ["bad JSON", `import "./bad.json";`, "bad.json", 2, 7],
])("the position of an error from %s", async (_, main, file, line, column) => {
  const { loader, failureOf } = project({
    "main.ts": main,
    "a (b)/it's.ts": thrower,
    "bad.json": `{\n  "a" 1 }`,
  });
  expect(loader.positionOf(await failureOf("main.ts"))).toMatchObject({ file, line, column });
});

test("what did not come from the project has no position", () => {
  const { loader } = project({});
  for (const thrown of [new Error(), "text", undefined]) {
    expect(loader.positionOf(thrown)).toBeUndefined();
  }
});

test.each([
  ["./absent.js", ""],
  ["absent", ""],
  ["node:absent", "await 0;"],
])("a missing import of %s is named, and nothing runs", async (specifier, wait) => {
  const { loader, logged, failureOf } = project({
    "main.ts": `import "./first"; import "./src/a";`,
    "first.ts": `import { log } from "probe"; log("first");`,
    "src/a.ts": `type A = 1;\nimport { a } from "${specifier}";\n${wait} a();`,
  });
  const error = await failureOf("main.ts");
  expect(error.message).toBe(`Cannot find "${specifier}", which src/a.ts imports`);
  const at = { file: "src/a.ts", line: 2, column: 19, length: specifier.length + 2 };
  expect(loader.positionOf(error)).toEqual(at);
  expect(logged).toEqual([]);
});

test("mapped stacks show the user's TypeScript, in Node's format", async () => {
  const files = {
    "thrower.ts": thrower,
    "main.ts": `import { typeOf } from "beanscope";
import * as all from "beanscope";
export { fail } from "./thrower";
export const refs = [typeOf<string>(), all.typeOf<number>()];
export const misuse = (): unknown => Buffer.alloc("a" as never);`,
  };
  const script = `
    mapStackTraces(newLoader());
    const loader = newLoader();
    mapStackTraces(loader);
    const main = await loader.load("main.ts");
    const caught = (act) => { try { act(); } catch (error) { return error; } };
    const error = caught(() => main.fail("no"));
    print({
      stack: error.stack.split("\\n").slice(0, 2),
      position: loader.positionOf(error),
      callSites: main.refs.map(beanscope.callSiteOf),
      header: caught(main.misuse).stack.split(":")[0],
    });`;
  expect(await inFreshProcess(files, script)).toEqual({
    stack: ["Error: no", expect.stringMatching(/^ {4}at \S*fail \(<root>\/thrower.ts:5:9\)$/)],
    position: { file: "thrower.ts", line: 5, column: 9 },
    callSites: [
      "    at Object.<anonymous> (<root>/main.ts:4:22)",
      "    at Object.<anonymous> (<root>/main.ts:4:44)",
    ],
    header: "TypeError [ERR_INVALID_ARG_TYPE]",
  });
});
