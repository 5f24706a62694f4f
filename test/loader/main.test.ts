import path from "node:path";
import { expect, test } from "vitest";
import { ModuleLoader } from "../../src/loader/module-loader.js";
import { type Files, tempProject } from "../support/project.js";
import { setupFor } from "./support.js";

/** What `main.ts` exports as `result`, where `main` is named only after the loader is made. */
async function resultWith(main: string | undefined, files: Files): Promise<unknown> {
  const setup = { ...setupFor(tempProject(files)), main: undefined as string | undefined };
  const loader = new ModuleLoader(setup, {});
  setup.main = main && path.join(setup.root, main);
  return Object(await loader.load("main.ts")).result;
}

const commonJs = {
  "package.json": "{}",
  "other.ts": `export const other = [require.main === module, require.main?.filename.slice(-7)];`,
  "main.ts": `import { other } from "./other.js"; export const result = [require.main === module, ...other];`,
};
const esModules = {
  "package.json": `{ "type": "module" }`,
  "other.ts": `export const other = import.meta.main;`,
  "old.cts": `export const old = require.main;`,
  "main.ts": `import { other } from "./other.js"; import { old } from "./old.cjs";
    export const result = [await import.meta.main, other, old];`,
};

test("require.main is the main module, in every file", async () => {
  expect(await resultWith("main.ts", commonJs)).toEqual([true, false, "main.ts"]);
});

test("import.meta.main is true in the main module alone, and then there is no require.main", async () => {
  expect(await resultWith("main.ts", esModules)).toEqual([true, false, undefined]);
});

test("without a main file, no module is main", async () => {
  expect(await resultWith(undefined, commonJs)).toEqual([false, false, undefined]);
  expect(await resultWith(undefined, esModules)).toEqual([false, false, undefined]);
});
